package io.lexenum.migrate.pattern;

import io.lexenum.processor.automata.TextDfa;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** From expressions to the trees that the processor's automata take, and back. */
final class Regexes {
  private final Function<Expr.UpTo, Expr> form;

  /** So that a fragment is converted once, however often it is used. */
  private final IdentityHashMap<Expr, Regex> known = new IdentityHashMap<>();

  /** With this form of each {@code ~}. */
  Regexes(Function<Expr.UpTo, Expr> form) {
    this.form = form;
  }

  /** Lookaround is left out, as if it always held. */
  Regex of(Expr expr) {
    Expr it = Exprs.resolved(expr);
    Regex regex = known.get(it);
    if (regex == null) {
      regex = convert(it);
      known.put(it, regex);
    }
    return regex;
  }

  private Regex convert(Expr expr) {
    if (expr instanceof Expr.Chars chars) {
      return new Regex.Chars(chars.set());
    } else if (expr instanceof Expr.End) {
      return new Regex.Chars(CodePointSet.of(TextDfa.END));
    } else if (expr instanceof Expr.Sequence sequence) {
      return new Regex.Sequence(sequence.items().stream().map(this::of).toList());
    } else if (expr instanceof Expr.Choice choice) {
      return new Regex.Choice(choice.options().stream().map(this::of).toList());
    } else if (expr instanceof Expr.Repeat it) {
      return new Regex.Repeat(of(it.body()), it.min(), it.max(), it.lazy());
    }
    return expr instanceof Expr.UpTo upTo ? of(form.apply(upTo)) : new Regex.Sequence(List.of());
  }

  /** The regex must have no lookaround. */
  static Expr toExpr(Regex regex) {
    if (regex instanceof Regex.Sequence sequence) {
      return Exprs.sequence(sequence.items().stream().map(Regexes::toExpr).toList());
    } else if (regex instanceof Regex.Choice choice) {
      return Exprs.choice(choice.options().stream().map(Regexes::toExpr).toList());
    } else if (regex instanceof Regex.Repeat it) {
      return Exprs.repeat(toExpr(it.body()), it.min(), it.max(), it.lazy());
    }
    CodePointSet symbols = ((Regex.Chars) regex).set();
    CodePointSet set = symbols.intersect(CodePointSet.ALL);
    return Exprs.choice(
        set.isEmpty() ? Exprs.NOTHING : new Expr.Chars(set),
        symbols.contains(TextDfa.END) ? Exprs.END : Exprs.NOTHING);
  }
}
