package io.lexenum.examples.python;

import io.lexenum.annotation.Fragment;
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
@Fragment(name = "digits", value = "[0-9](?:_?[0-9])*")
@Fragment(name = "exponent", value = "e[-+]?(?&digits)")
@Fragment(name = "fraction", value = "(?&digits)\\.(?&digits)?|\\.(?&digits)")
@Fragment(name = "float", value = "(?&fraction)(?&exponent)?|(?&digits)(?&exponent)")
@Fragment(
    name = "integer",
    value = "0(?:_?0)*|[1-9](?:_?[0-9])*|0x(?:_?[0-9a-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+")
@Fragment(name = "break", value = "\\r\\n?|\\n")
@Fragment(name = "prefix", value = "(?i:[rub]|br|rb)?")
@Fragment(name = "quote", value = "'|\"|'''|\"\"\"")
@Fragment(name = "escape", value = "\\\\(?:\\r\\n|(?s:.))")
@Fragment(name = "inLong", value = "[^\\\\]|(?&escape)")
@Fragment(name = "plain", value = "[^{}'\"\\\\\\r\\n]|\\{\\{|\\}\\}|\\\\(?:\\r\\n|[^{}])")
public enum Python {
  @Token(
      "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except"
          + "|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return"
          + "|try|while|with|yield")
  KEYWORD,
  @Token("[_\\p{XID_Start}]\\p{XID_Continue}*")
  NAME,
  @Token(value = "(?&integer)|(?&float)j?|(?&digits)j", ignoreCase = true)
  NUMBER,
  // An empty string must not be the start of a triple quote.
  @Token("(?&prefix)(?:'(?:[^'\\\\\\r\\n]|(?&escape))+'|''(?!'))")
  @Token("(?&prefix)(?:\"(?:[^\"\\\\\\r\\n]|(?&escape))+\"|\"\"(?!\"))")
  @Token("(?&prefix)(?:'''(?&inLong)*?'''|\"\"\"(?&inLong)*?\"\"\")")
  STRING,

  @Token("(?:[-+*/%@&|^<>=]|\\*\\*|//|<<|>>)=?|!=|->|\\.\\.\\.|[~.,;]|:=?")
  OPERATOR,
  @Token(value = "[(\\[{]", push = "DEFAULT")
  OPEN,
  @Token(value = "[)\\]}]", pop = true)
  CLOSE,

  @Token(value = "[fF](?&quote)", push = "TEXT", callback = "open")
  @Token(value = "(?i:fr|rf)(?&quote)", push = "RAW_TEXT", callback = "open")
  FSTRING_START,
  /** One stretch of text may come as several of these. */
  @Token(value = "(?:(?&plain)|\\\\N\\{[\\w -]+\\})+", modes = "TEXT")
  @Token(value = "(?&plain)+", modes = "RAW_TEXT")
  @Token(
      value = "\\\\(?=[{}])",
      modes = {"TEXT", "RAW_TEXT"})
  @Token(
      value = "(?&break)",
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
  @Token(value = "[ \\t\\f]+|\\\\(?&break)", skip = true)
  SPACE,
  @Token("(?&break)")
  NEWLINE,
  INDENT,
  DEDENT;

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
