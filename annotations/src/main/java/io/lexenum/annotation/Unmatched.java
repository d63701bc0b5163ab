package io.lexenum.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the constant that the lexer returns, instead of throwing, for input that no pattern
 * matches.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Unmatched {
  /**
   * Whether neighbouring unmatched code points make one token.
   *
   * @return true for one token for each run of them, and false for one for each
   */
  boolean runs() default false;
}
