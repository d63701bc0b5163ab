package io.lexenum.migrate.pattern;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds expressions in their simplest form, and answers plain questions about them. */
public final class Exprs {
  public static final Expr EMPTY = new Expr.Sequence(List.of());
  public static final Expr NOTHING = new Expr.Choice(List.of());
  public static final Expr END = new Expr.End();
  public static final Expr ANY = new Expr.Chars(CodePointSet.ALL);
  public static final Expr ANY_TEXT = star(ANY);

  /** Lexenum's limit. A higher count becomes several in a row. */
  private static final int MAX_COUNT = 1000;

  private Exprs() {}

  public static Expr text(String text) {
    return sequence(
        text.codePoints()
            .<Expr>mapToObj(c -> new Expr.Chars(CodePointSet.of(c), c, List.of()))
            .toList());
  }

  public static Expr sequence(Expr... items) {
    return sequence(List.of(items));
  }

  public static Expr sequence(List<Expr> items) {
    List<Expr> flat = new ArrayList<>();
    items.forEach(item -> flat.addAll(items(item)));
    if (flat.contains(NOTHING)) {
      return NOTHING;
    }
    return flat.size() == 1 ? flat.get(0) : new Expr.Sequence(List.copyOf(flat));
  }

  public static Expr choice(Expr... options) {
    return choice(List.of(options));
  }

  public static Expr choice(List<Expr> options) {
    List<Expr> flat = new ArrayList<>();
    options.forEach(option -> flat.addAll(options(option)));
    int last = flat.size() - 1;
    if (last > 0 && flat.get(last).equals(EMPTY)) {
      return optional(choice(flat.subList(0, last)));
    }
    return last == 0 ? flat.get(0) : new Expr.Choice(List.copyOf(flat));
  }

  public static Expr repeat(Expr body, int min, int max, boolean lazy) {
    if (body.equals(NOTHING) || body.equals(EMPTY) || max == 0) {
      return min == 0 ? EMPTY : body;
    }
    if (Math.max(min, max) > MAX_COUNT) {
      int least = Math.min(min, MAX_COUNT);
      int more = max == Expr.Repeat.UNBOUNDED ? max : max - MAX_COUNT;
      return sequence(repeat(body, least, MAX_COUNT, lazy), repeat(body, min - least, more, lazy));
    }
    return min == 1 && max == 1 ? body : new Expr.Repeat(body, min, max, lazy);
  }

  public static Expr star(Expr body) {
    return repeat(body, 0, Expr.Repeat.UNBOUNDED, false);
  }

  public static Expr optional(Expr body) {
    if (body instanceof Expr.Repeat repeat && repeat.min() <= 1 && !repeat.lazy()) {
      return repeat(repeat.body(), 0, repeat.max(), false);
    }
    return repeat(body, 0, 1, false);
  }

  public static List<Expr> items(Expr expr) {
    return expr instanceof Expr.Sequence sequence ? sequence.items() : List.of(expr);
  }

  public static List<Expr> options(Expr expr) {
    return expr instanceof Expr.Choice choice ? choice.options() : List.of(expr);
  }

  /** The direct parts of an expression. A fragment's body is not among them. */
  public static List<Expr> parts(Expr expr) {
    if (expr instanceof Expr.Sequence sequence) {
      return sequence.items();
    } else if (expr instanceof Expr.Choice choice) {
      return choice.options();
    } else if (expr instanceof Expr.Repeat repeat) {
      return List.of(repeat.body());
    } else if (expr instanceof Expr.Ahead ahead) {
      return List.of(ahead.body());
    }
    return expr instanceof Expr.UpTo upTo ? List.of(upTo.lazy()) : List.of();
  }

  /** The same expression with each direct part changed. */
  public static Expr map(Expr expr, UnaryOperator<Expr> change) {
    if (expr instanceof Expr.Sequence sequence) {
      return sequence(sequence.items().stream().map(change).toList());
    } else if (expr instanceof Expr.Choice choice) {
      return choice(choice.options().stream().map(change).toList());
    } else if (expr instanceof Expr.Repeat it) {
      return repeat(change.apply(it.body()), it.min(), it.max(), it.lazy());
    }
    return expr instanceof Expr.Ahead ahead ? new Expr.Ahead(change.apply(ahead.body())) : expr;
  }

  /** Whether some part passes a test, inside fragments too. */
  public static boolean contains(Expr expr, Predicate<Expr> test) {
    return contains(expr, test, new HashSet<>());
  }

  private static boolean contains(Expr expr, Predicate<Expr> test, Set<Fragment> seen) {
    if (test.test(expr)) {
      return true;
    }
    if (expr instanceof Expr.Ref ref) {
      return seen.add(ref.fragment()) && contains(ref.fragment().body, test, seen);
    }
    for (Expr part : parts(expr)) {
      if (contains(part, test, seen)) {
        return true;
      }
    }
    return false;
  }

  /** The fragments that an expression uses, directly or through others. */
  public static Set<Fragment> fragments(Expr expr) {
    Set<Fragment> seen = new LinkedHashSet<>();
    contains(expr, part -> false, seen);
    return seen;
  }

  public static boolean isLazy(Expr expr) {
    return contains(expr, part -> part instanceof Expr.Repeat repeat && repeat.lazy());
  }

  public static boolean looksAround(Expr expr) {
    return contains(expr, part -> part instanceof Expr.Assertion || part instanceof Expr.Ahead);
  }

  /** Replaces each part that passes a test. Fragments that hold such a part are written out. */
  public static Expr replace(Expr expr, Predicate<Expr> test, UnaryOperator<Expr> change) {
    if (test.test(expr)) {
      return change.apply(expr);
    }
    if (expr instanceof Expr.Ref ref) {
      return contains(expr, test) ? replace(ref.fragment().body, test, change) : expr;
    }
    return map(expr, part -> replace(part, test, change));
  }

  /** With each {@code ~} in the form that is right wherever it stands. */
  public static Expr exact(Expr expr) {
    return replace(expr, Expr.UpTo.class::isInstance, part -> ((Expr.UpTo) part).exact());
  }

  /** What a name stands for, or the expression itself. */
  public static Expr resolved(Expr expr) {
    return expr instanceof Expr.Ref ref ? resolved(ref.fragment().body) : expr;
  }

  /** Whether there is a way through that consumes nothing. The expression must not nest. */
  public static boolean canBeEmpty(Expr expr) {
    Expr it = resolved(expr);
    if (it instanceof Expr.Sequence sequence) {
      return sequence.items().stream().allMatch(Exprs::canBeEmpty);
    } else if (it instanceof Expr.Repeat repeat) {
      return repeat.min() == 0 || canBeEmpty(repeat.body());
    } else if (it instanceof Expr.Choice || it instanceof Expr.UpTo) {
      return parts(it).stream().anyMatch(Exprs::canBeEmpty);
    }
    return !(it instanceof Expr.Chars);
  }

  /** All that an expression with no lazy loop matches, except the empty text. */
  public static Expr withoutEmpty(Expr expr) {
    if (!canBeEmpty(expr)) {
      return expr;
    }
    Expr it = resolved(expr);
    if (it instanceof Expr.Choice) {
      return map(it, Exprs::withoutEmpty);
    }
    if (it instanceof Expr.Repeat repeat) {
      return repeat(withoutEmpty(repeat.body()), 1, repeat.max(), false);
    }
    List<Expr> options = new ArrayList<>();
    List<Expr> items = it instanceof Expr.Sequence sequence ? sequence.items() : List.of();
    Expr tests = EMPTY;
    for (int first = 0; first < items.size(); first++) {
      Expr rest = sequence(items.subList(first + 1, items.size()));
      options.add(sequence(tests, withoutEmpty(items.get(first)), rest));
      tests = sequence(tests, whereEmpty(items.get(first)));
    }
    return choice(options);
  }

  /** The tests under which an expression matches the empty text. */
  private static Expr whereEmpty(Expr expr) {
    Expr it = resolved(expr);
    if (it instanceof Expr.Repeat repeat) {
      return repeat.min() == 0 ? EMPTY : whereEmpty(repeat.body());
    }
    Expr tests = it instanceof Expr.Chars ? NOTHING : map(it, Exprs::whereEmpty);
    return tests instanceof Expr.Repeat || options(tests).contains(EMPTY) ? EMPTY : tests;
  }

  /** The sets of an expression that is only characters in a row, or null. */
  public static @Nullable List<Expr.Chars> row(Expr expr) {
    List<Expr.Chars> row = new ArrayList<>();
    return addRow(expr, row) ? row : null;
  }

  private static boolean addRow(Expr expr, List<Expr.Chars> row) {
    Expr it = resolved(expr);
    if (it instanceof Expr.Choice choice && !choice.options().isEmpty()) {
      // ('a' | 'A') is one set too.
      CodePointSet.Builder union = new CodePointSet.Builder();
      for (Expr option : choice.options()) {
        if (!(resolved(option) instanceof Expr.Chars chars)) {
          return false;
        }
        union.add(chars.set());
      }
      it = new Expr.Chars(union.build());
    }
    if (it instanceof Expr.Chars chars) {
      row.add(chars);
      return row.size() <= Printer.MAX_BYTES;
    }
    return it instanceof Expr.Sequence sequence
        && sequence.items().stream().allMatch(item -> addRow(item, row));
  }
}
