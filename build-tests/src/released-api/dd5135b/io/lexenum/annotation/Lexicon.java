package io.lexenum.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Lexicon {
  String name() default "";
  boolean ignoreCase() default false;
  boolean keepByteOrderMark() default false;
  int maxStates() default 50_000;
  String[] modes() default {};
}
