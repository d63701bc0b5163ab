package io.lexenum.processor.codegen.plan;

import static io.lexenum.processor.automata.Dfa.NONE;

import io.lexenum.processor.automata.Components;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The cycles in which a scan can go on and on and still fail, such as the body of a comment.
 *
 * <p>Only in those could generated code take quadratic time, by failing over the same input again
 * and again. So before it enters one, it asks the runtime whether a scan has failed in that very
 * loop. If so it leaves the token to the table, which remembers such failures.
 */
final class GuardedLoops {
  /** The runtime has one bit for each. Further loops share them. */
  private static final int NUMBERS = 64;

  private final int[] components;

  /** For each component its number, or {@code NONE} if it is no such cycle. */
  private final int[] numbers;

  GuardedLoops(TokenDfa tokens, Endings endings) {
    Dfa dfa = tokens.dfa();
    BitSet lookaheads = tokens.statesPastCut();
    int[][] successors = new int[dfa.size()][];
    for (int state = 0; state < successors.length; state++) {
      successors[state] =
          new int[lookaheads.get(state) || endings.alwaysEnds(state) ? 0 : dfa.runCount(state)];
      for (int run = 0; run < successors[state].length; run++) {
        successors[state][run] = dfa.target(state, run);
      }
    }
    components = Components.of(successors);
    numbers = new int[components.length];
    Arrays.fill(numbers, NONE);
    int count = 0;
    for (int state = 0; state < successors.length; state++) {
      for (int target : successors[state]) {
        if (components[target] == components[state] && numbers[components[state]] == NONE) {
          numbers[components[state]] = count++ % NUMBERS;
        }
      }
    }
  }

  /** The number of the loop that a state is in, or {@code NONE}. */
  int loopOf(int state) {
    return numbers[components[state]];
  }

  /** The number of the loop that a move enters from outside, or {@code NONE}. */
  int enteredBy(int from, int to) {
    return components[from] == components[to] ? NONE : loopOf(to);
  }

  int[] loopsByState() {
    int[] loops = new int[components.length];
    for (int state = 0; state < loops.length; state++) {
      loops[state] = loopOf(state);
    }
    return loops;
  }
}
