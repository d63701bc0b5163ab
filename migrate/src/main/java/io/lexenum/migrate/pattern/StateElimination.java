package io.lexenum.migrate.pattern;

import static java.util.Objects.requireNonNull;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Turns a DFA into an expression by taking its states away, the cheapest first. */
final class StateElimination {
  private static final int MAX_SETS = 5_000;

  /** An expression, and the number of sets in it. */
  private record Label(Expr expr, long size) {}

  private final List<Map<Integer, Label>> out = new ArrayList<>();
  private final List<Set<Integer>> in = new ArrayList<>();
  private final int start;
  private final int end;

  StateElimination(Language language) {
    start = language.edges.size();
    end = start + 1;
    for (int state = 0; state <= end; state++) {
      out.add(new TreeMap<>());
      in.add(new TreeSet<>());
    }
    Label empty = new Label(Exprs.EMPTY, 0);
    connect(start, 0, empty);
    language.accepting.stream().forEach(state -> connect(state, end, empty));
    for (int state = 0; state < start; state++) {
      int from = state;
      language.edges.get(from).forEach((to, set) -> connect(from, to, new Label(oneOf(set), 1)));
    }
  }

  private static Expr oneOf(CodePointSet symbols) {
    CodePointSet set = symbols.intersect(CodePointSet.ALL);
    return Exprs.choice(
        set.isEmpty() ? Exprs.NOTHING : new Expr.Chars(set),
        symbols.contains(Language.END) ? Exprs.END : Exprs.NOTHING);
  }

  Expr run() {
    Set<Integer> left = new TreeSet<>(IntStream.range(0, start).boxed().toList());
    while (!left.isEmpty()) {
      int state = Collections.min(left, Comparator.comparingLong(this::cost));
      left.remove(state);
      eliminate(state);
    }
    Label whole = out.get(start).get(end);
    return whole == null ? Exprs.NOTHING : whole.expr();
  }

  /** By how many sets the labels grow when a state goes. */
  private long cost(int state) {
    Label loop = out.get(state).get(state);
    long sources = in.get(state).size() - (loop == null ? 0L : 1L);
    long targets = out.get(state).size() - (loop == null ? 0L : 1L);
    long cost = loop == null ? 0 : loop.size() * (sources * targets - 1);
    for (int source : in.get(state)) {
      cost += source == state ? 0 : label(source, state).size() * (targets - 1);
    }
    for (int target : out.get(state).keySet()) {
      cost += target == state ? 0 : label(state, target).size() * (sources - 1);
    }
    return cost;
  }

  private Label label(int from, int to) {
    return requireNonNull(out.get(from).get(to));
  }

  private void eliminate(int state) {
    Label loop =
        Objects.requireNonNullElse(out.get(state).remove(state), new Label(Exprs.EMPTY, 0));
    in.get(state).remove(state);
    for (int source : in.get(state)) {
      Label before = requireNonNull(out.get(source).remove(state));
      Expr head = followedByLoop(before.expr(), loop.expr());
      out.get(state)
          .forEach(
              (target, after) -> {
                long size = before.size() + loop.size() + after.size();
                connect(source, target, new Label(Exprs.sequence(head, after.expr()), size));
              });
    }
    out.get(state).keySet().forEach(target -> in.get(target).remove(state));
  }

  private static Expr followedByLoop(Expr before, Expr loop) {
    List<Expr> items = Exprs.items(before);
    int last = items.size() - 1;
    if (last >= 0 && items.get(last).equals(loop)) {
      Expr plus = Exprs.repeat(loop, 1, Expr.Repeat.UNBOUNDED, false);
      return Exprs.sequence(Exprs.sequence(items.subList(0, last)), plus);
    }
    return Exprs.sequence(before, Exprs.star(loop));
  }

  private void connect(int from, int to, Label label) {
    in.get(to).add(from);
    if (out.get(from).merge(to, label, StateElimination::either).size() > MAX_SETS) {
      throw new TooComplexException("the only pattern found for it is too long");
    }
  }

  private static Label either(Label first, Label second) {
    return new Label(either(first.expr(), second.expr()), first.size() + second.size());
  }

  /** A choice, with what its two options start with taken out. */
  private static Expr either(Expr first, Expr second) {
    List<Expr> left = Exprs.items(first);
    List<Expr> right = Exprs.items(second);
    int same = 0;
    while (same < Math.min(left.size(), right.size()) && left.get(same).equals(right.get(same))) {
      same++;
    }
    Expr one = Exprs.sequence(left.subList(same, left.size()));
    Expr other = Exprs.sequence(right.subList(same, right.size()));
    Expr rest = one.equals(Exprs.EMPTY) ? Exprs.optional(other) : Exprs.choice(one, other);
    return Exprs.sequence(Exprs.sequence(left.subList(0, same)), rest);
  }
}
