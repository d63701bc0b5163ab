package io.lexenum.processor.automata;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts out of a lexer's DFA the part that leads to one effect. */
public final class SingleEffectDfas {
  /** Once the work is spent, only effects with at most so many states still get a DFA. */
  private static final int FEW_STATES = 200;

  private final TokenDfa whole;
  private final Predecessors predecessors;
  private final Map<Integer, Ints> acceptors = new HashMap<>();

  /** What is left to spend, in runs visited. */
  private long work = 3_000_000;

  /** The automaton must be pruned. */
  public SingleEffectDfas(TokenDfa whole) {
    this.whole = whole;
    predecessors = new Predecessors(whole.dfa());
    for (int state = 0; state < whole.dfa().size(); state++) {
      acceptors.computeIfAbsent(whole.dfa().outcome(state), unused -> new Ints()).add(state);
    }
  }

  /** The minimal automaton of one effect, or null if it would cost too much. */
  public @Nullable TokenDfa of(int effect) {
    Map<Integer, Integer> numbers = new HashMap<>();
    Ints states = new Ints();
    for (int state : acceptors.getOrDefault(effect, new Ints()).toArray()) {
      numbers.put(state, states.size());
      states.add(state);
    }
    int limit = work > 0 ? Integer.MAX_VALUE : FEW_STATES;
    for (int i = 0; i < states.size(); i++) {
      int state = states.get(i);
      if (states.size() > limit) {
        return null;
      }
      work -= predecessors.count(state);
      for (int run = 0; run < predecessors.count(state); run++) {
        int source = Predecessors.source(predecessors.run(state, run));
        if (numbers.putIfAbsent(source, states.size()) == null) {
          states.add(source);
        }
      }
    }
    Dfa dfa = whole.dfa();
    int[][] rows = new int[states.size()][];
    int[] outcomes = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int state = states.get(i);
      Ints row = new Ints();
      for (int run = 0; run < dfa.runCount(state); run++) {
        int target = numbers.getOrDefault(dfa.target(state, run), Dfa.NONE);
        Dfa.addRun(row, dfa.first(state, run), dfa.last(state, run), target);
      }
      rows[i] = row.toArray();
      outcomes[i] = dfa.outcome(state) == effect ? effect : Dfa.NONE;
    }
    int[] starts = new int[dfa.entryCount()];
    for (int entry = 0; entry < starts.length; entry++) {
      starts[entry] = numbers.getOrDefault(dfa.start(entry), Dfa.NONE);
    }
    Dfa minimal = Hopcroft.minimize(new Dfa(rows, outcomes, starts));
    return new TokenDfa(minimal, whole.alphabet(), whole.contexts());
  }
}
