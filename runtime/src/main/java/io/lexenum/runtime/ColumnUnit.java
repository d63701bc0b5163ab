package io.lexenum.runtime;

/** What a column counts. See {@link Lexer#columns}. */
public enum ColumnUnit {
  /** Code points, so an emoji is one column. This is the default. */
  CODE_POINTS,

  /**
   * Chars of UTF-16, as language servers count, so an emoji is two. It holds for UTF-8 input too.
   */
  UTF16
}
