package io.lexenum.migrate.antlr;

import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.Printer;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule that nests in one of the three shapes for which a count gives ANTLR's match.
 *
 * <ul>
 *   <li>A comment: {@code '(*' (COMMENT | .)*? '*)'}, which may also end at {@code EOF}.
 *   <li>Brackets: {@code '(' (ARGUMENTS | ~[()])* ')'}.
 *   <li>A fence: {@code '=' FENCE '=' | '[' .*? ']'}.
 * </ul>
 *
 * @param opener what each match starts with, and what must be there before the call is made
 * @param open the delimiter at the end of the opener
 * @param shortest for a comment, its text up to the first closer. Where that matches the rule does
 *     too, and is no shorter. Null for a shape that can still fail
 * @param call Java that reads the rule from the start of the token, and tells whether it matched
 * @param takesAnything whether only the end of input can make it break off
 */
record Counting(
    Expr opener,
    String open,
    @Nullable Expr shortest,
    String call,
    Set<Helper> helpers,
    boolean takesAnything) {
  private static final int MAX_RANGES = 8;

  /** Null if it has no such shape. */
  static @Nullable Counting of(Expr way, Nests nests) {
    List<Expr> items = Exprs.items(way);
    List<Expr> nesting = items.stream().filter(nests::in).toList();
    if (nesting.size() != 1 || !nests.isCall(nesting.get(0))) {
      return null;
    }
    int at = items.indexOf(nesting.get(0));
    Expr lead = Exprs.sequence(items.subList(0, at));
    if (Exprs.isLazy(lead) || Exprs.looksAround(way) || Exprs.contains(lead, Exprs.END::equals)) {
      return null;
    }
    Shapes shapes = new Shapes(nests, Exprs.resolved(items.get(at)), lead);
    List<Expr> tail = items.subList(at + 1, items.size());
    Counting fence = shapes.fence(tail);
    return fence != null || !tail.isEmpty() ? fence : shapes.delimited();
  }

  /** The callback of {@link #shortest}. Most comments hold no other, and are not read again. */
  List<String> afterShortest() {
    return List.of("if (opensTwice(cursor, " + quoted(open) + ")) {", "  " + call + ";", "}");
  }

  /** The body of a rule that calls itself, and what comes before it in the token. */
  private record Shapes(Nests nests, Expr body, Expr lead) {
    @Nullable Counting delimited() {
      List<Expr> items = Exprs.items(body);
      int at = items.stream().takeWhile(it -> !nests.in(it)).toList().size();
      if (!(items.get(at) instanceof Expr.Repeat loop && isStar(loop))) {
        return null;
      }
      List<Expr> inner = Exprs.options(Exprs.resolved(loop.body()));
      List<Expr.Chars> plain = row(Exprs.choice(inner.stream().filter(it -> !isSelf(it)).toList()));
      Expr closer = Exprs.sequence(items.subList(at + 1, items.size()));
      List<Expr> closers =
          Exprs.options(closer).stream().filter(it -> !it.equals(Exprs.END)).toList();
      String open = text(items.subList(0, at));
      String close = text(List.of(Exprs.choice(closers)));
      if (plain == null || plain.size() != 1 || open == null || close == null || hides(open)) {
        return null;
      }
      CodePointSet set = plain.get(0).set();
      CodePointSet delimiters = CodePointSet.anyOf(open + close);
      CodePointSet fitting = set.union(delimiters);
      boolean anything = fitting.equals(CodePointSet.ALL);
      if (fitting.rangeCount() > MAX_RANGES || open.contains(close)) {
        return null;
      }
      String arguments = "(cursor, " + quoted(open, close) + ", c -> " + test(fitting) + ")";
      Expr opener = Exprs.sequence(lead, Exprs.text(open));
      String count = "closeNested" + arguments;
      Set<Helper> counter = Set.of(Helper.CLOSE_NESTED);
      boolean orEnd = Exprs.options(closer).contains(Exprs.END);
      if (set.equals(fitting) && loop.lazy() && isSelf(inner.get(0)) && !overlapsItself(close)) {
        Expr text = Exprs.repeat(new Expr.Chars(set), 0, Expr.Repeat.UNBOUNDED, true);
        Expr shortest = Exprs.sequence(opener, text, closer);
        if (!orEnd) {
          Set<Helper> helpers = Set.of(Helper.CLOSE_NESTED, Helper.CLOSE_COMMENT);
          return new Counting(
              opener, open, shortest, "closeComment" + arguments, helpers, anything);
        }
        return anything ? new Counting(opener, open, shortest, count, counter, true) : null;
      }
      boolean brackets =
          (open + close).codePoints().count() == 2 && set.intersect(delimiters).isEmpty();
      return brackets && !orEnd ? new Counting(opener, open, null, count, counter, anything) : null;
    }

    /** Whether the first opener in the token may not be the one that counts. */
    private boolean hides(String open) {
      Expr early = Exprs.sequence(Exprs.ANY_TEXT, Exprs.text(open), Exprs.ANY, Exprs.ANY_TEXT);
      return Language.of(Exprs.sequence(lead, Exprs.text(open))).overlaps(Language.of(early));
    }

    @Nullable Counting fence(List<Expr> after) {
      List<Expr> options = Exprs.options(body);
      if (options.size() != 2) {
        return null;
      }
      int nesting = nests.in(options.get(0)) ? 0 : 1;
      List<Expr> outer = Exprs.items(options.get(nesting));
      List<Expr> inner = Exprs.items(options.get(1 - nesting));
      int call = outer.stream().takeWhile(it -> !isSelf(it)).toList().size();
      int loop = inner.indexOf(Exprs.repeat(Exprs.ANY, 0, Expr.Repeat.UNBOUNDED, true));
      if (call == outer.size() || loop < 0) {
        return null;
      }
      String bar = text(outer.subList(0, call));
      String open = text(inner.subList(0, loop));
      String close = text(inner.subList(loop + 1, inner.size()));
      String tail = after.isEmpty() ? "" : text(after);
      List<Expr.Chars> before = row(lead);
      if (bar == null || open == null || close == null || tail == null || before == null) {
        return null;
      }
      // With a closer among the bars, the search for the end would go over text again.
      if (!bar.equals(text(outer.subList(call + 1, outer.size())))
          || bar.codePointAt(0) == open.codePointAt(0)
          || bar.indexOf(close.codePointAt(0)) >= 0) {
        return null;
      }
      return new Counting(
          Exprs.sequence(lead, Exprs.star(Exprs.text(bar)), Exprs.text(open)),
          open,
          null,
          "closeFence(cursor, " + before.size() + ", " + quoted(bar, open, close, tail) + ")",
          Set.of(Helper.CLOSE_FENCE),
          true);
    }

    private boolean isSelf(Expr expr) {
      return expr instanceof Expr.Ref && Exprs.resolved(expr).equals(body);
    }

    private @Nullable List<Expr.Chars> row(Expr expr) {
      return nests.in(expr) ? null : Exprs.row(expr);
    }

    private @Nullable String text(List<Expr> items) {
      Expr expr = Exprs.sequence(items);
      Printer.Literal literal = nests.in(expr) ? null : new Printer(false).literal(expr);
      return literal == null || literal.ignoreCase() ? null : literal.text();
    }
  }

  private static boolean isStar(Expr.Repeat loop) {
    return loop.min() == 0 && loop.max() == Expr.Repeat.UNBOUNDED;
  }

  private static boolean overlapsItself(String text) {
    return IntStream.range(1, text.length()).anyMatch(i -> text.startsWith(text.substring(i)));
  }

  private static String quoted(String... texts) {
    return Stream.of(texts).map(it -> JavaText.toAscii(JavaText.quote(it))).collect(joining(", "));
  }

  /** Java that tells whether {@code c} is in a set. */
  private static String test(CodePointSet set) {
    return set.equals(CodePointSet.ALL)
        ? "true"
        : IntStream.range(0, set.rangeCount())
            .mapToObj(
                i ->
                    set.first(i) == set.last(i)
                        ? "c == 0x%x".formatted(set.first(i))
                        : "(c >= 0x%x && c <= 0x%x)".formatted(set.first(i), set.last(i)))
            .collect(joining(" || "));
  }
}
