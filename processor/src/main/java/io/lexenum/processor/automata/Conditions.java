package io.lexenum.processor.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Demands on the rest of the input that lookaheads have made and that are not yet settled.
 *
 * <p>A condition is a state of a lookahead's DFA, perhaps negated. A sorted list of conditions
 * stands for all of them together, and null for a demand that cannot be met.
 */
final class Conditions {
  static final List<Integer> NO_DEMAND = List.of();

  private static final int TRUE = -2;
  private static final int FALSE = TRUE ^ 1;

  private final Alphabet alphabet;

  // For each state of each DFA that was added: the DFA, and the number here of its state 0.
  private final List<Dfa> automata = new ArrayList<>();
  private final Ints bases = new Ints();

  Conditions(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  /** Adds a minimal DFA. Gives the condition at each of its entries. */
  int[] add(Dfa dfa) {
    int base = automata.size();
    for (int state = 0; state < dfa.size(); state++) {
      automata.add(dfa);
      bases.add(base);
    }
    int[] starts = new int[dfa.entryCount()];
    Arrays.setAll(starts, entry -> condition(dfa, base, dfa.start(entry)));
    return starts;
  }

  private int condition(Dfa dfa, int base, int state) {
    return state == Dfa.NONE ? FALSE : dfa.isCertain(state, alphabet) ? TRUE : 2 * (base + state);
  }

  static int not(int condition) {
    return condition ^ 1;
  }

  static @Nullable List<Integer> and(@Nullable List<Integer> demand, int condition) {
    if (demand == null || condition == FALSE || demand.contains(not(condition))) {
      return null;
    }
    int at = Collections.binarySearch(demand, condition);
    if (condition == TRUE || at >= 0) {
      return demand;
    }
    List<Integer> both = new ArrayList<>(demand);
    both.add(-at - 1, condition);
    return both;
  }

  /** What is left of a demand after a symbol. */
  @Nullable List<Integer> step(List<Integer> demand, int symbol) {
    List<Integer> left = NO_DEMAND;
    for (int condition : demand) {
      Dfa dfa = automata.get(condition / 2);
      int base = bases.get(condition / 2);
      int next = condition(dfa, base, dfa.step(condition / 2 - base, symbol));
      left = and(left, next ^ (condition & 1));
    }
    return left;
  }

  boolean holdsAtEnd(List<Integer> demand) {
    for (int condition : demand) {
      int state = condition / 2 - bases.get(condition / 2);
      if ((automata.get(condition / 2).outcome(state) != Dfa.NONE) != (condition % 2 == 0)) {
        return false;
      }
    }
    return true;
  }

  /** Marks each symbol at which a demand may step differently than at the one before. */
  void markBoundaries(List<Integer> demand, BitSet boundaries) {
    for (int condition : demand) {
      Dfa dfa = automata.get(condition / 2);
      int state = condition / 2 - bases.get(condition / 2);
      for (int run = 0; run < dfa.runCount(state); run++) {
        boundaries.set(dfa.first(state, run));
        boundaries.set(dfa.last(state, run) + 1);
      }
    }
  }
}
