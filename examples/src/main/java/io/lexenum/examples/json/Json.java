package io.lexenum.examples.json;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;

/** The tokens of JSON, strictly as RFC 8259 has them. */
public enum Json {
  @Literal("{")
  LBRACE,
  @Literal("}")
  RBRACE,
  @Literal("[")
  LBRACKET,
  @Literal("]")
  RBRACKET,
  @Literal(":")
  COLON,
  @Literal(",")
  COMMA,
  @Literal("true")
  KW_TRUE,
  @Literal("false")
  KW_FALSE,
  @Literal("null")
  KW_NULL,
  @Token("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?")
  NUMBER,
  @Token("\"(" + Json.UNESCAPED + "|" + Json.ESCAPE + ")*\"")
  STRING,
  @Token(value = "[ \\t\\r\\n]+", skip = true)
  WS;

  private static final String UNESCAPED = "[^\"\\\\\\x00-\\x1f]";
  private static final String ESCAPE = "\\\\([\"\\\\/bfnrt]|u[0-9a-fA-F]{4})";
}
