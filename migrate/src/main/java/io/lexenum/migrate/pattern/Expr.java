package io.lexenum.migrate.pattern;

import io.lexenum.processor.regex.CodePointSet;
import java.util.List;

/** What a rule of either tool matches. Case is already spelled out in the sets. */
public sealed interface Expr {
  /**
   * One code point of a set.
   *
   * @param written the character of a quoted text that the set stands for, or -1
   * @param parts named classes from which the author made the set
   */
  record Chars(CodePointSet set, int written, List<Fragment> parts) implements Expr {
    public Chars(CodePointSet set) {
      this(set, -1, List.of());
    }
  }

  /** Each item in turn. With no items, the empty text. */
  record Sequence(List<Expr> items) implements Expr {}

  /** Any one option. With no options, nothing at all. */
  record Choice(List<Expr> options) implements Expr {}

  /** The body, {@code min} to {@code max} times. */
  record Repeat(Expr body, int min, int max, boolean lazy) implements Expr {
    public static final int UNBOUNDED = -1;
  }

  /** A use of a fragment, a macro or another rule. */
  record Ref(Fragment fragment) implements Expr {}

  /** ANTLR's {@code EOF}. */
  record End() implements Expr {}

  /** A test of the surrounding text, in Java's syntax. */
  record Assertion(String regex) implements Expr {}

  /** Holds where the body comes next. */
  record Ahead(Expr body) implements Expr {}

  /** JFlex's {@code ~}. The lazy loop reads better, but does not mean the same in every pattern. */
  record UpTo(Expr lazy, Expr exact) implements Expr {}
}
