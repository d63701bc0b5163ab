package io.lexenum.examples.calc;

import io.lexenum.annotation.EndOfInput;
import io.lexenum.annotation.Fragment;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.runtime.Cursor;
import java.math.BigDecimal;

/** The tokens of {@link Calculator}, as in {@code let r = 1.5; 2 * r ^ 2}. */
@Fragment(name = "digits", value = "[0-9]+")
public enum Calc {
  @Token(value = "(?&digits)(\\.(?&digits))?([eE][+-]?(?&digits))?", callback = "number")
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

  /** A BigDecimal is read from chars, so the lexer makes no String for a number. */
  static void number(Cursor<Calc> cursor) {
    CharSequence text = cursor.textView();
    char[] chars = new char[text.length()];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = text.charAt(i);
    }
    try {
      cursor.setValue(new BigDecimal(chars));
    } catch (NumberFormatException e) {
      cursor.fail("the exponent is too large");
    }
  }
}
