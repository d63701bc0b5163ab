package io.lexenum.processor.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A DFA whose outcomes are effects, as a scanner sees it: token states, and past the cut the
 * lookahead states that say which token ends there.
 *
 * @param dfa has the entry {@code mode * contexts.count() + context} for each mode and context
 */
public record TokenDfa(Dfa dfa, Alphabet alphabet, Contexts contexts) {
  public int modeCount() {
    return dfa.entryCount() / contexts.count();
  }

  public int start(int mode, int context) {
    return dfa.start(mode * contexts.count() + context);
  }

  /** The state that judges a token which ends in this state, or {@link Dfa#NONE}. */
  public int verdict(int state) {
    int last = dfa.runCount(state) - 1;
    return last >= 0 && dfa.last(state, last) == alphabet.cut()
        ? dfa.target(state, last)
        : Dfa.NONE;
  }

  /** Whether the outcome of a state past the cut stands, whatever follows. */
  public boolean isCertain(int state) {
    return dfa.isCertain(state, alphabet);
  }

  /** The effect of a token that ends in this state whatever follows, or {@link Dfa#NONE}. */
  public int accepted(int state) {
    int verdict = verdict(state);
    return verdict != Dfa.NONE && isCertain(verdict) ? dfa.outcome(verdict) : Dfa.NONE;
  }

  /** The lookahead states. */
  public BitSet statesPastCut() {
    BitSet found = new BitSet();
    Ints open = new Ints();
    for (int state = 0; state < dfa.size(); state++) {
      open.add(verdict(state));
    }
    while (open.size() > 0) {
      int state = open.removeLast();
      if (state != Dfa.NONE && !found.get(state)) {
        found.set(state);
        for (int run = 0; run < dfa.runCount(state); run++) {
          open.add(dfa.target(state, run));
        }
      }
    }
    return found;
  }

  /** For each state, the effect that the least further input leads to. */
  public int[] nearestEffects() {
    Predecessors predecessors = new Predecessors(dfa);
    int[] nearest = new int[dfa.size()];
    Ints queue = new Ints();
    for (int state = 0; state < nearest.length; state++) {
      nearest[state] = dfa.outcome(state);
      if (nearest[state] != Dfa.NONE) {
        queue.add(state);
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      int state = queue.get(i);
      for (int run = 0; run < predecessors.count(state); run++) {
        int source = Predecessors.source(predecessors.run(state, run));
        if (nearest[source] == Dfa.NONE) {
          nearest[source] = nearest[state];
          queue.add(source);
        }
      }
    }
    return nearest;
  }

  /** Merges the contexts that start alike in every mode, as they do for a trailing {@code \b}. */
  TokenDfa withFewestContexts() {
    Contexts fewest = new Contexts(alphabet, symbol -> startsIn(contexts.after(symbol)));
    int[] starts = new int[modeCount() * fewest.count()];
    for (int entry = 0; entry < starts.length; entry++) {
      int context = contexts.after(fewest.example(entry % fewest.count()));
      starts[entry] = start(entry / fewest.count(), context);
    }
    return new TokenDfa(dfa.withStarts(starts), alphabet, fewest);
  }

  private List<Integer> startsIn(int context) {
    List<Integer> starts = new ArrayList<>();
    for (int mode = 0; mode < modeCount(); mode++) {
      starts.add(start(mode, context));
    }
    return starts;
  }
}
