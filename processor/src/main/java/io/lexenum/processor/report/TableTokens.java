package io.lexenum.processor.report;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.codegen.plan.Plan;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the tokens that generated code can leave to the slower table. */
final class TableTokens {
  private TableTokens() {}

  /** Each cause that occurs, with the effects of the tokens that it can touch. */
  static List<Map<String, Object>> of(Dfa dfa, Plan plan) {
    return plan.gaps.stream()
        .map(Plan.Gap::cause)
        .distinct()
        .sorted()
        .map(cause -> Map.of("why", why(cause), "effects", effectsPast(dfa, plan, cause)))
        .toList();
  }

  private static String why(Plan.Cause cause) {
    return switch (cause) {
      case TOO_MANY_STATES ->
          "The automaton is too large for one class, so the states far from the start of a token"
              + " have no code. Counted repeats and long alternatives make many states.";
      case LARGE_CYCLE ->
          "A loop has too many states for one method, so only those near its entrance have code."
              + " Fewer alternatives in the loop make it smaller.";
      case TOO_MANY_CLASSES ->
          "The patterns tell more sets of characters outside ASCII apart than a byte can name."
              + " A token with a character of the remaining sets goes through the table.";
    };
  }

  private static Set<Integer> effectsPast(Dfa dfa, Plan plan, Plan.Cause cause) {
    Deque<Integer> open = new ArrayDeque<>();
    plan.gaps.stream().filter(gap -> gap.cause() == cause).forEach(gap -> open.add(gap.state()));
    BitSet seen = new BitSet();
    Set<Integer> effects = new TreeSet<>();
    while (!open.isEmpty()) {
      int state = open.remove();
      if (state != Dfa.NONE && !seen.get(state)) {
        seen.set(state);
        effects.add(dfa.outcome(state));
        for (int run = 0; run < dfa.runCount(state); run++) {
          open.add(dfa.target(state, run));
        }
      }
    }
    effects.remove(Dfa.NONE);
    return effects;
  }
}
