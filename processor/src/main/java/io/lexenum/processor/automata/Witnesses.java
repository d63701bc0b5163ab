package io.lexenum.processor.automata;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Finds shortest inputs that lead to states, and among those the most readable. */
final class Witnesses {
  // The length of the token counts most, then that of the rest, then readability.
  private static final long TOKEN_STEP = 1L << 42;
  private static final long REST_STEP = 1L << 22;

  private final Alphabet alphabet;
  private final Examples examples;
  private final long[] costs;
  private final int[] sources;
  private final int[] symbols;
  private final Map<Integer, Integer> bestByOutcome = new HashMap<>();

  /** Dijkstra's search from the entries of one mode. */
  Witnesses(Dfa dfa, Alphabet alphabet, Contexts contexts, int mode) {
    this.alphabet = alphabet;
    examples = new Examples(alphabet);
    costs = new long[dfa.size()];
    sources = new int[dfa.size()];
    symbols = new int[dfa.size()];
    Arrays.fill(costs, Long.MAX_VALUE);
    boolean[] pastCut = new boolean[dfa.size()];
    TreeSet<Integer> queue =
        new TreeSet<>(
            Comparator.<Integer>comparingLong(state -> costs[state]).thenComparing(state -> state));
    for (int before = Contexts.START; before < alphabet.size(); before++) {
      int start = dfa.start(mode * contexts.count() + contexts.after(before));
      if (start != Dfa.NONE) {
        offer(
            queue,
            start,
            Dfa.NONE,
            before,
            before == Contexts.START ? 0 : 1 + examples.rank(before));
      }
    }
    for (Integer state; (state = queue.pollFirst()) != null; ) {
      bestByOutcome.putIfAbsent(dfa.outcome(state), state);
      for (int run = 0; run < dfa.runCount(state); run++) {
        int target = dfa.target(state, run);
        for (int symbol = dfa.first(state, run); symbol <= dfa.last(state, run); symbol++) {
          boolean cut = symbol == alphabet.cut();
          pastCut[target] = cut || pastCut[state];
          long step = cut ? 0 : (pastCut[state] ? REST_STEP : TOKEN_STEP) + examples.rank(symbol);
          offer(queue, target, state, symbol, costs[state] + step);
        }
      }
    }
  }

  private void offer(Set<Integer> queue, int state, int source, int symbol, long cost) {
    if (cost < costs[state]) {
      queue.remove(state);
      costs[state] = cost;
      sources[state] = source;
      symbols[state] = symbol;
      queue.add(state);
    }
  }

  /** Orders outcomes that can be reached by their shortest inputs. */
  long cost(int outcome) {
    return costs[Objects.requireNonNull(bestByOutcome.get(outcome))];
  }

  Witness of(int outcome) {
    StringBuilder text = new StringBuilder();
    StringBuilder after = new StringBuilder();
    StringBuilder part = after;
    int state = Objects.requireNonNull(bestByOutcome.get(outcome));
    for (; sources[state] != Dfa.NONE; state = sources[state]) {
      if (symbols[state] == alphabet.cut()) {
        part = text;
      } else {
        part.append(examples.text(symbols[state]));
      }
    }
    String before = symbols[state] == Contexts.START ? "" : examples.text(symbols[state]);
    return new Witness(before, text.reverse().toString(), after.reverse().toString());
  }
}
