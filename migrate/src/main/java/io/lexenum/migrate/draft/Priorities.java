package io.lexenum.migrate.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds priorities under which each given winner stays ahead, with as many as possible left at 0.
 *
 * <p>Two rules can both stay at 0 unless a chain of demands puts one strictly above the other. So
 * the rules at 0 are a largest antichain of that order, which a bipartite matching gives
 * (Dilworth).
 */
final class Priorities {
  private static final int NONE = -1;

  private record Demand(int loser, int margin) {}

  private final int count;
  private final List<List<Demand>> demands = new ArrayList<>();
  private final BitSet[] strictlyBelow;

  /** For each rule, the one above it in the matching. */
  private final int[] partners;

  Priorities(int count) {
    this.count = count;
    strictlyBelow = new BitSet[count];
    partners = new int[count];
    for (int rule = 0; rule < count; rule++) {
      demands.add(new ArrayList<>());
    }
  }

  /** The winner, which has the lower index, must not be below the loser, or must be above it. */
  void require(int winner, int loser, boolean strictly) {
    demands.get(winner).add(new Demand(loser, strictly ? 1 : 0));
  }

  int[] solve() {
    closeOrder();
    BitSet atZero = largestAntichain();
    int[] least = new int[count];
    for (int rule = count - 1; rule >= 0; rule--) {
      least[rule] = atZero.get(rule) ? 0 : -count;
      for (Demand demand : demands.get(rule)) {
        least[rule] = Math.max(least[rule], least[demand.loser()] + demand.margin());
      }
    }
    int[] priorities = new int[count];
    Arrays.setAll(priorities, rule -> Math.max(0, least[rule]));
    for (int rule = 0; rule < count; rule++) {
      for (Demand demand : demands.get(rule)) {
        priorities[demand.loser()] =
            Math.min(priorities[demand.loser()], priorities[rule] - demand.margin());
      }
    }
    return priorities;
  }

  private void closeOrder() {
    BitSet[] below = new BitSet[count];
    for (int rule = count - 1; rule >= 0; rule--) {
      below[rule] = new BitSet();
      below[rule].set(rule);
      strictlyBelow[rule] = new BitSet();
      for (Demand demand : demands.get(rule)) {
        below[rule].or(below[demand.loser()]);
        strictlyBelow[rule].or((demand.margin() > 0 ? below : strictlyBelow)[demand.loser()]);
      }
    }
  }

  /** König's construction: what the searches from unmatched rules reach from above only. */
  private BitSet largestAntichain() {
    Arrays.fill(partners, NONE);
    BitSet unmatched = new BitSet();
    for (int rule = 0; rule < count; rule++) {
      unmatched.set(rule, !augment(rule, new BitSet()));
    }
    BitSet reachedBelow = new BitSet();
    unmatched.stream().forEach(rule -> augment(rule, reachedBelow));
    BitSet antichain = (BitSet) unmatched.clone();
    reachedBelow.stream().forEach(rule -> antichain.set(partners[rule]));
    antichain.andNot(reachedBelow);
    return antichain;
  }

  private boolean augment(int rule, BitSet visited) {
    BitSet lower = strictlyBelow[rule];
    for (int other = lower.nextSetBit(0); other >= 0; other = lower.nextSetBit(other + 1)) {
      if (!visited.get(other)) {
        visited.set(other);
        if (partners[other] == NONE || augment(partners[other], visited)) {
          partners[other] = rule;
          return true;
        }
      }
    }
    return false;
  }
}
