package io.lexenum.migrate.pattern;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set of texts, as a minimal DFA. Two languages are equal if they hold the same texts. A text
 * that must reach the end of the input has the symbol {@link #END} after it.
 */
public final class Language {
  static final int END = Character.MAX_CODE_POINT + 1;
  private static final int MAX_STATES = 10_000;
  private static final int NONE = -1;

  /** Minimizing looks at every state in each round, and a long chain needs a round for each. */
  private static final int MAX_STATES_LOOKED_AT = 2_000_000;

  /** Which of the texts that fit an expression it can match. A lexer takes the longest of them. */
  public enum Meaning {
    /** Every one. */
    ALL,
    /** Java's, with a lazy quantifier: a match ends every way that comes later in order. */
    FIRST,
    /** ANTLR's: a match ends only those later ways that have passed a lazy quantifier. */
    ANTLR
  }

  /** A deterministic automaton whose states are found by walking it. */
  interface Machine<S> {
    S start();

    /** Sets that hold every symbol with a move, and tell apart those with different moves. */
    List<CodePointSet> sets(S state);

    @Nullable S step(S state, int symbol);

    boolean accepts(S state);
  }

  /** For each state, the symbols that lead to each target. State 0 is the start. */
  final List<Map<Integer, CodePointSet>> edges;

  final BitSet accepting;

  private Language(List<Map<Integer, CodePointSet>> edges, BitSet accepting) {
    this.edges = edges;
    this.accepting = accepting;
  }

  public static Language of(Expr expr) {
    return of(expr, Meaning.ALL);
  }

  public static Language of(Expr expr, Meaning meaning) {
    return explore(new Threads(expr, meaning)).minimal();
  }

  /** What an expression matches as a Lexenum pattern, if its lookaround holds. */
  public static Language ofPattern(Expr expr) {
    return of(expr, Exprs.isLazy(expr) ? Meaning.FIRST : Meaning.ALL);
  }

  public boolean isEmpty() {
    return accepting.isEmpty();
  }

  public boolean contains(String text) {
    int state = 0;
    for (int codePoint : text.codePoints().toArray()) {
      state = step(state, codePoint);
    }
    return accepts(state);
  }

  public Language union(Language other) {
    return combine(other, (mine, theirs) -> mine || theirs);
  }

  public Language intersect(Language other) {
    return combine(other, (mine, theirs) -> mine && theirs);
  }

  public Language minus(Language other) {
    return combine(other, (mine, theirs) -> mine && !theirs);
  }

  public boolean overlaps(Language other) {
    boolean startAlike = !firstSet().intersect(other.firstSet()).isEmpty();
    return (accepts(0) && other.accepts(0)) || (startAlike && !intersect(other).isEmpty());
  }

  /** Every beginning of a text, the whole and the empty one included. */
  public Language prefixes() {
    BitSet all = new BitSet();
    all.set(0, isEmpty() ? 0 : edges.size());
    return new Language(edges, all).minimal();
  }

  /** The texts that match by reaching the end of the input. */
  public Language beforeEnd() {
    BitSet before = new BitSet();
    for (int state = 0; state < edges.size(); state++) {
      before.set(state, accepts(step(state, END)));
    }
    return new Language(edges, before).minimal();
  }

  /** The code points with which a text can start. */
  public CodePointSet firstSet() {
    CodePointSet first =
        edges.get(0).values().stream().reduce(CodePointSet.EMPTY, CodePointSet::union);
    return first.intersect(CodePointSet.ALL);
  }

  /** What all texts start with. */
  public String commonPrefix() {
    StringBuilder prefix = new StringBuilder();
    for (int state = 0; !accepts(state) && edges.get(state).size() == 1; ) {
      CodePointSet set = edges.get(state).values().iterator().next();
      if (set.size() > 1 || set.contains(END)) {
        break;
      }
      prefix.appendCodePoint(set.first(0));
      state = step(state, set.first(0));
    }
    return prefix.toString();
  }

  /** An expression for these texts, with no lazy loop. */
  public Expr toExpr() {
    return new StateElimination(this).run();
  }

  private int step(int state, int symbol) {
    if (state != NONE) {
      for (Map.Entry<Integer, CodePointSet> edge : edges.get(state).entrySet()) {
        if (edge.getValue().contains(symbol)) {
          return edge.getKey();
        }
      }
    }
    return NONE;
  }

  private boolean accepts(int state) {
    return state != NONE && accepting.get(state);
  }

  private Collection<CodePointSet> setsOf(int state) {
    return state == NONE ? List.of() : edges.get(state).values();
  }

  private Language combine(Language other, BiPredicate<Boolean, Boolean> keeps) {
    Machine<List<Integer>> product =
        new Machine<>() {
          @Override
          public List<Integer> start() {
            return List.of(0, 0);
          }

          @Override
          public List<CodePointSet> sets(List<Integer> pair) {
            return Stream.concat(setsOf(pair.get(0)).stream(), other.setsOf(pair.get(1)).stream())
                .toList();
          }

          @Override
          public @Nullable List<Integer> step(List<Integer> pair, int symbol) {
            int mine = Language.this.step(pair.get(0), symbol);
            int theirs = other.step(pair.get(1), symbol);
            boolean hopeless =
                (mine == NONE && !keeps.test(false, true))
                    || (theirs == NONE && !keeps.test(true, false));
            return hopeless ? null : List.of(mine, theirs);
          }

          @Override
          public boolean accepts(List<Integer> pair) {
            return keeps.test(Language.this.accepts(pair.get(0)), other.accepts(pair.get(1)));
          }
        };
    return explore(product).minimal();
  }

  private static <S> Language explore(Machine<S> machine) {
    List<S> states = new ArrayList<>(List.of(machine.start()));
    Map<S, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
    List<Map<Integer, CodePointSet>> edges = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int i = 0; i < states.size(); i++) {
      if (i == MAX_STATES) {
        throw new TooComplexException("its automaton has more than " + MAX_STATES + " states");
      }
      S state = states.get(i);
      Map<Integer, CodePointSet> row = new LinkedHashMap<>();
      for (CodePointSet symbols : partition(machine.sets(state))) {
        S target = machine.step(state, symbols.first(0));
        if (target != null) {
          int number = numbers.computeIfAbsent(target, unseen -> states.size());
          if (number == states.size()) {
            states.add(target);
          }
          row.merge(number, symbols, CodePointSet::union);
        }
      }
      edges.add(row);
      accepting.set(i, machine.accepts(state));
    }
    return new Language(edges, accepting);
  }

  /** The largest sets that none of the given ones divides, by their first members. */
  private static List<CodePointSet> partition(List<CodePointSet> sets) {
    List<CodePointSet> blocks = new ArrayList<>();
    for (CodePointSet set : new LinkedHashSet<>(sets)) {
      List<CodePointSet> split = new ArrayList<>();
      CodePointSet rest = set;
      for (CodePointSet block : blocks) {
        split.add(block.intersect(set));
        split.add(block.minus(set));
        rest = rest.minus(block);
      }
      split.add(rest);
      split.removeIf(CodePointSet::isEmpty);
      blocks = split;
    }
    blocks.sort(Comparator.comparingInt(block -> block.first(0)));
    return blocks;
  }

  /** Moore's algorithm. Walking the groups again numbers them alike for equal languages. */
  private Language minimal() {
    int[] groups = new int[edges.size()];
    BitSet useful = leadingToAMatch();
    Arrays.setAll(groups, state -> useful.get(state) ? 0 : NONE);
    Map<Integer, Integer> examples = new HashMap<>();
    for (int count = NONE, round = 0; count != examples.size(); round++) {
      if (round * edges.size() > MAX_STATES_LOOKED_AT) {
        throw new TooComplexException("its automaton takes too many steps to minimize");
      }
      count = examples.size();
      examples.clear();
      Map<List<Object>, Integer> numbers = new HashMap<>();
      int[] before = groups.clone();
      for (int state : useful.stream().toArray()) {
        List<Object> behaviour = List.of(accepts(state), before[state], row(state, before));
        groups[state] = numbers.computeIfAbsent(behaviour, unseen -> numbers.size());
        examples.putIfAbsent(groups[state], state);
      }
    }
    return explore(
        new Machine<Integer>() {
          @Override
          public Integer start() {
            return 0;
          }

          @Override
          public List<CodePointSet> sets(Integer state) {
            return List.copyOf(row(state, groups).values());
          }

          @Override
          public @Nullable Integer step(Integer state, int symbol) {
            return examples.get(groups[Language.this.step(state, symbol)]);
          }

          @Override
          public boolean accepts(Integer state) {
            return accepting.get(state);
          }
        });
  }

  private Map<Integer, CodePointSet> row(int state, int[] groups) {
    Map<Integer, CodePointSet> row = new HashMap<>();
    edges.get(state).forEach((to, set) -> row.merge(groups[to], set, CodePointSet::union));
    row.remove(NONE);
    return row;
  }

  private BitSet leadingToAMatch() {
    BitSet useful = (BitSet) accepting.clone();
    for (int count = NONE; count != useful.cardinality(); ) {
      count = useful.cardinality();
      for (int state = edges.size() - 1; state >= 0; state--) {
        if (edges.get(state).keySet().stream().anyMatch(useful::get)) {
          useful.set(state);
        }
      }
    }
    return useful;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language that
        && edges.equals(that.edges)
        && accepting.equals(that.accepting);
  }

  @Override
  public int hashCode() {
    return edges.hashCode();
  }
}
