package io.lexenum.migrate.antlr;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.TooComplexException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the rules that refer to themselves in a way that no pattern can match. */
final class Nests {
  private static final int MAX_WAYS = 16;

  private final Set<Fragment> recursive = new HashSet<>();

  /** First rewrites the rules that only seem to nest. */
  Nests(Collection<Fragment> fragments) {
    // A rewritten rule has its ways in another order, which matters after a lazy loop.
    Set<Fragment> ordered = new HashSet<>();
    fragments.stream()
        .filter(it -> Exprs.isLazy(it.body))
        .forEach(it -> ordered.addAll(Exprs.fragments(new Expr.Ref(it))));
    List<Fragment> free = fragments.stream().filter(it -> !ordered.contains(it)).toList();
    free.forEach(TailRecursion::toLoop);
    free.stream().filter(Nests::callsItself).forEach(Nests::dropNeedlessCalls);
    fragments.stream().filter(Nests::callsItself).forEach(recursive::add);
  }

  private static boolean callsItself(Fragment rule) {
    return Exprs.fragments(rule.body).contains(rule);
  }

  /** If one level of calls matches no new text, none does, as in {@code '<' (TAG | .)* '>'}. */
  private static void dropNeedlessCalls(Fragment rule) {
    Expr body = rule.body;
    rule.body = Exprs.NOTHING;
    boolean needless = false;
    if (!Exprs.looksAround(body) && Exprs.fragments(body).stream().noneMatch(Nests::callsItself)) {
      rule.body = Exprs.replace(body, new Expr.Ref(rule)::equals, call -> Exprs.NOTHING);
      try {
        needless = Language.of(body).equals(Language.of(rule.body));
      } catch (TooComplexException e) {
        // Then it is not shown.
      }
    }
    if (!needless) {
      rule.body = body;
    }
  }

  boolean in(Expr expr) {
    return Exprs.contains(expr, this::isCall);
  }

  boolean isCall(Expr expr) {
    return expr instanceof Expr.Ref ref && recursive.contains(ref.fragment());
  }

  /** An expression as options, with each choice that leads to a call multiplied out. */
  List<Expr> ways(Expr expr) {
    if (isCall(expr) || !in(expr)) {
      return List.of(expr);
    }
    List<Expr> ways = new ArrayList<>();
    if (expr instanceof Expr.Ref ref) {
      ways.addAll(ways(ref.fragment().body));
    } else if (expr instanceof Expr.Choice choice) {
      choice.options().forEach(option -> ways.addAll(ways(option)));
    } else if (expr instanceof Expr.Repeat repeat && repeat.max() == 1 && !repeat.lazy()) {
      ways.addAll(ways(repeat.body()));
      ways.add(Exprs.EMPTY);
    } else if (expr instanceof Expr.Sequence sequence) {
      ways.add(Exprs.EMPTY);
      for (Expr item : sequence.items()) {
        List<Expr> heads = List.copyOf(ways);
        List<Expr> tails = ways(item);
        if (heads.size() * tails.size() > MAX_WAYS) {
          return List.of(expr);
        }
        ways.clear();
        heads.forEach(head -> tails.forEach(tail -> ways.add(Exprs.sequence(head, tail))));
      }
    }
    return ways.isEmpty() || ways.size() > MAX_WAYS ? List.of(expr) : ways;
  }

  /** A part of what an expression matches: that in which no rule is inside itself. */
  Expr flattened(Expr expr) {
    return flattened(expr, new HashMap<>());
  }

  private Expr flattened(Expr expr, Map<Fragment, Expr> done) {
    if (!in(expr)) {
      return expr;
    }
    if (expr instanceof Expr.Ref ref) {
      if (done.putIfAbsent(ref.fragment(), Exprs.NOTHING) == null) {
        done.put(ref.fragment(), flattened(ref.fragment().body, done));
      }
      return done.getOrDefault(ref.fragment(), Exprs.NOTHING);
    }
    return Exprs.map(expr, part -> flattened(part, done));
  }
}
