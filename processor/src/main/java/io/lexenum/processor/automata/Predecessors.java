package io.lexenum.processor.automata;

import java.util.BitSet;

/** A DFA's runs, indexed by their targets. */
final class Predecessors {
  private final int[] firstOf;
  private final long[] runs;

  Predecessors(Dfa dfa) {
    firstOf = new int[dfa.size() + 1];
    for (int state = 0; state < dfa.size(); state++) {
      for (int run = 0; run < dfa.runCount(state); run++) {
        firstOf[dfa.target(state, run) + 1]++;
      }
    }
    for (int state = 0; state < dfa.size(); state++) {
      firstOf[state + 1] += firstOf[state];
    }
    runs = new long[firstOf[dfa.size()]];
    int[] next = firstOf.clone();
    for (int state = 0; state < dfa.size(); state++) {
      for (int run = 0; run < dfa.runCount(state); run++) {
        runs[next[dfa.target(state, run)]++] = (long) state << 32 | run;
      }
    }
  }

  int count(int target) {
    return firstOf[target + 1] - firstOf[target];
  }

  /** One run into a state, as a number that sorts by source and then by symbol. */
  long run(int target, int index) {
    return runs[firstOf[target] + index];
  }

  /** The given states, and all from which one of them can be reached. */
  BitSet leadingTo(BitSet goals) {
    BitSet found = (BitSet) goals.clone();
    Ints open = new Ints();
    for (int goal = goals.nextSetBit(0); goal >= 0; goal = goals.nextSetBit(goal + 1)) {
      open.add(goal);
    }
    while (open.size() > 0) {
      int state = open.removeLast();
      for (int i = 0; i < count(state); i++) {
        int source = source(run(state, i));
        if (!found.get(source)) {
          found.set(source);
          open.add(source);
        }
      }
    }
    return found;
  }

  static int source(long run) {
    return (int) (run >> 32);
  }
}
