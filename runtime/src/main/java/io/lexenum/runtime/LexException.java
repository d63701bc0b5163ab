package io.lexenum.runtime;

import io.lexenum.runtime.internal.position.Excerpt;
import io.lexenum.runtime.internal.tokens.Input;
import io.lexenum.runtime.internal.tokens.Opening;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be lexed. The message gives the place and the reason, and shows the line with a
 * caret. The lexer can go on afterwards.
 */
public final class LexException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is wrong. */
  private final String reason;

  /** Where, as an offset. */
  private final long offset;

  /** Where, as a line. */
  private final int line;

  /** Where, as a column. */
  private final int column;

  /** The token that did not finish. */
  private final @Nullable Enum<?> unfinished;

  /** Where that token broke off. */
  private final long breakOffset;

  private LexException(
      String reason,
      long offset,
      int line,
      int column,
      String excerpt,
      @Nullable Enum<?> unfinished,
      long breakOffset) {
    super("line " + line + ", column " + column + ": " + reason + "\n" + excerpt);
    this.reason = reason;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.unfinished = unfinished;
    this.breakOffset = breakOffset;
  }

  /** An error at the token that entered a mode, which the input may no longer hold. */
  static LexException at(Opening opening, String reason, long end) {
    String excerpt = opening.excerpt == null ? "" : opening.excerpt;
    return new LexException(
        reason, opening.offset, opening.line, opening.column, excerpt, null, end);
  }

  static LexException at(Input input, long offset, String reason) {
    return at(input, offset, reason, null, offset);
  }

  static LexException at(
      Input input, long offset, String reason, @Nullable Enum<?> unfinished, long breakOffset) {
    long start = Math.max(offset, input.window.first);
    int line = input.places().lineAt(start);
    int column = input.places().columnAt(start);
    String excerpt = Excerpt.around(input.window, start);
    return new LexException(reason, start, line, column, excerpt, unfinished, breakOffset);
  }

  /**
   * What is wrong, without the place and the line of input.
   *
   * @return one line of text
   */
  public String reason() {
    return reason;
  }

  /**
   * Where the bad input starts.
   *
   * @return an offset in chars, or in bytes for UTF-8 input
   */
  public long offset() {
    return offset;
  }

  /**
   * The line of {@link #offset()}.
   *
   * @return a number from 1
   */
  public int line() {
    return line;
  }

  /**
   * The column of {@link #offset()}.
   *
   * @return a number from 1, as {@link TokenReader#column()} counts
   */
  public int column() {
    return column;
  }

  /**
   * The token that began here and did not finish, such as a string that is never closed. Of several
   * candidates it is the one that needed the least further input.
   *
   * @return its constant, or null if no token began
   */
  public @Nullable Enum<?> unfinished() {
    return unfinished;
  }

  /**
   * Where the unfinished token broke off.
   *
   * @return the offset of the first unit that did not fit, or {@link #offset()} if no token began
   */
  public long breakOffset() {
    return breakOffset;
  }
}
