package io.lexenum.examples.java;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;

/**
 * The tokens of Java. Contextual keywords such as {@code record} are identifiers, as they are to
 * javac's scanner. Unicode escapes are not translated first, so they belong in literals and
 * comments only.
 */
public enum JavaToken {
  @Token("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")
  IDENT,

  @Token(JavaToken.DIGITS + "[lL]?")
  @Token("0[xX]" + JavaToken.HEX_DIGITS + "[lL]?")
  @Token("0[bB][01]([01_]*[01])?[lL]?")
  INT_LIT,

  @Token(JavaToken.FRACTION + JavaToken.EXPONENT + "?[fFdD]?")
  @Token(JavaToken.DIGITS + "(" + JavaToken.EXPONENT + "[fFdD]?|[fFdD])")
  @Token("0[xX]" + JavaToken.HEX_SIGNIFICAND + "[pP][+-]?" + JavaToken.DIGITS + "[fFdD]?")
  FLOAT_LIT,

  @Token("'([^'\\\\\\r\\n]|" + JavaToken.ESCAPE + "[0-9a-fA-F]*)'")
  CHAR_LIT,
  @Token("\"([^\"\\\\\\r\\n]|" + JavaToken.ESCAPE + ")*\"")
  STRING_LIT,
  @Token("(?s)\"\"\"[ \\t\\f]*[\\r\\n]([^\\\\]|\\\\.)*?\"\"\"")
  TEXT_BLOCK,
  @Token("//[^\\r\\n]*")
  LINE_COMMENT,
  @Token("(?s)/\\*.*?\\*/")
  BLOCK_COMMENT,
  @Token(value = "[ \\t\\f\\r\\n]+", skip = true)
  WS,

  @Literal("abstract")
  KW_ABSTRACT,
  @Literal("assert")
  KW_ASSERT,
  @Literal("boolean")
  KW_BOOLEAN,
  @Literal("break")
  KW_BREAK,
  @Literal("byte")
  KW_BYTE,
  @Literal("case")
  KW_CASE,
  @Literal("catch")
  KW_CATCH,
  @Literal("char")
  KW_CHAR,
  @Literal("class")
  KW_CLASS,
  @Literal("const")
  KW_CONST,
  @Literal("continue")
  KW_CONTINUE,
  @Literal("default")
  KW_DEFAULT,
  @Literal("do")
  KW_DO,
  @Literal("double")
  KW_DOUBLE,
  @Literal("else")
  KW_ELSE,
  @Literal("enum")
  KW_ENUM,
  @Literal("extends")
  KW_EXTENDS,
  @Literal("final")
  KW_FINAL,
  @Literal("finally")
  KW_FINALLY,
  @Literal("float")
  KW_FLOAT,
  @Literal("for")
  KW_FOR,
  @Literal("goto")
  KW_GOTO,
  @Literal("if")
  KW_IF,
  @Literal("implements")
  KW_IMPLEMENTS,
  @Literal("import")
  KW_IMPORT,
  @Literal("instanceof")
  KW_INSTANCEOF,
  @Literal("int")
  KW_INT,
  @Literal("interface")
  KW_INTERFACE,
  @Literal("long")
  KW_LONG,
  @Literal("native")
  KW_NATIVE,
  @Literal("new")
  KW_NEW,
  @Literal("package")
  KW_PACKAGE,
  @Literal("private")
  KW_PRIVATE,
  @Literal("protected")
  KW_PROTECTED,
  @Literal("public")
  KW_PUBLIC,
  @Literal("return")
  KW_RETURN,
  @Literal("short")
  KW_SHORT,
  @Literal("static")
  KW_STATIC,
  @Literal("strictfp")
  KW_STRICTFP,
  @Literal("super")
  KW_SUPER,
  @Literal("switch")
  KW_SWITCH,
  @Literal("synchronized")
  KW_SYNCHRONIZED,
  @Literal("this")
  KW_THIS,
  @Literal("throw")
  KW_THROW,
  @Literal("throws")
  KW_THROWS,
  @Literal("transient")
  KW_TRANSIENT,
  @Literal("try")
  KW_TRY,
  @Literal("void")
  KW_VOID,
  @Literal("volatile")
  KW_VOLATILE,
  @Literal("while")
  KW_WHILE,
  @Literal("true")
  KW_TRUE,
  @Literal("false")
  KW_FALSE,
  @Literal("null")
  KW_NULL,
  @Literal("(")
  LPAREN,
  @Literal(")")
  RPAREN,
  @Literal("{")
  LBRACE,
  @Literal("}")
  RBRACE,
  @Literal("[")
  LBRACKET,
  @Literal("]")
  RBRACKET,
  @Literal(";")
  SEMI,
  @Literal(",")
  COMMA,
  @Literal(".")
  DOT,
  @Literal("...")
  ELLIPSIS,
  @Literal("@")
  AT,
  @Literal("::")
  COLCOL,
  @Literal("=")
  ASSIGN,
  @Literal(">")
  GT,
  @Literal("<")
  LT,
  @Literal("!")
  BANG,
  @Literal("~")
  TILDE,
  @Literal("?")
  QUESTION,
  @Literal(":")
  COLON,
  @Literal("->")
  ARROW,
  @Literal("==")
  EQ,
  @Literal(">=")
  GE,
  @Literal("<=")
  LE,
  @Literal("!=")
  NE,
  @Literal("&&")
  ANDAND,
  @Literal("||")
  OROR,
  @Literal("++")
  INC,
  @Literal("--")
  DEC,
  @Literal("+")
  PLUS,
  @Literal("-")
  MINUS,
  @Literal("*")
  STAR,
  @Literal("/")
  SLASH,
  @Literal("&")
  AMP,
  @Literal("|")
  BAR,
  @Literal("^")
  CARET,
  @Literal("%")
  PERCENT,
  @Literal("<<")
  SHL,
  @Literal(">>")
  SHR,
  @Literal(">>>")
  USHR,
  @Literal("+=")
  PLUS_EQ,
  @Literal("-=")
  MINUS_EQ,
  @Literal("*=")
  STAR_EQ,
  @Literal("/=")
  SLASH_EQ,
  @Literal("&=")
  AMP_EQ,
  @Literal("|=")
  BAR_EQ,
  @Literal("^=")
  CARET_EQ,
  @Literal("%=")
  PERCENT_EQ,
  @Literal("<<=")
  SHL_EQ,
  @Literal(">>=")
  SHR_EQ,
  @Literal(">>>=")
  USHR_EQ;

  private static final String DIGITS = "([0-9]([0-9_]*[0-9])?)";
  private static final String HEX_DIGITS = "([0-9a-fA-F]([0-9a-fA-F_]*[0-9a-fA-F])?)";
  private static final String FRACTION = "(" + DIGITS + "\\." + DIGITS + "?|\\." + DIGITS + ")";
  private static final String EXPONENT = "([eE][+-]?" + DIGITS + ")";
  private static final String HEX_SIGNIFICAND =
      "(" + HEX_DIGITS + "\\.?|" + HEX_DIGITS + "?\\." + HEX_DIGITS + ")";
  private static final String ESCAPE = "\\\\[^\\r\\n]";
}
