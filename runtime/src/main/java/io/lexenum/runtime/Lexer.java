package io.lexenum.runtime;

import static io.lexenum.runtime.Automaton.NONE;

import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Splits input into the constants of a token enum. The annotation processor writes the subclass.
 *
 * <p>A lexer is for one thread at a time. Input in memory must not change while it is lexed. The
 * protected members are for generated code alone.
 *
 * @param <K> the token enum
 */
public abstract class Lexer<K extends Enum<K>> extends Engine<K> implements Iterable<Lexeme<K>> {
  /**
   * Starts on text.
   *
   * @param automaton the token set
   * @param input the text
   */
  protected Lexer(Automaton<K> automaton, CharSequence input) {
    super(automaton, TextWindow.of(input));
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
    super(automaton, TextWindow.of(input, checkRange(from, to, input.length), to));
  }

  /**
   * Starts on a reader.
   *
   * @param automaton the token set
   * @param input the reader
   */
  protected Lexer(Automaton<K> automaton, Reader input) {
    super(automaton, TextWindow.of(Objects.requireNonNull(input, "input")));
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
    super(automaton, Utf8Window.of(input, checkRange(from, to, input.length), to));
  }

  /**
   * Starts on a stream of UTF-8.
   *
   * @param automaton the token set
   * @param input the stream
   */
  protected Lexer(Automaton<K> automaton, InputStream input) {
    super(automaton, Utf8Window.of(Objects.requireNonNull(input, "input")));
  }

  private static int checkRange(int from, int to, int length) {
    if (from < 0 || from > to || to > length) {
      throw new IndexOutOfBoundsException(
          "Range [" + from + ", " + to + ") is not within a length of " + length);
    }
    return from;
  }

  /**
   * Moves to the next token.
   *
   * @return its constant; at the end the {@code @EndOfInput} constant or null, again and again
   * @throws LexException for input that no pattern matches, if there is no {@code @Unmatched}
   *     constant, and past a limit. The next call goes on after that input
   * @throws UncheckedIOException if the stream fails. The next call tries the same token again
   */
  public final @Nullable K next() {
    return advance();
  }

  /**
   * Looks at the next token. The current token, the mode and the slots stay as they are until
   * {@link #next()} takes it. If the mode or a slot is changed before that, it is scanned afresh.
   *
   * @return what {@link #next()} will return
   * @throws LexException if that is what {@link #next()} will throw
   */
  public final @Nullable K peek() {
    return lookAhead();
  }

  /**
   * What the current token matched. Malformed UTF-8 reads as U+FFFD.
   *
   * @return the text, which is empty before the first token and at the end
   */
  public final String text() {
    return window.text(start, end);
  }

  /**
   * Where the current token starts.
   *
   * @return an offset in chars, or in bytes for UTF-8; for a range of an array, an index into it
   */
  public final long start() {
    return startOffset();
  }

  /**
   * Where the current token ends.
   *
   * @return the offset after its last unit
   */
  public final long end() {
    return endOffset();
  }

  /**
   * The length of the current token.
   *
   * @return {@code end() - start()}
   */
  public final int length() {
    return end - start;
  }

  /**
   * The line where the current token starts. Only {@code \n}, {@code \r\n} and {@code \r} end one.
   *
   * @return a number from 1, which stops at {@link Integer#MAX_VALUE}
   */
  public final int line() {
    return window.lines.lineAt(start());
  }

  /**
   * The column where the current token starts.
   *
   * @return a number from 1, counting code points, which stops at {@link Integer#MAX_VALUE}
   */
  public final int column() {
    return window.lines.at(start()).column();
  }

  /**
   * The current token as a value.
   *
   * @return its constant, text and place
   * @throws IllegalStateException unless the last call of {@link #next()} returned a constant
   */
  public final Lexeme<K> lexeme() {
    if (ordinal == NONE) {
      throw new IllegalStateException("There is no current token: next() has not returned one");
    }
    return new Lexeme<>(automaton.constants[ordinal], text(), start(), end(), line(), column());
  }

  /**
   * Tells the tokens apart that only {@link #includeSkipped} lets through.
   *
   * @return whether the current token is a skipped one
   */
  public final boolean isSkipped() {
    return skippedStart == start() && end > start;
  }

  /**
   * Explains an {@code @Unmatched} token.
   *
   * @return what would have been thrown for the current token, or null if it matched
   */
  public final @Nullable LexException error() {
    return fault.start == start() && end > start ? Errors.of(this, fault) : null;
  }

  /**
   * Makes an error for a parser to throw, which points at the current token.
   *
   * @param reason what is wrong
   * @return an exception with the place, the line and a caret
   */
  public final LexException errorHere(String reason) {
    return Errors.at(this, reason);
  }

  /**
   * Takes the remaining tokens one by one. The end of input is not among them.
   *
   * @return an iterator that moves this lexer
   */
  @Override
  public final Iterator<Lexeme<K>> iterator() {
    return new LexemeIterator<>(this);
  }

  /**
   * Takes the remaining tokens as a stream. The end of input is not among them.
   *
   * @return a lazy stream that moves this lexer
   */
  public final Stream<Lexeme<K>> stream() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), traits), false);
  }

  /**
   * Sets whether skipped tokens are returned too, so that the tokens cover the whole input.
   *
   * @param include true to return them
   * @return this lexer
   */
  public Lexer<K> includeSkipped(boolean include) {
    if (include != includeSkipped) {
      dropPeek();
      includeSkipped = include;
    }
    return this;
  }

  /**
   * Limits how much of a stream one token and its lookahead may take; by default 64 Mi units. Past
   * that, {@link #next()} drops what it has read and throws. Input in memory has no limit.
   *
   * @param units chars, or bytes for UTF-8. Input that was already read is not held to it
   * @return this lexer
   */
  public Lexer<K> maxTokenLength(int units) {
    if (units < 1) {
      throw new IllegalArgumentException("The limit must be positive: " + units);
    }
    maxTokenLength = units;
    return this;
  }

  /**
   * Starts again on new text, reusing the buffers. Modes, slots and checkpoints are cleared; {@link
   * #includeSkipped} and {@link #maxTokenLength} stay.
   *
   * @param input the text
   */
  public final void reset(CharSequence input) {
    restartOn(window.reopen(input));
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
    checkRange(offset, input.length(), input.length());
    if (state.automaton != automaton) {
      throw new IllegalArgumentException("The state was saved by a lexer for another enum");
    }
    if (offset > 0
        && offset < input.length()
        && Character.isSurrogatePair(input.charAt(offset - 1), input.charAt(offset))) {
      throw new IllegalArgumentException("Offset " + offset + " splits a surrogate pair");
    }
    reset(input);
    moveTo(offset, offset);
    modes.restore(state.modes);
    slots = state.slots;
  }

  /**
   * Saves what is needed to start again after the current token.
   *
   * @return the mode stack and the values of the slots
   */
  public final LexerState state() {
    return new LexerState(automaton, modes.snapshot(), slots);
  }

  /**
   * Marks a place to come back to: the current token, its line, the mode stack and the slots.
   *
   * @return a checkpoint, to be closed when it is no longer needed
   */
  public final Checkpoint checkpoint() {
    if (pins == null) {
      pins = new Pins(!window.inMemory());
    }
    Bookmark mark = new Bookmark();
    save(mark);
    return new Checkpoint(mark, window.lines.at(start()).copy(), pins);
  }

  /**
   * Returns to a checkpoint. The token that was current then is current again.
   *
   * @param checkpoint an open checkpoint of this lexer, made since its last reset
   */
  public final void restore(Checkpoint checkpoint) {
    if (pins == null || !checkpoint.isOpenIn(pins)) {
      throw new IllegalArgumentException(
          "The checkpoint is closed, or belongs to another lexer or an earlier input");
    }
    dropPeek();
    window.lines.returnTo(checkpoint.position);
    moveTo(checkpoint.place.start, checkpoint.place.end);
    load(checkpoint.place);
  }

  /**
   * Reads a value that this lexer keeps for its callbacks.
   *
   * @param <T> the type of the value
   * @param slot its name
   * @return what was last set, or else the slot's initial value
   */
  public final <T> T get(Slot<T> slot) {
    return slot.read(slots);
  }

  /**
   * Gives this lexer's callbacks a value, such as an option or the type names seen so far.
   *
   * @param <T> the type of the value
   * @param slot its name
   * @param value an immutable value
   */
  public final <T> void set(Slot<T> slot, T value) {
    dropPeek();
    slots = slot.write(slots, value);
  }

  /**
   * Scans one token, ending with {@link #token}, {@link #match} or {@link #giveUp}.
   *
   * @param bytes the input, with a negative byte for each unit that is not ASCII and at its end
   * @param pos where to start
   * @return the token's constant, or null if the runtime has more to do
   */
  @Override
  protected abstract @Nullable K scan(byte[] bytes, int pos);

  /**
   * Runs a callback.
   *
   * @param index which one
   * @param cursor its argument
   */
  @Override
  protected void callback(int index, Cursor<K> cursor) {
    throw new IllegalStateException("This lexer has no callbacks");
  }

  /**
   * Whether skipped tokens may be passed over unseen.
   *
   * @return false if they are to be returned
   */
  protected final boolean skipping() {
    return !includeSkipped;
  }

  /**
   * Begins a token.
   *
   * @param pos its first index
   */
  protected final void startAt(int pos) {
    start = pos;
  }

  /**
   * Ends a token that needs nothing more.
   *
   * @param pos the index after it
   * @param kind its constant
   * @return the constant
   */
  protected final K token(int pos, K kind) {
    end = pos;
    return kind;
  }

  /**
   * Ends a token before the place that the scan reached.
   *
   * @param pos the index reached
   * @param back how many units to give back
   * @param kind its constant
   * @return the constant, or null if more input might have made a longer token
   */
  protected final @Nullable K fallBack(int pos, int back, K kind) {
    return pos < horizon ? token(pos - back, kind) : giveUp(pos);
  }

  /**
   * Ends a token that is skipped, changes the mode or has a callback.
   *
   * @param pos the index after it
   * @param rule what to do with it
   * @return null
   */
  protected final @Nullable K match(int pos, int rule) {
    end = pos;
    matched = rule;
    return null;
  }

  /**
   * Leaves the token to the runtime, which scans it again by the table.
   *
   * @param pos the index of a unit that is needed to decide the token
   * @return null
   */
  protected final @Nullable K giveUp(int pos) {
    return match(pos, NONE);
  }

  /**
   * Looks the token up among keywords.
   *
   * @param keywords the table
   * @param hash its {@link Keywords#hash()}
   * @param kinds its {@link Keywords#kinds()}
   * @param ignoreCase whether its words match in any case
   * @param bytes the input
   * @param pos the index after the token
   * @param otherwise the constant for any other word
   * @return the constant
   */
  protected final K keyword(
      Keywords<K> keywords,
      long[] hash,
      K[] kinds,
      boolean ignoreCase,
      byte[] bytes,
      int pos,
      K otherwise) {
    return keywords.find(hash, kinds, ignoreCase, bytes, start, pos, otherwise);
  }

  /**
   * Decodes a code point.
   *
   * @param pos its first index
   * @return the code point, or a negative number if there is none
   */
  protected final int codePointAt(int pos) {
    return window.codePointAt(pos);
  }

  /**
   * Measures a code point that is not ASCII.
   *
   * @param codePoint the code point
   * @return its units in this input
   */
  protected final int widthOf(int codePoint) {
    return window.wideWidth(codePoint);
  }

  /**
   * Passes over code points that are not ASCII.
   *
   * @param pos where to start
   * @return the index after them
   */
  protected final int skipWide(int pos) {
    return window.skipWide(pos);
  }

  /**
   * Passes over code points of a set.
   *
   * @param pos where to start
   * @param set code points, none of them ASCII
   * @return the index after them
   */
  protected final int skipWide(int pos, CharSet set) {
    return window.skipWide(pos, set);
  }

  /**
   * Looks behind.
   *
   * @param pos where a token starts
   * @return the number of the class that the code point before it is in
   */
  protected final int context(int pos) {
    return automaton.table().contextAfter(window.previous(pos));
  }

  /**
   * The current mode.
   *
   * @return its ordinal
   */
  protected final int modeIndex() {
    return modes.current;
  }

  /**
   * Pushes a mode for a parser.
   *
   * @param mode the mode
   */
  protected final void enterMode(Enum<?> mode) {
    push(automaton.indexOf(mode));
    dropPeek();
  }

  /** Pops a mode for a parser. */
  protected final void leaveMode() {
    if (!modes.canPop()) {
      throw new IllegalStateException("There is no mode to return to");
    }
    modes.pop();
    dropPeek();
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
