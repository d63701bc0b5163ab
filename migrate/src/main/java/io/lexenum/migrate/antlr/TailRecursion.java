package io.lexenum.migrate.antlr;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a rule that calls itself only at its very end as a loop: {@code A: x A | y} is x* y. */
final class TailRecursion {
  /** The ways through an expression that end in the rule, without that call, and all others. */
  private record Ways(Expr again, Expr out) {}

  private final Fragment rule;

  private TailRecursion(Fragment rule) {
    this.rule = rule;
  }

  static void toLoop(Fragment rule) {
    TailRecursion recursion = new TailRecursion(rule);
    if (recursion.calls(rule.body)) {
      Ways ways = recursion.split(recursion.withoutLastLoop(rule.body));
      if (ways != null) {
        rule.body =
            ways.again().equals(ways.out())
                ? Exprs.repeat(ways.out(), 1, Expr.Repeat.UNBOUNDED, false)
                : Exprs.sequence(Exprs.star(ways.again()), ways.out());
      }
    }
  }

  private boolean calls(Expr expr) {
    return Exprs.fragments(expr).contains(rule);
  }

  /** {@code A: x (y A)*} matches what {@code A: x (y A)?} does, since each A takes the rest. */
  private Expr withoutLastLoop(Expr body) {
    List<Expr> items = new ArrayList<>(Exprs.items(body));
    int last = items.size() - 1;
    if (items.get(last) instanceof Expr.Repeat loop && loop.min() == 0) {
      Ways ways = split(loop.body());
      if (ways != null && ways.out().equals(Exprs.NOTHING)) {
        items.set(last, Exprs.repeat(loop.body(), 0, 1, false));
      }
    }
    return Exprs.sequence(items);
  }

  private @Nullable Ways split(Expr expr) {
    if (expr.equals(new Expr.Ref(rule))) {
      return new Ways(Exprs.EMPTY, Exprs.NOTHING);
    } else if (!calls(expr)) {
      return new Ways(Exprs.NOTHING, expr);
    } else if (expr instanceof Expr.Repeat repeat && repeat.max() == 1) {
      return either(List.of(repeat.body(), Exprs.EMPTY));
    } else if (expr instanceof Expr.Choice choice) {
      return either(choice.options());
    } else if (expr instanceof Expr.Sequence sequence) {
      int last = sequence.items().size() - 1;
      Expr head = Exprs.sequence(sequence.items().subList(0, last));
      Ways tail = calls(head) ? null : split(sequence.items().get(last));
      return tail == null
          ? null
          : new Ways(Exprs.sequence(head, tail.again()), Exprs.sequence(head, tail.out()));
    }
    return null;
  }

  private @Nullable Ways either(List<Expr> options) {
    Ways all = new Ways(Exprs.NOTHING, Exprs.NOTHING);
    for (Expr option : options) {
      Ways ways = split(option);
      if (ways == null) {
        return null;
      }
      all = new Ways(Exprs.choice(all.again(), ways.again()), Exprs.choice(all.out(), ways.out()));
    }
    return all;
  }
}
