package io.lexenum.annotation;

@java.lang.annotation.Documented()
@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.CLASS)
@java.lang.annotation.Target({java.lang.annotation.ElementType.TYPE})
@java.lang.annotation.Repeatable(LexerMode.List.class)
public @interface LexerMode {
  public abstract String[] includes() default {};
  public abstract boolean mustClose() default false;
  public abstract String name();
  @java.lang.annotation.Documented()
  @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.CLASS)
  @java.lang.annotation.Target({java.lang.annotation.ElementType.TYPE})
  public @interface List {
    public abstract LexerMode[] value();
  }
}
