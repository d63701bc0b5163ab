package io.lexenum.migrate.antlr;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.processor.regex.CodePointSet;
import java.util.HashSet;
import java.util.Set;

/**
 * How the matches of an expression begin. It is found without an automaton, since a grammar may
 * have thousands of rules.
 *
 * @param first the code points with which a match can start
 * @param alone those that are a whole match
 * @param empty whether the empty text is one
 */
record Starts(CodePointSet first, CodePointSet alone, boolean empty) {
  private static final Starts NOTHING = new Starts(CodePointSet.EMPTY, CodePointSet.EMPTY, false);
  private static final Starts EMPTY = new Starts(CodePointSet.EMPTY, CodePointSet.EMPTY, true);

  /** {@code EOF} counts as the empty text. */
  static Starts of(Expr expr) {
    return of(expr, new HashSet<>());
  }

  /** A rule calls itself only after it has read something, so such a call changes no start. */
  private static Starts of(Expr it, Set<Fragment> open) {
    if (it instanceof Expr.Ref ref) {
      if (!open.add(ref.fragment())) {
        return NOTHING;
      }
      Starts starts = of(ref.fragment().body, open);
      open.remove(ref.fragment());
      return starts;
    } else if (it instanceof Expr.Chars chars) {
      return new Starts(chars.set(), chars.set(), false);
    } else if (it instanceof Expr.Choice choice) {
      return choice.options().stream().map(part -> of(part, open)).reduce(NOTHING, Starts::or);
    } else if (it instanceof Expr.Repeat repeat) {
      return of(repeat.body(), open).or(repeat.min() == 0 ? EMPTY : NOTHING);
    }
    Starts row = EMPTY;
    for (Expr item : Exprs.parts(it)) {
      row = row.empty || !row.alone.isEmpty() ? row.then(of(item, open)) : row;
    }
    return row;
  }

  private Starts or(Starts other) {
    return new Starts(first.union(other.first), alone.union(other.alone), empty || other.empty);
  }

  private Starts then(Starts next) {
    return new Starts(
        empty ? first.union(next.first) : first,
        (next.empty ? alone : CodePointSet.EMPTY).union(empty ? next.alone : CodePointSet.EMPTY),
        empty && next.empty);
  }
}
