package io.lexenum.processor.automata;

import java.util.BitSet;
import java.util.List;

/** Which patterns of one mode are subsets of which: those whose every accept set has the other. */
final class Specificity {
  private final BitSet[] supersets;
  private final BitSet[] wider;
  private final BitSet[] narrower;

  /** From the accept sets that the mode can reach, given by their indices. */
  Specificity(int patterns, List<Integer> outcomes, List<List<Integer>> acceptSets) {
    supersets = emptySets(patterns);
    for (int outcome : outcomes) {
      BitSet together = new BitSet();
      for (int pattern : acceptSets.get(outcome)) {
        together.set(pattern);
      }
      for (int pattern : acceptSets.get(outcome)) {
        // A pattern that was seen before is among its own supersets.
        if (supersets[pattern].isEmpty()) {
          supersets[pattern].or(together);
        } else {
          supersets[pattern].and(together);
        }
      }
    }
    wider = emptySets(patterns);
    narrower = emptySets(patterns);
    for (int part = 0; part < patterns; part++) {
      BitSet wholes = supersets[part];
      for (int whole = wholes.nextSetBit(0); whole >= 0; whole = wholes.nextSetBit(whole + 1)) {
        if (!supersets[whole].get(part)) {
          wider[part].set(whole);
          narrower[whole].set(part);
        }
      }
    }
  }

  private static BitSet[] emptySets(int count) {
    BitSet[] sets = new BitSet[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new BitSet(0);
    }
    return sets;
  }

  boolean isSubset(int part, int whole) {
    return supersets[part].get(whole);
  }

  /** The proper supersets of a pattern. */
  BitSet widerThan(int pattern) {
    return wider[pattern];
  }

  /** The proper subsets of a pattern. */
  BitSet narrowerThan(int pattern) {
    return narrower[pattern];
  }
}
