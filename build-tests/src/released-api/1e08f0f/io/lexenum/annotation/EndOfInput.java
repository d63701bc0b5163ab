package io.lexenum.annotation;

@java.lang.annotation.Documented()
@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.CLASS)
@java.lang.annotation.Target({java.lang.annotation.ElementType.FIELD})
public @interface EndOfInput {
}
