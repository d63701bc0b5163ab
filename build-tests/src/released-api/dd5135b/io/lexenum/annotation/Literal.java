package io.lexenum.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
@Repeatable(Literal.List.class)
public @interface Literal {
  String value();
  int priority() default 0;
  boolean skip() default false;
  boolean ignoreCase() default false;
  String[] modes() default "DEFAULT";
  String push() default "";
  boolean pop() default false;
  String switchTo() default "";
  String callback() default "";
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.FIELD)
  @interface List {
    Literal[] value();
  }
}
