package io.lexenum.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a callback works with: the token that just matched, the input after it, and the lexer's
 * modes and slots. It is the same over every kind of input, and valid only while the callback runs.
 *
 * @param <K> the token enum
 */
public final class Cursor<K extends Enum<K>> {
  private final Engine<K> owner;
  private boolean active;

  int ordinal;
  boolean skip;
  @Nullable String failure;

  Cursor(Engine<K> owner) {
    this.owner = owner;
  }

  void run(int callback, int matchedOrdinal, boolean skipped) {
    ordinal = matchedOrdinal;
    skip = skipped;
    failure = null;
    active = true;
    try {
      owner.callback(callback, this);
    } finally {
      active = false;
    }
  }

  private Engine<K> lexer() {
    if (!active) {
      throw new IllegalStateException("A cursor is valid only while its callback runs");
    }
    return owner;
  }

  /**
   * The token so far.
   *
   * @return the match, with whatever was consumed after it
   */
  public String text() {
    return lexer().window.text(owner.start, owner.end);
  }

  /**
   * The line where the token starts.
   *
   * @return a number from 1
   */
  public int line() {
    return lexer().positionOf(owner.startOffset()).line();
  }

  /**
   * The column where the token starts.
   *
   * @return a number from 1, counting code points
   */
  public int column() {
    return lexer().positionOf(owner.startOffset()).column();
  }

  /**
   * Looks at the code point after the token.
   *
   * @return the code point, or -1 at the end of input or at malformed UTF-8
   */
  public int peek() {
    return peek(0);
  }

  /**
   * Looks further ahead, in time proportional to the distance.
   *
   * @param distance how many code points to look past
   * @return the code point, or -1 if the input ends or is malformed by then
   */
  public int peek(int distance) {
    if (distance < 0) {
      throw new IllegalArgumentException("Negative distance: " + distance);
    }
    long at = lexer().endOffset();
    int codePoint = owner.codePointAtOffset(at);
    for (int i = 0; i < distance && codePoint >= 0; i++) {
      at += owner.window.width(codePoint);
      codePoint = owner.codePointAtOffset(at);
    }
    return Math.max(codePoint, -1);
  }

  /**
   * Adds the next code point to the token.
   *
   * @return the code point, or -1, adding nothing, at the end of input or at malformed UTF-8
   */
  public int advance() {
    int codePoint = peek();
    if (codePoint >= 0) {
      owner.extendTo(owner.endOffset() + owner.window.width(codePoint));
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
    long end = endOf(text);
    if (end >= 0) {
      owner.extendTo(end);
    }
    return end >= 0;
  }

  private long endOf(String text) {
    long at = lexer().endOffset();
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      if (owner.codePointAtOffset(at) != codePoint) {
        return -1;
      }
      at += owner.window.width(codePoint);
      i += Character.charCount(codePoint);
    }
    return at;
  }

  /**
   * Chooses the token's constant. The token is then returned, even if its pattern says to skip it.
   *
   * @param kind the constant
   */
  @SuppressWarnings("EnumOrdinal") // The tables were generated from this very enum.
  public void emit(K kind) {
    lexer();
    ordinal = kind.ordinal();
    skip = false;
  }

  /** Skips the token, as {@code skip = true} does. */
  public void skip() {
    lexer();
    skip = true;
  }

  /**
   * Makes the token so far unmatched input, once the callback returns.
   *
   * @param reason what is wrong, for the {@link LexException}
   */
  public void fail(String reason) {
    lexer();
    failure = Objects.requireNonNull(reason, "reason");
  }

  /**
   * The current mode, after any change that the token's annotation makes.
   *
   * @return a constant of the lexer's {@code Mode} enum
   * @throws IllegalStateException if the lexer has no modes
   */
  public Enum<?> mode() {
    Enum<?>[] modes = lexer().automaton.modes;
    if (modes.length == 0) {
      throw new IllegalStateException("This lexer has no modes");
    }
    return modes[owner.modes.current];
  }

  /**
   * Enters a mode, keeping the current one to return to.
   *
   * @param mode a constant of the lexer's {@code Mode} enum
   */
  public void pushMode(Enum<?> mode) {
    lexer().push(owner.automaton.indexOf(mode));
  }

  /** Returns to the mode of the last push. If there is none, the token is unmatched input. */
  public void popMode() {
    if (lexer().modes.canPop()) {
      owner.modes.pop();
    } else {
      failure = Engine.NOTHING_TO_POP;
    }
  }

  /**
   * Replaces the current mode.
   *
   * @param mode a constant of the lexer's {@code Mode} enum
   */
  public void switchMode(Enum<?> mode) {
    lexer().modes.switchTo(owner.automaton.indexOf(mode));
  }

  /**
   * Reads a value that this lexer keeps.
   *
   * @param <T> the type of the value
   * @param slot its name
   * @return what was last set, or else the slot's initial value
   */
  public <T> T get(Slot<T> slot) {
    return slot.read(lexer().slots);
  }

  /**
   * Keeps a value in this lexer.
   *
   * @param <T> the type of the value
   * @param slot its name
   * @param value an immutable value
   */
  public <T> void set(Slot<T> slot, T value) {
    lexer().slots = slot.write(owner.slots, value);
  }
}
