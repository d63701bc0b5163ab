package io.lexenum.it.support;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;

/** A flat token set for tests of the API. */
public enum Calc {
  @Token("[0-9]+(\\.[0-9]+)?")
  NUMBER,
  @Token("\\p{L}+")
  NAME,
  @Token("let")
  LET,
  @Literal("+")
  PLUS,
  @Token("\"[^\"\\r\\n]*\"")
  STRING,
  @Token(value = "\\s+", skip = true)
  SPACE
}
