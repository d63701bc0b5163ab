package io.lexenum.processor.automata;

import java.util.BitSet;

/** Drops the states that cannot be reached, and those from which nothing can be accepted. */
final class Pruner {
  private Pruner() {}

  static Dfa prune(Dfa dfa) {
    BitSet accepting = new BitSet();
    for (int state = 0; state < dfa.size(); state++) {
      accepting.set(state, dfa.outcome(state) != Dfa.NONE);
    }
    BitSet live = new Predecessors(dfa).leadingTo(accepting);
    int[] groups = new int[dfa.size()];
    for (int state = 0; state < groups.length; state++) {
      groups[state] = live.get(state) ? state : Dfa.NONE;
    }
    return dfa.quotient(groups);
  }
}
