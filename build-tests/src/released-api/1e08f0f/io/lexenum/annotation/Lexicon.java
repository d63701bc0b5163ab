package io.lexenum.annotation;

@java.lang.annotation.Documented()
@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.CLASS)
@java.lang.annotation.Target({java.lang.annotation.ElementType.TYPE})
public @interface Lexicon {
  public abstract boolean bundledUnicode() default false;
  public abstract boolean ignoreCase() default false;
  public abstract boolean keepByteOrderMark() default false;
  public abstract int maxStates() default 50000;
  public abstract String[] modes() default {};
  public abstract String name() default "";
  @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.CLASS)
  @java.lang.annotation.Target({java.lang.annotation.ElementType.TYPE})
  public @interface Generated {
  }
}
