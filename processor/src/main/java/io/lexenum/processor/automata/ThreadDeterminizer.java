package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.ParsedPattern;
import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a DFA of one pattern that has lookaround or a lazy quantifier, so that later stages need to
 * know of neither.
 *
 * <p>A state is a list of threads: an NFA state, and what the lookaheads on the way there still
 * demand of the input. For a lazy pattern the list is in the order in which a backtracking matcher
 * would try them, and the threads after a match live on only where that match fails.
 */
final class ThreadDeterminizer {
  /** What the automata of one pattern and of its lookaheads share. */
  record Setting(
      Alphabet alphabet, Contexts contexts, Budget budget, int pattern, Conditions conditions) {}

  private record Strand(int state, List<Integer> demand) {
    // Written out because linking a record's own takes a cold JVM longer than most patterns do.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Strand that && state == that.state && demand.equals(that.demand);
    }

    @Override
    public int hashCode() {
      return 31 * state + demand.hashCode();
    }
  }

  /** The NFA state at the end of the pattern. */
  private static final int MATCHED = 0;

  /** The NFA state that reads the rest of the input. */
  private static final int REST = 1;

  /** A thread is several objects, where the budget reckons in ints. */
  private static final int STRAND_COST = 10;

  private static final Comparator<Strand> BY_STATE = Comparator.comparingInt(Strand::state);

  private final Setting setting;
  private final boolean ordered;
  private final boolean cuts;
  private final List<Nfa.State> nfa = new ArrayList<>();
  private final IdentityHashMap<Regex.Ahead, int[]> lookaheads = new IdentityHashMap<>();
  private final BitSet lookbehindBoundaries = new BitSet();
  private final Map<Collection<Strand>, Integer> numbers = new HashMap<>();
  private final List<List<Strand>> states = new ArrayList<>();

  /** No match puts an end to a thread in this NFA state or a higher one. */
  private int firstImmune = Integer.MAX_VALUE;

  private ThreadDeterminizer(Setting setting, boolean ordered, boolean cuts) {
    this.setting = setting;
    this.ordered = ordered;
    this.cuts = cuts;
  }

  /** A minimal DFA for token, cut and rest, with one entry for each context. */
  static Dfa determinize(ParsedPattern pattern, Setting setting) {
    return new ThreadDeterminizer(setting, pattern.lazy(), true).run(pattern.regex());
  }

  /**
   * The same with ANTLR's meaning: a match ends only the later threads that have passed a lazy
   * quantifier. Threads start in an immune copy of the NFA, whose lazy forks lead to the other.
   */
  static Dfa determinizeAsAntlr(Regex regex, Setting setting) {
    ThreadDeterminizer threads = new ThreadDeterminizer(setting, true, true);
    Thompson thompson = threads.startNfa();
    thompson.build(regex, MATCHED);
    List<Nfa.State> forks = thompson.lazyForks;
    int count = forks.size();
    threads.firstImmune = threads.nfa.size();
    int entry = thompson.build(regex, MATCHED);
    for (int i = 0; i < count; i++) {
      forks.get(count + i).empties = forks.get(i).empties;
    }
    return threads.explore(regex, entry);
  }

  private Dfa run(Regex regex) {
    return explore(regex, startNfa().build(regex, cuts ? MATCHED : REST));
  }

  /** Adds {@link #MATCHED} and {@link #REST}. */
  private Thompson startNfa() {
    Alphabet alphabet = setting.alphabet();
    Thompson thompson = new Thompson(nfa, alphabet, setting.budget(), setting.pattern());
    thompson.newState();
    nfa.get(thompson.newState()).edges =
        List.of(new Nfa.Edge(CodePointSet.range(0, alphabet.size() - 1), REST));
    return thompson;
  }

  private Dfa explore(Regex regex, int entry) {
    Alphabet alphabet = setting.alphabet();
    Strand start = new Strand(entry, Conditions.NO_DEMAND);
    Set<CodePointSet> behind = new HashSet<>();
    Syntax.collect(regex, new HashSet<>(), behind);
    behind.forEach(set -> markBoundaries(alphabet.label(set), lookbehindBoundaries));

    int[] starts = new int[setting.contexts().count()];
    for (int context = 0; context < starts.length; context++) {
      starts[context] = number(close(List.of(start), setting.contexts().example(context)));
    }
    List<int[]> rows = new ArrayList<>();
    Ints outcomes = new Ints();
    for (int state = 0; state < states.size(); state++) {
      rows.add(row(states.get(state)));
      outcomes.add(acceptsAtEnd(states.get(state)) ? 0 : Dfa.NONE);
    }
    return Hopcroft.minimize(
        Pruner.prune(new Dfa(rows.toArray(new int[0][]), outcomes.toArray(), starts)));
  }

  private boolean acceptsAtEnd(List<Strand> strands) {
    for (Strand strand : strands) {
      if (strand.state() == REST && setting.conditions().holdsAtEnd(strand.demand())) {
        return true;
      }
    }
    return false;
  }

  private int[] row(List<Strand> strands) {
    int cut = setting.alphabet().cut();
    BitSet boundaries = (BitSet) lookbehindBoundaries.clone();
    boundaries.set(cut);
    List<Strand> afterCut = new ArrayList<>();
    for (Strand strand : strands) {
      setting.conditions().markBoundaries(strand.demand(), boundaries);
      for (Nfa.Edge edge : nfa.get(strand.state()).edges) {
        markBoundaries(edge.label(), boundaries);
      }
      if (strand.state() == MATCHED) {
        afterCut.add(new Strand(REST, strand.demand()));
      }
    }
    Ints row = new Ints();
    for (int symbol = boundaries.nextSetBit(0); symbol < cut; ) {
      int next = boundaries.nextSetBit(symbol + 1);
      Dfa.addRun(row, symbol, next - 1, number(close(step(strands, symbol), symbol)));
      symbol = next;
    }
    Dfa.addRun(row, cut, cut, number(afterCut));
    return row.toArray();
  }

  private static void markBoundaries(CodePointSet label, BitSet boundaries) {
    for (int i = 0; i < label.rangeCount(); i++) {
      boundaries.set(label.first(i));
      boundaries.set(label.last(i) + 1);
    }
  }

  private List<Strand> step(List<Strand> strands, int symbol) {
    spend(strands.size());
    List<Strand> moved = new ArrayList<>();
    for (Strand strand : strands) {
      for (Nfa.Edge edge : nfa.get(strand.state()).edges) {
        if (edge.label().contains(symbol)) {
          add(moved, edge.target(), setting.conditions().step(strand.demand(), symbol));
        }
      }
    }
    return moved;
  }

  private void add(Collection<Strand> strands, int state, @Nullable List<Integer> demand) {
    if (demand != null) {
      spend(STRAND_COST + 2L * demand.size());
      strands.add(new Strand(state, demand));
    }
  }

  /** Follows empty moves depth first, which is the order of preference. */
  private List<Strand> close(List<Strand> strands, int previous) {
    List<Strand> closed = new ArrayList<>();
    Set<Strand> seen = new HashSet<>();
    List<Strand> stack = new ArrayList<>(strands);
    Collections.reverse(stack);
    while (!stack.isEmpty()) {
      Strand strand = stack.remove(stack.size() - 1);
      if (seen.add(strand)) {
        Nfa.State state = nfa.get(strand.state());
        if (state.empties.length == 0) {
          closed.add(strand);
        }
        List<Integer> demand = pass(state.guard, strand.demand(), previous);
        for (int i = state.empties.length - 1; i >= 0; i--) {
          add(stack, state.empties[i], demand);
        }
      }
    }
    return ordered ? yieldToMatches(closed) : closed;
  }

  private @Nullable List<Integer> pass(@Nullable Regex guard, List<Integer> demand, int previous) {
    if (guard instanceof Regex.Behind behind) {
      boolean found = setting.alphabet().label(behind.set()).contains(previous);
      return found != behind.negated() ? demand : null;
    }
    if (guard instanceof Regex.Ahead ahead) {
      int[] starts = lookaheads.get(ahead);
      if (starts == null) {
        starts =
            setting
                .conditions()
                .add(new ThreadDeterminizer(setting, false, false).run(ahead.body()));
        lookaheads.put(ahead, starts);
      }
      int condition = starts[setting.contexts().after(previous)];
      return Conditions.and(demand, ahead.negated() ? Conditions.not(condition) : condition);
    }
    return demand;
  }

  /** Makes each thread demand that every match before it fails, in one of the ways it can. */
  private List<Strand> yieldToMatches(List<Strand> strands) {
    Set<Strand> kept = new LinkedHashSet<>();
    List<List<Integer>> excuses = List.of(Conditions.NO_DEMAND);
    for (Strand strand : strands) {
      if (strand.state() == MATCHED) {
        kept.add(strand);
        excuses = andNot(excuses, strand.demand());
        continue;
      }
      if (strand.state() >= firstImmune) {
        kept.add(strand);
        continue;
      }
      for (List<Integer> excuse : excuses) {
        List<Integer> demand = strand.demand();
        for (int condition : excuse) {
          demand = Conditions.and(demand, condition);
        }
        add(kept, strand.state(), demand);
      }
    }
    return new ArrayList<>(kept);
  }

  private List<List<Integer>> andNot(List<List<Integer>> options, List<Integer> demand) {
    Set<List<Integer>> narrowed = new LinkedHashSet<>();
    for (List<Integer> option : options) {
      for (int condition : demand) {
        spend(STRAND_COST + option.size());
        List<Integer> both = Conditions.and(option, Conditions.not(condition));
        if (both != null) {
          narrowed.add(both);
        }
      }
    }
    return new ArrayList<>(narrowed);
  }

  private int number(List<Strand> strands) {
    if (strands.isEmpty()) {
      return Dfa.NONE;
    }
    Strand certain = new Strand(REST, Conditions.NO_DEMAND);
    List<Strand> state = strands.contains(certain) ? List.of(certain) : strands;
    if (!ordered && state.size() > 1) {
      state.sort(BY_STATE.thenComparing(strand -> strand.demand().hashCode()));
    }
    Integer known = numbers.putIfAbsent(state, states.size());
    if (known != null) {
      return known;
    }
    states.add(state);
    if (states.size() > setting.budget().maxStates + 1L) {
      throw new TooLargeException(TooLargeException.Limit.STATES, setting.pattern());
    }
    return states.size() - 1;
  }

  private void spend(long steps) {
    if (!setting.budget().spend(steps)) {
      throw new TooLargeException(TooLargeException.Limit.WORK, setting.pattern());
    }
  }
}
