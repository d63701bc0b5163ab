package io.lexenum.migrate.antlr;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.Printer;
import io.lexenum.migrate.pattern.TooComplexException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Questions about rules that refer to themselves, which no pattern can match. */
final class Nests {
  /** The two ends of a comment such as {@code '(*' (COMMENT | .)*? '*)'}. */
  record Delimiters(String open, String close) {}

  private final Set<Fragment> recursive = new HashSet<>();

  Nests(Collection<Fragment> fragments) {
    fragments.stream().filter(it -> Exprs.fragments(it.body).contains(it)).forEach(recursive::add);
  }

  boolean in(Expr expr) {
    return Exprs.contains(expr, this::isCall);
  }

  private boolean isCall(Expr expr) {
    return expr instanceof Expr.Ref ref && recursive.contains(ref.fragment());
  }

  /** All that an expression matches and more: past two calls deep, any text will do. */
  Language outline(Expr expr) {
    try {
      return Language.of(unrolled(expr, 2));
    } catch (TooComplexException e) {
      return Language.of(unrolled(expr, 0));
    }
  }

  private Expr unrolled(Expr expr, int depth) {
    Expr anyText = Exprs.sequence(Exprs.ANY_TEXT, Exprs.optional(Exprs.END));
    return Exprs.replace(
        expr,
        this::isCall,
        call -> depth == 0 ? anyText : unrolled(((Expr.Ref) call).fragment().body, depth - 1));
  }

  /** The options of a rule if no two start alike, so that each can stand alone. Else the whole. */
  List<Expr> independentOptions(Expr expr) {
    List<Expr> options = Exprs.options(Exprs.resolved(expr));
    List<String> starts = options.stream().map(it -> outline(it).commonPrefix()).toList();
    for (int i = 0; i < starts.size(); i++) {
      for (int j = 0; j < starts.size(); j++) {
        if (i != j && starts.get(i).startsWith(starts.get(j))) {
          return List.of(expr);
        }
      }
    }
    return options.size() == 1 ? List.of(expr) : options;
  }

  /** The delimiters of an expression that is a plain nested comment, or null. */
  @Nullable Delimiters delimiters(Expr expr) {
    Expr body = Exprs.resolved(expr);
    List<Expr> items = Exprs.items(body);
    for (int i = 1; i < items.size() - 1; i++) {
      if (items.get(i) instanceof Expr.Repeat loop
          && loop.lazy()
          && loop.min() == 0
          && loop.max() == Expr.Repeat.UNBOUNDED) {
        List<Expr> inner = Exprs.options(loop.body()).stream().map(Exprs::resolved).toList();
        String open = text(items.subList(0, i));
        String close = text(items.subList(i + 1, items.size()));
        boolean plain =
            inner.equals(List.of(body, Exprs.ANY))
                && open != null
                && close != null
                && !overlapsItself(close);
        return plain ? new Delimiters(requireNonNull(open), requireNonNull(close)) : null;
      }
    }
    return null;
  }

  private @Nullable String text(List<Expr> items) {
    Expr expr = Exprs.sequence(items);
    Printer.Literal literal = in(expr) ? null : new Printer(false).literal(expr);
    return literal == null || literal.ignoreCase() ? null : literal.text();
  }

  private static boolean overlapsItself(String text) {
    return IntStream.range(1, text.length()).anyMatch(i -> text.startsWith(text.substring(i)));
  }
}
