package io.lexenum.examples.calc;

import io.lexenum.annotation.EndOfInput;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;

/** The tokens of {@link Calculator}, as in {@code let r = 1.5; 2 * r ^ 2}. */
public enum Calc {
  @Token(Calc.DIGITS + "(\\." + Calc.DIGITS + ")?([eE][+-]?" + Calc.DIGITS + ")?")
  NUMBER,
  @Token("[a-z][a-z0-9]*")
  NAME,
  // Beats NAME because it is the more specific pattern. Order and priority play no part.
  @Literal("let")
  LET,
  @Literal("+")
  PLUS,
  @Literal("-")
  MINUS,
  @Literal("*")
  TIMES,
  @Literal("/")
  DIVIDE,
  @Literal("^")
  POWER,
  @Literal("(")
  OPEN,
  @Literal(")")
  CLOSE,
  @Literal("=")
  EQUALS,
  @Literal(";")
  SEMICOLON,
  @Token(value = "\\s+", skip = true)
  SPACE,
  @EndOfInput
  END;

  private static final String DIGITS = "[0-9]+";
}
