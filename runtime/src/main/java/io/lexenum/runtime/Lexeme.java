package io.lexenum.runtime;

import io.lexenum.runtime.internal.position.Excerpt;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One token, as an immutable value. Its {@link #value()} is no part of equality.
 *
 * @param <K> the token enum
 */
public final class Lexeme<K extends Enum<K>> {
  private final K kind;
  private final String text;
  private final long start;
  private final long end;
  private final int line;
  private final int column;
  private final @Nullable Object value;

  private Lexeme(
      K kind, String text, long start, long end, int line, int column, @Nullable Object value) {
    this.kind = kind;
    this.text = text;
    this.start = start;
    this.end = end;
    this.line = line;
    this.column = column;
    this.value = value;
  }

  /**
   * Makes a token that no lexer gave, for a test or for a parser that makes one up.
   *
   * @param <K> the token enum
   * @param kind its constant
   * @param text its text
   * @param start the offset where it starts
   * @param end the offset after it
   * @param line the line of its start
   * @param column the column of its start
   * @return a value that equals a lexer's with the same parts
   */
  public static <K extends Enum<K>> Lexeme<K> of(
      K kind, String text, long start, long end, int line, int column) {
    if (end < start) {
      throw new IllegalArgumentException("The end " + end + " is before the start " + start);
    }
    return new Lexeme<>(
        Objects.requireNonNull(kind, "kind"),
        Objects.requireNonNull(text, "text"),
        start,
        end,
        line,
        column,
        null);
  }

  static <K extends Enum<K>> Lexeme<K> ofCurrent(
      @Nullable K kind,
      String text,
      long start,
      long end,
      int line,
      int column,
      @Nullable Object value) {
    if (kind == null) {
      throw new IllegalStateException("There is no current token: next() has not returned one");
    }
    return new Lexeme<>(kind, text, start, end, line, column, value);
  }

  /**
   * Which token this is.
   *
   * @return its constant
   */
  public K kind() {
    return kind;
  }

  /**
   * What it matched.
   *
   * @return the text
   */
  public String text() {
    return text;
  }

  /**
   * What a callback gave it with {@link Cursor#setValue}.
   *
   * @return the value, or null
   */
  public @Nullable Object value() {
    return value;
  }

  /**
   * Where it starts.
   *
   * @return an offset in chars, or in bytes for UTF-8 input
   */
  public long start() {
    return start;
  }

  /**
   * Where it ends.
   *
   * @return the offset after its last unit
   */
  public long end() {
    return end;
  }

  /**
   * The line of its start.
   *
   * @return a number from 1
   */
  public int line() {
    return line;
  }

  /**
   * The column of its start.
   *
   * @return a number from 1, as {@link TokenReader#column()} counts
   */
  public int column() {
    return column;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Lexeme<?>)) {
      return false;
    }
    Lexeme<?> that = (Lexeme<?>) other;
    return kind == that.kind
        && text.equals(that.text)
        && start == that.start
        && end == that.end
        && line == that.line
        && column == that.column;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, text, start, end, line, column);
  }

  @Override
  public String toString() {
    return kind.name() + " " + Excerpt.quote(text) + " at " + line + ":" + column;
  }
}
