package io.lexenum.migrate.draft;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.Resolution;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Who beats whom under the grammar's order, whatever the guards say. Where a guard says no, the
 * rules behind it compete. So the guarded rules step back one after the other, the earliest first,
 * and the ties are settled again each time.
 */
final class Contests {
  final Set<Resolution.Win> wins = new LinkedHashSet<>();

  /** By index, the rules that no guard can let win. */
  final Map<Integer, Resolution.Shadowed> dead = new TreeMap<>();

  /** For each guard, the rules that would never win if it always said yes. */
  final Map<Guard, Set<Rule>> hidden = new LinkedHashMap<>();

  /** The guards of the rules that match some text which no other rule does. */
  final Set<Guard> needed = new HashSet<>();

  private final List<Rule> rules;
  private final BitSet steppedBack = new BitSet();

  Contests(List<Rule> rules, AutomatonStages stages) {
    this.rules = rules;
    int[] priorities = stages.ties().priorities();
    count(stages.resolution());
    for (int i = 0; i < rules.size(); i++) {
      Guard guard = rules.get(i).guard;
      if (guard != null) {
        steppedBack.set(i);
        priorities[i] = i - 2 * rules.size();
        if (!count(stages.ties().under(priorities)).containsKey(i)) {
          needed.add(guard);
        }
      }
    }
    dead.values()
        .removeIf(
            it -> it.byLength() && it.winners().stream().anyMatch(i -> rules.get(i).guard != null));
    hidden.values().forEach(losers -> dead.keySet().forEach(i -> losers.remove(rules.get(i))));
  }

  /** Takes in one settlement, and gives those who never win in it. */
  private Map<Integer, Resolution.Shadowed> count(Resolution resolution) {
    for (Resolution.Win win : resolution.wins()) {
      if (!steppedBack.get(win.winner()) && !steppedBack.get(win.loser())) {
        wins.add(win);
      }
    }
    dead.keySet().removeIf(rule -> !steppedBack.get(rule));
    Map<Integer, Resolution.Shadowed> shadows = new HashMap<>();
    for (Resolution.Shadowed shadowed : resolution.unreachable()) {
      shadows.put(shadowed.loser(), shadowed);
      if (!steppedBack.get(shadowed.loser())) {
        dead.put(shadowed.loser(), shadowed);
        shadowed
            .winners()
            .forEach(winner -> noteHidden(rules.get(shadowed.loser()), rules.get(winner).guard));
      }
    }
    return shadows;
  }

  private void noteHidden(Rule loser, @Nullable Guard guard) {
    // A rule with the same predicates loses whatever they say.
    if (guard != null
        && !loser.auxiliary
        && (loser.guard == null || !loser.guard.predicates.containsAll(guard.predicates))) {
      hidden.computeIfAbsent(guard, unseen -> new LinkedHashSet<>()).add(loser);
    }
  }
}
