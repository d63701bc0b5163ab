package io.lexenum.it.support;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;

/** Tokens that need more or less of what follows them to be decided. */
public enum Shell {
  @Literal(";")
  SEMI,
  @Token("[0-9]+")
  NUMBER,
  @Literal("=")
  EQUALS,
  @Literal("=>")
  ARROW,
  @Token("[a-z]+")
  NAME,
  @Token("[a-z]+(?= *\\()")
  CALL,
  @Literal("é")
  ACUTE,
  @Token("<.*?>")
  TAG,
  @Token("-(?=.*!)")
  LOUD_DASH,
  @Token("--x")
  DASHES,
  @Token(value = " +", skip = true)
  SPACE,
  @Unmatched
  BAD
}
