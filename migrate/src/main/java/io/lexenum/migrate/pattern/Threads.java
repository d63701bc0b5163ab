package io.lexenum.migrate.pattern;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs an expression as a list of threads, in the order in which a backtracking matcher would try
 * them. The tools differ only in which threads a match puts an end to. Lookaround always holds.
 */
final class Threads implements Language.Machine<List<Integer>> {
  private static final int MAX_NODES = 200_000;
  private static final int MAX_STEPS = 20_000_000;
  private static final int MATCH = 0;

  /** Reads one symbol of the set, or else forks. Passing a lazy fork marks a thread. */
  private record Node(@Nullable CodePointSet set, List<Integer> next, boolean lazy) {}

  private final List<Node> nodes = new ArrayList<>(List.of(new Node(null, List.of(), false)));
  private final Language.Meaning meaning;
  private final int entry;
  private int steps;

  Threads(Expr expr, Language.Meaning meaning) {
    this.meaning = meaning;
    entry = build(expr, MATCH);
  }

  private int build(Expr expr, int next) {
    Expr it = Exprs.resolved(expr);
    if (it instanceof Expr.Chars chars) {
      return add(new Node(chars.set(), List.of(next), false));
    } else if (it instanceof Expr.End) {
      return add(new Node(CodePointSet.of(Language.END), List.of(next), false));
    } else if (it instanceof Expr.UpTo upTo) {
      return build(meaning == Language.Meaning.FIRST ? upTo.lazy() : upTo.exact(), next);
    } else if (it instanceof Expr.Choice choice) {
      return add(
          new Node(null, choice.options().stream().map(o -> build(o, next)).toList(), false));
    } else if (it instanceof Expr.Repeat repeat) {
      return buildRepeat(repeat, next);
    }
    int start = next;
    if (it instanceof Expr.Sequence sequence) {
      for (int i = sequence.items().size() - 1; i >= 0; i--) {
        start = build(sequence.items().get(i), start);
      }
    }
    return start;
  }

  private int buildRepeat(Expr.Repeat repeat, int next) {
    int start = next;
    if (repeat.max() == Expr.Repeat.UNBOUNDED) {
      start = add(fork(repeat, next, next));
      nodes.set(start, fork(repeat, build(repeat.body(), start), next));
    }
    for (int i = repeat.min(); i < repeat.max(); i++) {
      start = add(fork(repeat, build(repeat.body(), start), next));
    }
    for (int i = 0; i < repeat.min(); i++) {
      start = build(repeat.body(), start);
    }
    return start;
  }

  private static Node fork(Expr.Repeat repeat, int again, int out) {
    return new Node(null, repeat.lazy() ? List.of(out, again) : List.of(again, out), repeat.lazy());
  }

  private int add(Node node) {
    if (nodes.size() == MAX_NODES) {
      throw new TooComplexException("it is too large once its fragments are written out");
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  @Override
  public List<Integer> start() {
    Closure closure = new Closure(false);
    closure.add(entry, meaning == Language.Meaning.FIRST);
    return closure.threads();
  }

  @Override
  public List<CodePointSet> sets(List<Integer> threads) {
    return threads.stream().map(thread -> nodeOf(thread).set()).filter(Objects::nonNull).toList();
  }

  @Override
  public @Nullable List<Integer> step(List<Integer> threads, int symbol) {
    Closure closure = new Closure(symbol == Language.END);
    for (int thread : threads) {
      Node node = nodeOf(thread);
      if (node.set() != null && node.set().contains(symbol)) {
        closure.add(node.next().get(0), thread % 2 == 1);
      }
    }
    return closure.found.isEmpty() ? null : closure.threads();
  }

  @Override
  public boolean accepts(List<Integer> threads) {
    return threads.contains(MATCH);
  }

  /** A thread is twice its node, plus one if it gives way to a match before it. */
  private Node nodeOf(int thread) {
    return nodes.get(thread / 2);
  }

  private final class Closure {
    private final boolean atEnd;
    private final Set<Integer> seen = new HashSet<>();
    private final List<Integer> found = new ArrayList<>();
    private boolean matched;

    Closure(boolean atEnd) {
      this.atEnd = atEnd;
    }

    void add(int index, boolean gaveWay) {
      if (++steps > MAX_STEPS) {
        throw new TooComplexException("its automaton takes too many steps to build");
      }
      Node node = nodes.get(index);
      boolean givesWay = gaveWay || (node.lazy() && meaning == Language.Meaning.ANTLR);
      int thread = index == MATCH ? MATCH : 2 * index + (givesWay ? 1 : 0);
      if (!seen.add(thread)) {
        return;
      }
      CodePointSet set = node.set();
      if (index == MATCH) {
        matched = true;
        found.add(thread);
      } else if (set == null || (atEnd && set.contains(Language.END))) {
        node.next().forEach(next -> add(next, givesWay));
      } else if (!atEnd && !(matched && givesWay)) {
        found.add(thread);
      }
    }

    List<Integer> threads() {
      if (meaning == Language.Meaning.ALL) {
        Collections.sort(found);
      }
      return found;
    }
  }
}
