package io.lexenum.runtime;

import io.lexenum.runtime.internal.position.Excerpt;
import io.lexenum.runtime.internal.tokens.ModeStack;
import io.lexenum.runtime.internal.tokens.Reasons;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a callback or a guard works with: the token that just matched, the input after it, and the
 * lexer's modes and slots. It is the same over every kind of input, and valid only while the
 * callback runs.
 *
 * <p>A guard only looks: in one, the methods that change anything throw {@link
 * IllegalStateException}.
 *
 * @param <K> the token enum
 */
public final class Cursor<K extends Enum<K>> {
  private final Automaton<K> automaton;
  private final CallbackRun<K> run;
  private @Nullable GroupReader groups;
  private @Nullable TextView view;

  Cursor(Automaton<K> automaton, CallbackRun<K> run) {
    this.automaton = automaton;
    this.run = run;
  }

  private CallbackRun<K> active() {
    if (!run.active) {
      throw new IllegalStateException("A cursor is valid only while its callback runs");
    }
    return run;
  }

  private CallbackRun<K> changing(String method) {
    if (active().inGuard) {
      throw new IllegalStateException(
          "A guard may not call " + method + "(). Do that in a callback on the same pattern");
    }
    return run;
  }

  /** The offset of the token, whose beginning is gone if it has grown too long. */
  private long start() {
    RuntimeException overflow = active().overflow;
    if (overflow != null) {
      throw overflow;
    }
    return run.start;
  }

  /** Where a mode is entered. For a token whose beginning is gone, that is where it has got to. */
  private long entryOffset() {
    return run.overflow == null ? run.start : run.end;
  }

  private int codePointAt(long offset) {
    if (offset - run.end > run.maxLength) {
      throw run.tooLong();
    }
    return run.codePointAt(offset);
  }

  private int widthOf(int codePoint) {
    return codePoint >>> 7 == 0 ? 1 : run.input.window.width(codePoint);
  }

  /**
   * The token so far.
   *
   * @return the match, after any that {@code more} put before it, and with whatever was consumed
   */
  public String text() {
    return run.input.window.text(start(), run.end);
  }

  /**
   * The text as chars, from UTF-8 too, without making a {@code String}.
   *
   * @return a view that is valid until the token changes, or the callback returns
   */
  public CharSequence textView() {
    if (view == null) {
      view = new TextView();
    }
    return view.show(run.input.window, start(), run.end);
  }

  /**
   * The value of the token so far.
   *
   * @return what this callback has set, or one on a match that {@code more} joined to it, or null
   */
  public @Nullable Object value() {
    return active().tokenizer.value;
  }

  /**
   * Gives the token a value, such as a parsed number. It is lost if the token fails.
   *
   * @param value what {@link TokenReader#value()} will give
   */
  public void setValue(@Nullable Object value) {
    changing("setValue").tokenizer.value = value;
  }

  /**
   * The last token that was not skipped.
   *
   * @return its constant, or null at the start
   */
  public @Nullable K previous() {
    return automaton.constantOf(active().previous());
  }

  /**
   * Looks at the code point before the token.
   *
   * @return the code point, or -1 at the start of input
   */
  public int before() {
    return run.input.window.codePointBefore(start());
  }

  /**
   * Declares the place of the token's end, as {@link Lexer#setPosition} does.
   *
   * @param line a number from 1
   * @param column a number from 1
   */
  public void setPosition(int line, int column) {
    Checks.position(line, column);
    changing("setPosition").declare(line, column);
  }

  /**
   * Reads a named group of the match that started this callback, as {@link Lexer#group} does. What
   * the callback has added to the token or taken from it makes no difference.
   *
   * @param name the name in {@code (?<name>...)}
   * @return its text, or null if it took no part in the match
   * @throws IllegalArgumentException if no pattern of the enum has such a group
   */
  public @Nullable String group(String name) {
    start(); // The text of a token that is too long is gone.
    if (groups == null) {
      groups =
          new GroupReader(automaton, run.input) {
            @Override
            void readOn() {
              run.codePointAt(run.input.window.knownEnd());
            }
          };
    }
    return groups.of(run.effect, run.matchStart, run.matchEnd).text(name);
  }

  /**
   * The line where the token starts.
   *
   * @return a number from 1
   */
  public int line() {
    return run.input.places().lineAt(start());
  }

  /**
   * The column where the token starts.
   *
   * @return a number from 1, as {@link TokenReader#column()} counts
   */
  public int column() {
    return run.input.places().columnAt(start());
  }

  /**
   * Looks at the code point after the token.
   *
   * @return the code point, or -1 at the end of input or at malformed UTF-8
   */
  public int peek() {
    return Math.max(run.codePointAt(active().end), -1);
  }

  /**
   * Looks further ahead, in time proportional to the distance.
   *
   * @param distance how many code points to look past
   * @return the code point, or -1 if the input ends or is malformed by then
   */
  public int peek(int distance) {
    Checks.distance(distance);
    long at = active().end;
    int codePoint = codePointAt(at);
    for (int i = 0; i < distance && codePoint >= 0; i++) {
      at += widthOf(codePoint);
      codePoint = codePointAt(at);
    }
    return Math.max(codePoint, -1);
  }

  /**
   * Adds the next code point to the token.
   *
   * @return the code point, or -1, adding nothing, at the end of input or at malformed UTF-8
   */
  public int advance() {
    changing("advance");
    int codePoint = peek();
    if (codePoint >= 0) {
      run.endAt(run.end + widthOf(codePoint));
    }
    return codePoint;
  }

  /**
   * Tests the input after the token.
   *
   * @param text verbatim text
   * @return whether it comes next
   */
  public boolean lookingAt(String text) {
    return endOf(text) >= 0;
  }

  /**
   * Adds text to the token if it comes next.
   *
   * @param text verbatim text
   * @return whether it came next
   */
  public boolean consume(String text) {
    changing("consume");
    long end = endOf(text);
    if (end >= 0) {
      run.endAt(end);
    }
    return end >= 0;
  }

  private long endOf(String text) {
    long at = active().end;
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      if (codePointAt(at) != codePoint) {
        return -1;
      }
      at += widthOf(codePoint);
      i += Character.charCount(codePoint);
    }
    return at;
  }

  /**
   * Shortens the token. The rest of it is lexed again.
   *
   * @param codePoints how many of {@link #text()} to keep. Keeping none of the match needs a change
   *     of mode, or lexing would never move on
   * @throws IllegalArgumentException if the token has fewer, or if they would not hold all that
   *     {@code more} put before the match
   */
  public void keep(int codePoints) {
    long at = Excerpt.afterCodePoints(changing("keep").input.window, start(), run.end, codePoints);
    if (at < run.matchStart) {
      throw new IllegalArgumentException(
          "keep(" + codePoints + ") would give back text of an earlier match with more = true");
    }
    run.endAt(at);
  }

  /**
   * Chooses the token's constant. The token is then returned, even if its pattern has {@code skip}
   * or {@code more}.
   *
   * @param kind the constant
   */
  @SuppressWarnings("EnumOrdinal") // The tables were generated from this very enum.
  public void emit(K kind) {
    changing("emit").emit(kind.ordinal());
  }

  /** Skips the token, as {@code skip = true} does. */
  public void skip() {
    changing("skip").skip();
  }

  /**
   * Makes the token so far unmatched input, once the callback returns. Changes of mode and of slots
   * stay, so a pattern with {@code pop} can leave a string that is never closed.
   *
   * @param reason what is wrong, for the {@link LexException}
   */
  public void fail(String reason) {
    changing("fail").fail(Objects.requireNonNull(reason, "reason"));
  }

  /**
   * The current mode, after any change that the token's annotation makes. A guard sees the one
   * before.
   *
   * @return a constant of the lexer's {@code Mode} enum
   * @throws IllegalStateException if the lexer has no modes
   */
  public Enum<?> mode() {
    int mode = active().tokenizer.modes.current();
    if (automaton.modes.length == 0) {
      throw new IllegalStateException("This lexer has no modes");
    }
    return automaton.modes[mode];
  }

  /**
   * The size of the mode stack.
   *
   * @return 1 at the start
   */
  public int modeDepth() {
    return active().tokenizer.modes.stack().depth + 1;
  }

  /**
   * Enters a mode, keeping the current one to return to.
   *
   * @param mode a constant of the lexer's {@code Mode} enum
   */
  public void pushMode(Enum<?> mode) {
    Tokenizer<K> tokenizer = changing("pushMode").tokenizer;
    ModeStack deeper = tokenizer.modes.afterPush(automaton.indexOf(mode), entryOffset());
    if (deeper == null) {
      throw LexException.at(run.input, start(), Reasons.nestedTooDeeply());
    }
    tokenizer.modes.set(deeper);
  }

  /** Returns to the mode of the last push. If there is none, the token is unmatched input. */
  public void popMode() {
    changing("popMode").pop();
  }

  /**
   * Replaces the current mode.
   *
   * @param mode a constant of the lexer's {@code Mode} enum
   */
  public void switchMode(Enum<?> mode) {
    Tokenizer<K> tokenizer = changing("switchMode").tokenizer;
    tokenizer.modes.set(tokenizer.modes.afterSwitch(automaton.indexOf(mode), entryOffset()));
  }

  /**
   * Reads a value that this lexer keeps.
   *
   * @param <T> the type of the value
   * @param slot its name
   * @return what was last set, or else the slot's initial value
   */
  public <T> T get(Slot<T> slot) {
    return slot.read(active().tokenizer.slots);
  }

  /**
   * Keeps a value in this lexer.
   *
   * @param <T> the type of the value
   * @param slot its name
   * @param value an immutable value
   */
  public <T> void set(Slot<T> slot, T value) {
    changing("set").tokenizer.slots = slot.write(run.tokenizer.slots, value);
  }
}
