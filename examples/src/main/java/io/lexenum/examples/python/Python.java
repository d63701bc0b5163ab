package io.lexenum.examples.python;

import io.lexenum.annotation.LexerMode;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.runtime.Cursor;
import io.lexenum.runtime.Indenter;
import io.lexenum.runtime.Lexer;
import io.lexenum.runtime.Slot;
import java.util.Optional;

/**
 * The tokens of Python, with f-strings taken apart and nested as from Python 3.12 on.
 *
 * <p>The modes are TEXT and RAW_TEXT inside an f-string, FIELD between its braces, and FORMAT after
 * a field's colon. Brackets push DEFAULT, so that the colon in {@code f"{a[1:2]}"} is no format.
 */
@LexerMode(name = "FIELD", includes = "DEFAULT")
public enum Python {
  @Token(Python.KEYWORDS)
  KEYWORD,
  @Token(Python.NAME_START + Python.NAME_PART + "*")
  NAME,
  @Token(value = Python.INTEGER + "|" + Python.FLOAT + "|" + Python.IMAGINARY, ignoreCase = true)
  NUMBER,
  @Token(Python.PREFIX + "(?:" + Python.SHORT + ")")
  @Token(Python.PREFIX + "(?:" + Python.LONG + ")")
  STRING,

  @Token("(?:[-+*/%@&|^<>=]|\\*\\*|//|<<|>>)=?|!=|->|\\.\\.\\.|[~.,;]|:=?")
  OPERATOR,
  @Token(value = "[(\\[{]", push = "DEFAULT")
  OPEN,
  @Token(value = "[)\\]}]", pop = true)
  CLOSE,

  @Token(value = "[fF]" + Python.QUOTE, push = "TEXT", callback = "open")
  @Token(value = "(?i:fr|rf)" + Python.QUOTE, push = "RAW_TEXT", callback = "open")
  FSTRING_START,
  /** One stretch of text may come as several of these. */
  @Token(value = "(?:" + Python.PLAIN + "|\\\\N\\{[\\w -]+\\})+", modes = "TEXT")
  @Token(value = "(?:" + Python.PLAIN + ")+", modes = "RAW_TEXT")
  @Token(
      value = "\\\\(?=[{}])",
      modes = {"TEXT", "RAW_TEXT"})
  @Token(
      value = Python.BREAK,
      modes = {"TEXT", "RAW_TEXT"},
      callback = "lineBreak")
  @Token(value = "[^{}]+", modes = "FORMAT")
  FSTRING_TEXT,
  @Token(
      value = "['\"]",
      modes = {"TEXT", "RAW_TEXT"},
      callback = "quote")
  FSTRING_END,
  @Literal(
      value = "{",
      modes = {"TEXT", "RAW_TEXT", "FORMAT"},
      push = "FIELD")
  FIELD_START,
  @Token(value = "![rsa]", modes = "FIELD")
  CONVERSION,
  /** In a field even {@code :=} starts a format, so the colon alone is kept. */
  @Token(value = ":=?", modes = "FIELD", switchTo = "FORMAT", callback = "colon")
  FORMAT_START,
  @Literal(
      value = "}",
      modes = {"FIELD", "FORMAT"},
      pop = true)
  FIELD_END,

  @Token("#[^\\r\\n]*")
  COMMENT,
  @Token(value = "[ \\t\\f]+|\\\\" + Python.BREAK, skip = true)
  SPACE,
  @Token(Python.BREAK)
  NEWLINE,
  INDENT,
  DEDENT;

  static final String KEYWORDS =
      "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except"
          + "|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return"
          + "|try|while|with|yield";
  static final String NAME_START = "[_\\p{XID_Start}]";
  static final String NAME_PART = "\\p{XID_Continue}";

  static final String DIGITS = "[0-9](?:_?[0-9])*";
  static final String EXPONENT = "(?:e[-+]?" + DIGITS + ")";
  static final String FRACTION = "(?:" + DIGITS + "\\.(?:" + DIGITS + ")?|\\." + DIGITS + ")";
  static final String INTEGER =
      "0(?:_?0)*|[1-9](?:_?[0-9])*|0x(?:_?[0-9a-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+";
  static final String FLOAT = FRACTION + EXPONENT + "?|" + DIGITS + EXPONENT;
  static final String IMAGINARY = "(?:" + FLOAT + "|" + DIGITS + ")j";

  static final String BREAK = "(?:\\r\\n?|\\n)";
  static final String PREFIX = "(?i:[rub]|br|rb)?";
  static final String QUOTE = "(?:'|\"|'''|\"\"\")";
  static final String ESCAPE = "\\\\(?:\\r\\n|(?s:.))";

  /** An empty string must not be the start of a triple quote. */
  static final String SHORT =
      "'(?:[^'\\\\\\r\\n]|"
          + ESCAPE
          + ")+'|''(?!')|\"(?:[^\"\\\\\\r\\n]|"
          + ESCAPE
          + ")+\"|\"\"(?!\")";

  static final String LONG =
      "'''(?:[^\\\\]|" + ESCAPE + ")*?'''|\"\"\"(?:[^\\\\]|" + ESCAPE + ")*?\"\"\"";
  static final String PLAIN = "[^{}'\"\\\\\\r\\n]|\\{\\{|\\}\\}|\\\\(?:\\r\\n|[^{}])";

  /** The quotes that close the open f-strings, innermost first. */
  private record Quotes(String closing, Optional<Quotes> outer) {}

  private static final Quotes NONE = new Quotes("", Optional.empty());
  private static final Slot<Quotes> QUOTES = Slot.of(NONE);

  /** Adds INDENT and DEDENT, and drops the line breaks that end no statement. */
  public static Indenter<Python> indented(Lexer<Python> lexer) {
    return new Indenter<>(lexer, NEWLINE, INDENT, DEDENT)
        .brackets(OPEN, CLOSE)
        .brackets(FIELD_START, FIELD_END)
        .comments(COMMENT);
  }

  static void open(Cursor<Python> cursor) {
    String start = cursor.text();
    String closing = start.substring(Character.isLetter(start.charAt(1)) ? 2 : 1);
    cursor.set(QUOTES, new Quotes(closing, Optional.of(cursor.get(QUOTES))));
  }

  static void quote(Cursor<Python> cursor) {
    String closing = cursor.get(QUOTES).closing();
    if (closing.startsWith(cursor.text()) && cursor.consume(closing.substring(1))) {
      close(cursor);
    } else {
      cursor.emit(FSTRING_TEXT);
    }
  }

  static void colon(Cursor<Python> cursor) {
    cursor.keep(1);
  }

  static void lineBreak(Cursor<Python> cursor) {
    if (cursor.get(QUOTES).closing().length() == 1) {
      close(cursor);
      cursor.fail("the f-string is not closed on its line");
    }
  }

  private static void close(Cursor<Python> cursor) {
    cursor.set(QUOTES, cursor.get(QUOTES).outer().orElse(NONE));
    cursor.popMode();
  }
}
