package io.lexenum.antlr;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;

/** The tokens of Script.g4. */
enum ScriptToken {
  @Literal("let")
  LET,
  @Literal("fn")
  FN,
  @Literal("if")
  IF,
  @Literal("else")
  ELSE,
  @Literal("while")
  WHILE,
  @Literal("return")
  RETURN,
  @Literal("(")
  OPEN,
  @Literal(")")
  CLOSE,
  @Literal("{")
  BEGIN,
  @Literal("}")
  END,
  @Literal(",")
  COMMA,
  @Literal(";")
  SEMICOLON,
  @Literal("=")
  ASSIGN,
  @Literal(".")
  DOT,
  @Literal("...")
  RANGE,
  @Literal("+")
  PLUS,
  @Literal("-")
  MINUS,
  @Literal("*")
  STAR,
  @Literal("/")
  SLASH,
  @Literal("!")
  NOT,

  @Token("[<>]=?|[=!]=")
  COMPARE,
  @Token("&&|\\|\\|")
  LOGIC,
  @Token("[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?")
  NUMBER,
  @Token("\"([^\"\\\\\\n]|\\\\[\"\\\\nt])*\"")
  STRING,
  @Token("[\\p{L}_][\\p{L}0-9_]*")
  NAME,
  @Token("[\\x{1F300}-\\x{1FAFF}]+")
  EMOJI,
  @Token(value = "//[^\\n]*", skip = true)
  @Token(value = "(?s)/\\*.*?\\*/", skip = true)
  COMMENT,
  @Token(value = "[ \\t\\r\\n]+", skip = true)
  SPACE
}
