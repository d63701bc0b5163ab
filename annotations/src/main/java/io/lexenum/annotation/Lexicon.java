package io.lexenum.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Options for the lexer of an enum. An enum that needs none can leave this out. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Lexicon {
  /**
   * The simple name of the lexer class. By default {@code Calc} gives {@code CalcLexer}, and a
   * nested {@code Parser.Kind} gives {@code ParserKindLexer}.
   *
   * @return a class name, or empty for the default
   */
  String name() default "";

  /**
   * Whether patterns ignore case, unless they say otherwise.
   *
   * @return true to ignore case
   */
  boolean ignoreCase() default false;

  /**
   * Whether a U+FEFF at the very start is ordinary input. By default it is passed over.
   *
   * @return true to lex the mark
   */
  boolean keepByteOrderMark() default false;

  /**
   * Whether all Unicode properties and case pairs come from the tables in the processor, so that
   * every JDK gives the same lexer. By default, what the compiling JDK knows follows that JDK.
   *
   * @return true to use only the processor's tables
   */
  boolean bundledUnicode() default false;

  /**
   * How many states the automaton may have before the compile is refused.
   *
   * @return the limit
   */
  int maxStates() default 50_000;

  /**
   * Modes that only code enters: a callback, or a parser that calls {@code pushMode}.
   *
   * @return the names of the modes
   */
  String[] modes() default {};

  /**
   * For generated code: marks a lexer and its nested classes, so that coverage tools such as JaCoCo
   * leave them out.
   */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface Generated {}
}
