package io.lexenum.annotation;

@java.lang.annotation.Documented()
@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.CLASS)
@java.lang.annotation.Target({java.lang.annotation.ElementType.FIELD})
@java.lang.annotation.Repeatable(Token.List.class)
public @interface Token {
  public abstract boolean allowEmpty() default false;
  public abstract String callback() default "";
  public abstract boolean ignoreCase() default false;
  public abstract String[] modes() default {"DEFAULT"};
  public abstract boolean more() default false;
  public abstract boolean pop() default false;
  public abstract int priority() default 0;
  public abstract String push() default "";
  public abstract boolean skip() default false;
  public abstract String switchTo() default "";
  public abstract String value();
  @java.lang.annotation.Documented()
  @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.CLASS)
  @java.lang.annotation.Target({java.lang.annotation.ElementType.FIELD})
  public @interface List {
    public abstract Token[] value();
  }
}
