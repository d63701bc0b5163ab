package io.lexenum.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Verbatim text for this enum constant: like {@link Token}, but nothing needs an escape. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
@Repeatable(Literal.List.class)
public @interface Literal {
  /**
   * The text. It must not be empty.
   *
   * @return the text to match
   */
  String value();

  /**
   * Decides between matches of equal length: the higher priority wins. On equal priority the
   * pattern that matches a proper subset of the other wins, so a keyword needs none.
   *
   * @return the priority
   */
  int priority() default 0;

  /**
   * Whether the lexer passes over the match, as for white space and comments.
   *
   * @return true to skip
   */
  boolean skip() default false;

  /**
   * Whether case is ignored, by Unicode simple case folding. ASCII letters pair only with ASCII
   * letters. Unless written here, it is what {@link Lexicon#ignoreCase} says.
   *
   * @return true to ignore case
   */
  boolean ignoreCase() default false;

  /**
   * The modes in which this pattern is active. A lexer starts in {@code DEFAULT}.
   *
   * @return the names of the modes, or {@code "*"} for every mode
   */
  String[] modes() default "DEFAULT";

  /**
   * The mode to enter after a match. The current one is kept for a later {@link #pop}.
   *
   * @return the name of a mode, or empty for none
   */
  String push() default "";

  /**
   * Whether a match returns to the mode of the last {@link #push}. With no mode to return to, the
   * match is unmatched input.
   *
   * @return true to pop
   */
  boolean pop() default false;

  /**
   * The mode that replaces the current one after a match.
   *
   * @return the name of a mode, or empty for none
   */
  String switchTo() default "";

  /**
   * A method of the enum, {@code static void name(Cursor<TheEnum> cursor)}, that runs after the
   * match and after its change of mode.
   *
   * @return the name of the method, or empty for none
   */
  String callback() default "";

  /**
   * A guard: a method of the enum, {@code static boolean name(Cursor<TheEnum> cursor)}. If it says
   * no, lexing goes on as if the pattern had not matched that text.
   *
   * @return the name of the method, or empty for none
   */
  String when() default "";

  /**
   * Whether the pattern may match nothing, at the end of input too, for the sake of its change of
   * mode. It needs {@link #push}, {@link #pop} or {@link #switchTo}. Any longer match beats it.
   *
   * @return true to allow an empty match
   */
  boolean allowEmpty() default false;

  /**
   * Whether the match gives no token, and becomes the beginning of the next one. Input that ends
   * after it is an unfinished token.
   *
   * @return true to go on
   */
  boolean more() default false;

  /** Holds repeated annotations. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.FIELD)
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the annotations
     */
    Literal[] value();
  }
}
