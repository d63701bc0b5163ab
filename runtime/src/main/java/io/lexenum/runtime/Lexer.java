package io.lexenum.runtime;

import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.groups.GroupFinder;
import io.lexenum.runtime.internal.input.PushedInput;
import io.lexenum.runtime.internal.input.TextWindow;
import io.lexenum.runtime.internal.input.Utf8Window;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.position.Excerpt;
import io.lexenum.runtime.internal.tokens.ModeStack;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Splits input into the constants of a token enum. The annotation processor writes the subclass.
 *
 * <p>{@link TokenReader} has the methods for reading tokens. This class adds those that choose the
 * input and steer the lexer.
 *
 * <p>A lexer is for one thread at a time. Input in memory must not change while it is lexed. The
 * protected members are for generated code alone.
 *
 * @param <K> the token enum
 */
@SuppressWarnings("EnumOrdinal") // The tables were generated from this very enum.
public abstract class Lexer<K extends Enum<K>> extends PeekingScanner<K> implements TokenReader<K> {
  private @Nullable GroupReader groups;
  private @Nullable TextView view;

  /**
   * Starts on text.
   *
   * @param automaton the token set
   * @param input the text
   */
  protected Lexer(Automaton<K> automaton, CharSequence input) {
    this(automaton, textWindow(automaton).on(input));
  }

  /**
   * Starts on a range of chars.
   *
   * @param automaton the token set
   * @param input the array
   * @param from the first index
   * @param to the index after the last
   */
  protected Lexer(Automaton<K> automaton, char[] input, int from, int to) {
    this(automaton, textWindow(automaton).on(input, Checks.range(from, to, input.length), to));
  }

  /**
   * Starts on a reader.
   *
   * @param automaton the token set
   * @param input the reader
   */
  protected Lexer(Automaton<K> automaton, Reader input) {
    this(automaton, textWindow(automaton).on(Objects.requireNonNull(input, "input")));
  }

  /**
   * Starts on a range of UTF-8.
   *
   * @param automaton the token set
   * @param input the array
   * @param from the first index
   * @param to the index after the last
   */
  protected Lexer(Automaton<K> automaton, byte[] input, int from, int to) {
    this(automaton, utf8Window(automaton).on(input, Checks.range(from, to, input.length), to));
  }

  /**
   * Starts on a stream of UTF-8.
   *
   * @param automaton the token set
   * @param input the stream
   */
  protected Lexer(Automaton<K> automaton, InputStream input) {
    this(automaton, utf8Window(automaton).on(Objects.requireNonNull(input, "input")));
  }

  /**
   * Starts on UTF-8 that will be pushed.
   *
   * @param automaton the token set
   */
  protected Lexer(Automaton<K> automaton) {
    this(new PushedInput(), automaton);
  }

  private Lexer(PushedInput pushed, Automaton<K> automaton) {
    this(automaton, utf8Window(automaton).onPushed(pushed));
    input.pushed = pushed;
  }

  private Lexer(Automaton<K> automaton, Window window) {
    super(automaton, window);
    restartOn(window, 0, false);
  }

  private static TextWindow textWindow(Automaton<?> automaton) {
    return new TextWindow(tokenSetOf(automaton));
  }

  private static Utf8Window utf8Window(Automaton<?> automaton) {
    return new Utf8Window(tokenSetOf(automaton));
  }

  private static TokenSet tokenSetOf(Automaton<?> automaton) {
    return Objects.requireNonNull(
            automaton,
            "The lexer is used while its enum is being initialized. Move that static field of the enum to another class.")
        .tokenSet;
  }

  @Override
  public final @Nullable K next() {
    return takeNext();
  }

  @Override
  public final @Nullable K peek() {
    return peekNext();
  }

  @Override
  public final @Nullable K peek(int distance) {
    return Checks.distance(distance) == 0 ? peekNext() : kindOrThrow(peekAt(distance));
  }

  @Override
  public final boolean accept(K kind) {
    Objects.requireNonNull(kind, "kind");
    boolean found = peekNext() == kind;
    if (found) {
      takePeeked();
    }
    return found;
  }

  @Override
  public final void expect(K kind) {
    if (!accept(kind)) {
      ScannedToken found = peekAt(0);
      throw unexpected(kind, found.tag, found.start, found.end);
    }
  }

  final RuntimeException unexpected(K wanted, int foundTag, long from, long to) {
    String reason = automaton.reasons(input).expected(wanted.ordinal(), foundTag, from, to);
    return LexException.toThrow(input, from, reason);
  }

  @Override
  public final @Nullable K kind() {
    return automaton.constantOf(currentTag());
  }

  @Override
  public final String text() {
    String literal = automaton.tokenSet.literals().textOf(currentTag());
    return literal != null ? literal : input.window.text(currentStart(), currentEnd());
  }

  @Override
  public final CharSequence textView() {
    if (view == null) {
      view = new TextView();
    }
    return view.show(input.window, currentStart(), currentEnd());
  }

  @Override
  public final @Nullable Object value() {
    return (currentTag() & ScannedToken.VALUED) == 0 ? null : tokenizer().current.value;
  }

  @Override
  public final int copyText(char[] to, int at) {
    return input.window.copyText(currentStart(), currentEnd(), to, at);
  }

  @Override
  public final boolean textEquals(CharSequence text) {
    return input.window.textEquals(currentStart(), currentEnd(), text);
  }

  @Override
  public final long start() {
    return currentStart();
  }

  @Override
  public final long end() {
    return currentEnd();
  }

  @Override
  public final int length() {
    return (int) (currentEnd() - currentStart());
  }

  @Override
  public final int line() {
    return input.places().lineAt(currentStart());
  }

  @Override
  public final int column() {
    return input.places().columnAt(currentStart());
  }

  @Override
  public final int endLine() {
    long end = settledEnd();
    return input.places().lineAt(end);
  }

  @Override
  public final int endColumn() {
    long end = settledEnd();
    return input.places().columnAt(end);
  }

  /** A carriage return ends its line only if no line feed follows, so a stream may be read. */
  private long settledEnd() {
    if (input.endsInUnreadLineBreak(currentStart(), currentEnd())) {
      readPastCurrent();
    }
    return currentEnd();
  }

  @Override
  public final Lexeme<K> lexeme() {
    return Lexeme.ofCurrent(
        kind(), text(), currentStart(), currentEnd(), line(), column(), value());
  }

  /**
   * Gives a lexer from {@code pushedUtf8()} more input. A piece may end anywhere, even within a
   * code point.
   *
   * @param bytes its remaining bytes are all copied, so the buffer can be used again at once
   * @throws IllegalStateException after {@link #endInput()}, and for a lexer on other input
   */
  public final void feed(ByteBuffer bytes) {
    pushed().feed(bytes);
  }

  /**
   * Tells a lexer from {@code pushedUtf8()} that no more input will come.
   *
   * @throws IllegalStateException for a lexer on other input
   */
  public final void endInput() {
    pushed().end();
  }

  /**
   * Tells whether the input that was fed decides the next token, or the end. If so, {@link #next()}
   * and {@link #peek()} give it, or throw its {@link LexException}. If not, they throw {@link
   * IllegalStateException}. Like a peek, it leaves the current token as it is.
   *
   * @return true if there is a token to take. After {@link #endInput()} there always is
   * @throws IllegalStateException for a lexer that is not from {@code pushedUtf8()}
   */
  public final boolean ready() {
    pushed();
    return tryPeek();
  }

  /**
   * Tells whether the input that was fed decides {@link #peek(int)}, as {@link #ready()} does for
   * the next token.
   *
   * @param distance how many tokens to look past
   * @return true if that peek gives its token, or throws the {@link LexException} of one
   * @throws IllegalStateException for a lexer that is not from {@code pushedUtf8()}
   */
  public final boolean ready(int distance) {
    return Checks.distance(distance) == 0 ? ready() : ready() && tryPeekAt(distance);
  }

  /**
   * Shortens the current token, so that the rest of it is lexed again. Peeked tokens are forgotten.
   * The token keeps its constant, its value and its groups, and the modes and slots stay.
   *
   * @param codePoints how many of {@link #text()} to keep, which may be none
   * @throws IllegalArgumentException if the token has fewer
   * @throws IllegalStateException if the last call of {@link #next()} gave no token
   */
  public final void keep(int codePoints) {
    if (kind() == null) {
      throw new IllegalStateException("There is no current token: next() has not returned one");
    }
    ScannedToken token = currentWithState();
    long end = Excerpt.afterCodePoints(input.window, token.start, token.end, codePoints);
    if (end < token.end) {
      token.shortenTo(end);
    }
    returnTo(token);
  }

  final PushedInput pushed() {
    if (input.pushed == null) {
      throw new IllegalStateException("Only a lexer from pushedUtf8() takes pushed input");
    }
    return input.pushed;
  }

  /**
   * Reads a named group of the current token. It is what {@code Matcher.matches()} gives for the
   * winning pattern on the text that it matched. The groups are found when the first is asked for,
   * in time linear in the token.
   *
   * @param name the name in {@code (?<name>...)}
   * @return its text, or null if it took no part in the match or there is no match
   * @throws IllegalArgumentException if no pattern of the enum has such a group
   */
  public final @Nullable String group(String name) {
    return groups().text(name);
  }

  /**
   * Tells where a named {@link #group} of the current token starts.
   *
   * @param name the name in {@code (?<name>...)}
   * @return an offset like {@link #start()}, or -1 if the group took no part in the match
   * @throws IllegalArgumentException if no pattern of the enum has such a group
   */
  public final long groupStart(String name) {
    return groups().start(name);
  }

  /**
   * Tells where a named {@link #group} of the current token ends.
   *
   * @param name the name in {@code (?<name>...)}
   * @return an offset like {@link #end()}, or -1 if the group took no part in the match
   * @throws IllegalArgumentException if no pattern of the enum has such a group
   */
  public final long groupEnd(String name) {
    return groups().end(name);
  }

  private GroupFinder groups() {
    if (groups == null) {
      groups = GroupReader.of(this);
    }
    return groups.of(current());
  }

  /**
   * Tells the tokens apart that only {@link #includeSkipped} lets through.
   *
   * @return whether the current token is a skipped one
   */
  public final boolean isSkipped() {
    return (currentTag() & ScannedToken.SKIPPED) != 0;
  }

  @Override
  public final @Nullable LexException error() {
    ScannedToken current = current();
    return current.isFaulty() && current.fault().thrown == null
        ? LexException.of(current, automaton, input)
        : null;
  }

  @Override
  public final LexException errorHere(String reason) {
    return LexException.at(input, currentStart(), reason);
  }

  @Override
  public final Iterator<Lexeme<K>> iterator() {
    return new LexemeIterator<>(this, automaton.endOfInput());
  }

  @Override
  public final Stream<Lexeme<K>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public final Checkpoint checkpoint() {
    return new Checkpoint(this, input, currentWithState(), null);
  }

  @Override
  public final void restore(Checkpoint checkpoint) {
    checkpoint.reopenIn(this, input);
    returnTo(checkpoint.token);
  }

  /**
   * Sets whether skipped tokens are returned too, so that the tokens cover the whole input. The
   * lexer's own reader may call it during {@link #next()}, to learn how far skipping has come.
   *
   * @param include true to return them
   * @return this lexer
   */
  public Lexer<K> includeSkipped(boolean include) {
    if (include != includeSkipped) {
      forgetPeeked();
      includeSkipped = include;
    }
    return this;
  }

  /**
   * Limits how much of a stream one token and its lookahead may take; by default 64 Mi units. For a
   * longer token {@link #next()} throws, and the call after that goes on after the token. Input in
   * memory has no limit.
   *
   * @param units chars, or bytes for UTF-8
   * @return this lexer
   */
  public Lexer<K> maxTokenLength(int units) {
    if (units < 1) {
      throw new IllegalArgumentException("The limit must be positive: " + units);
    }
    input.maxTokenLength = units;
    placeAt(startOffset(), endOffset());
    return this;
  }

  /**
   * Sets what columns count. Call it before reading: the part of a line that a stream has already
   * dropped cannot be counted again.
   *
   * @param unit code points, which is the default, or chars
   * @return this lexer
   */
  public Lexer<K> columns(ColumnUnit unit) {
    boolean utf16 = Objects.requireNonNull(unit, "unit") == ColumnUnit.UTF16;
    input.places().follow(input.places().rule().withUtf16(utf16));
    return this;
  }

  /**
   * Sets the tab stops. With a width of 4, a tab leads to the next of the columns 5, 9, 13 and so
   * on. Call it before reading, as {@link #columns}.
   *
   * @param width the columns between two stops. The default is 1
   * @return this lexer
   */
  public Lexer<K> tabWidth(int width) {
    if (width < 1) {
      throw new IllegalArgumentException("The width of a tab must be positive: " + width);
    }
    input.places().follow(input.places().rule().withTabWidth(width));
    return this;
  }

  /**
   * Declares the place where the lexer stands, which is the end of the current token. Later places
   * count from there, and nothing before it has to be counted. Offsets do not change.
   *
   * @param line a number from 1
   * @param column a number from 1
   */
  public final void setPosition(int line, int column) {
    Checks.position(line, column);
    forgetPeeked();
    input.declarePosition(currentStart(), currentEnd(), line, column);
  }

  /**
   * Starts again on new text, reusing the buffers. Modes, slots, checkpoints and a declared
   * position are cleared. The settings stay: {@link #includeSkipped}, {@link #maxTokenLength},
   * {@link #columns} and {@link #tabWidth}.
   *
   * @param input the text
   */
  public final void reset(CharSequence input) {
    restartOn(textWindow().on(input), 0, false);
  }

  /**
   * Starts again on a range of chars, as {@link #reset(CharSequence)} does on text.
   *
   * @param input the array
   * @param from the first index
   * @param to the index after the last
   */
  public final void reset(char[] input, int from, int to) {
    restartOn(textWindow().on(input, Checks.range(from, to, input.length), to), 0, false);
  }

  /**
   * Starts again on a reader, as {@link #reset(CharSequence)} does on text.
   *
   * @param input the reader, which is never closed
   */
  public final void reset(Reader input) {
    restartOn(textWindow().on(Objects.requireNonNull(input, "input")), 0, false);
  }

  /**
   * Starts again on a range of UTF-8, as {@link #reset(CharSequence)} does on text.
   *
   * @param input the array
   * @param from the first index
   * @param to the index after the last
   */
  public final void resetUtf8(byte[] input, int from, int to) {
    restartOn(utf8Window().on(input, Checks.range(from, to, input.length), to), 0, false);
  }

  /**
   * Starts again on a stream of UTF-8, as {@link #reset(CharSequence)} does on text.
   *
   * @param input the stream, which is never closed
   */
  public final void resetUtf8(InputStream input) {
    restartOn(utf8Window().on(Objects.requireNonNull(input, "input")), 0, false);
  }

  /**
   * Starts in the middle of a text, as an editor does after a change. Offsets, lines and lookbehind
   * take the whole text into account, but what lies before the offset is not lexed.
   *
   * @param input the whole text
   * @param offset where a token ended when the state was saved
   * @param state from {@link #state()} of a lexer of the same class
   */
  public final void reset(CharSequence input, int offset, LexerState state) {
    Checks.range(offset, input.length(), input.length());
    checkOwn(state);
    if (offset > 0
        && offset < input.length()
        && Character.isSurrogatePair(input.charAt(offset - 1), input.charAt(offset))) {
      throw new IllegalArgumentException("Offset " + offset + " splits a surrogate pair");
    }
    boolean sameText = !this.input.window.isUtf8() && textWindow().isOn(input);
    restartOn(sameText ? this.input.window : textWindow().on(input), offset, sameText);
    enter(state);
  }

  private TextWindow textWindow() {
    return (TextWindow) window(false);
  }

  private Utf8Window utf8Window() {
    return (Utf8Window) window(true);
  }

  private Window window(boolean utf8) {
    if (input.window.isUtf8() == utf8) {
      return input.window;
    }
    return input.putAside != null
        ? input.putAside
        : utf8 ? utf8Window(automaton).on(new byte[0], 0, 0) : textWindow(automaton).on("");
  }

  /**
   * Saves what is needed to start again after the current token.
   *
   * @return the mode stack and the values of the slots
   */
  public final LexerState state() {
    ScannedToken token = currentWithState();
    int previous = automaton.tokenSet.guards.length == 0 ? TokenSet.NONE : token.previous;
    return new LexerState(automaton, token.modes, token.slots, previous);
  }

  /**
   * Takes the mode stack and the slots of a saved state, where the lexer now stands. Tokens that
   * were peeked at are scanned afresh.
   *
   * @param state from {@link #state()} of a lexer of the same class
   */
  public final void setState(LexerState state) {
    checkOwn(state);
    enter(state);
  }

  private void checkOwn(LexerState state) {
    if (state.automaton != automaton) {
      throw new IllegalArgumentException("The state was saved by a lexer for another enum");
    }
  }

  /**
   * Reads a value that this lexer keeps for its callbacks.
   *
   * @param <T> the type of the value
   * @param slot its name
   * @return what was last set, or else the slot's initial value
   */
  public final <T> T get(Slot<T> slot) {
    return slot.read(currentWithState().slots);
  }

  /**
   * Gives this lexer's callbacks a value, such as an option or the type names seen so far.
   *
   * @param <T> the type of the value
   * @param slot its name
   * @param value an immutable value
   */
  public final <T> void set(Slot<T> slot, T value) {
    forgetPeeked();
    tokenizer().slots = slot.write(tokenizer().slots, value);
  }

  /**
   * The mode in which to scan, while {@link #scan} runs. At other times, the mode after the current
   * token.
   *
   * @return its ordinal
   */
  protected final int modeIndex() {
    return modeAfterCurrent();
  }

  /**
   * Pushes a mode for a parser.
   *
   * @param mode the mode
   */
  protected final void enterMode(Enum<?> mode) {
    int index = automaton.indexOf(mode);
    forgetPeeked();
    ModeStack deeper = modes().afterPush(index, currentStart());
    if (deeper == null) {
      throw LexException.toThrow(input, currentStart(), Reasons.nestedTooDeeply());
    }
    modes().set(deeper);
  }

  /**
   * Switches the mode for a parser.
   *
   * @param mode the mode
   */
  protected final void replaceMode(Enum<?> mode) {
    int index = automaton.indexOf(mode);
    forgetPeeked();
    if (automaton.tokenSet.mustClose(index) || input.openModes != null) {
      modes().set(modes().afterSwitch(index, currentStart()));
    } else {
      modes().switchTo(index);
    }
  }

  /** Pops a mode for a parser. */
  protected final void leaveMode() {
    forgetPeeked();
    ModeStack below = modes().stack().below;
    if (below == null) {
      throw new IllegalStateException("There is no mode to return to");
    }
    modes().set(below);
  }

  /**
   * Takes all remaining tokens.
   *
   * @return a new list
   */
  protected final List<Lexeme<K>> toList() {
    List<Lexeme<K>> all = new ArrayList<>();
    for (Lexeme<K> lexeme : this) {
      all.add(lexeme);
    }
    return all;
  }
}
