package io.lexenum.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Options for one mode, on the enum. A mode that has patterns needs no such annotation. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(LexerMode.List.class)
public @interface LexerMode {
  /**
   * The mode.
   *
   * @return its name, as in {@link Token#modes}
   */
  String name();

  /**
   * Modes whose patterns are active in this one too, with those that they include. Where matches
   * are equally long, this mode's own pattern wins, whatever the priorities.
   *
   * @return the names of the modes
   */
  String[] includes() default {};

  /**
   * Whether it is an error for the input to end while this mode is on the stack. The error points
   * at the token that entered the mode.
   *
   * @return true for a mode such as a comment's or a string's
   */
  boolean mustClose() default false;

  /** Holds repeated annotations. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the annotations
     */
    LexerMode[] value();
  }
}
