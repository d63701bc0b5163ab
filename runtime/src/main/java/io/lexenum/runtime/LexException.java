package io.lexenum.runtime;

import io.lexenum.runtime.internal.position.Excerpt;
import io.lexenum.runtime.internal.tokens.Fault;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.Opening;
import io.lexenum.runtime.internal.tokens.ScannedToken;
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

  /** Whether the cause is that no pattern matches. */
  private boolean noPatternMatched;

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

  /** For throwing, as {@link #at}. Verifying a caller of this does not load the class. */
  static RuntimeException toThrow(KeptInput input, long offset, String reason) {
    return at(input, offset, reason);
  }

  /** What taking a faulty token throws, as {@link #toThrow}. */
  static RuntimeException toThrow(ScannedToken token, Automaton<?> automaton, KeptInput input) {
    token.fault().rethrow();
    return of(token, automaton, input);
  }

  /** The error of a faulty token. */
  static LexException of(ScannedToken token, Automaton<?> automaton, KeptInput input) {
    Fault fault = token.fault();
    String reason = automaton.reasons(input).of(token);
    Opening opening = fault.opening;
    if (opening == null) {
      Enum<?> unfinished = automaton.constantOf(fault.unfinished());
      LexException error = at(input, token.start, reason, unfinished, fault.breakOffset);
      error.noPatternMatched = fault.isForLackOfMatch();
      return error;
    }
    // It points at the token that entered a mode, which the input may no longer hold.
    String excerpt = opening.excerpt == null ? "" : opening.excerpt;
    return new LexException(
        reason, opening.offset, opening.line, opening.column, excerpt, null, token.end);
  }

  static LexException at(KeptInput input, long offset, String reason) {
    return at(input, offset, reason, null, offset);
  }

  private static LexException at(
      KeptInput input, long offset, String reason, @Nullable Enum<?> unfinished, long breakOffset) {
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
   * Tells input that no pattern matches from all other errors, such as a callback's {@code fail}.
   *
   * @return true if no token begins here, or if the {@link #unfinished} one breaks off
   */
  public boolean noPatternMatched() {
    return noPatternMatched;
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
