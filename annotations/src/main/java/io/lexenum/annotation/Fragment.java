package io.lexenum.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A part of a pattern with a name, on the enum. In a {@link Token} or in another fragment, {@code
 * (?&name)} stands for it, as if in a group that does not capture, under the flags in force there.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Fragment.List.class)
public @interface Fragment {
  /**
   * What patterns call it.
   *
   * @return ASCII letters, digits and underscores
   */
  String name();

  /**
   * The pattern. It may match the empty string, and may use other fragments but not itself.
   *
   * @return a regex, as in {@link Token#value}
   */
  String value();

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
    Fragment[] value();
  }
}
