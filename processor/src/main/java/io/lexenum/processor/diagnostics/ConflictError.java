package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Resolution.Conflict;
import io.lexenum.processor.diagnostics.ConflictGroups.Group;
import io.lexenum.processor.diagnostics.PriorityPlan.Step;
import io.lexenum.processor.diagnostics.Ranking.Shift;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Words one group of conflicts. */
final class ConflictError {
  /** A second way is shown only if it is no longer than this. */
  private static final int MAX_OTHER_CHANGES = 6;

  private final ValidPatterns patterns;
  private final PriorityPlan plan;
  private final Group group;

  ConflictError(ValidPatterns patterns, PriorityPlan plan, Group group) {
    this.patterns = patterns;
    this.plan = plan;
    this.group = group;
  }

  Problem problem() {
    Step step = group.step();
    boolean pair = group.conflicts().size() == 1;
    Conflict first = group.conflicts().get(0);
    String text =
        (pair ? pair(first) : several())
            + "\n"
            + (step == null ? group.mend() : priorities(step))
            + Wording.dotHint(
                patterns, pair ? List.of(first.first(), first.second()) : List.of(group.shared()));
    return patterns.problem(pair ? first.second() : group.shared(), Tag.CONFLICT, text);
  }

  private String pair(Conflict conflict) {
    return patterns.name(conflict.first())
        + " and "
        + patterns.name(conflict.second())
        + " both match "
        + where(conflict)
        + ", and nothing says which wins."
        + patterns.listed(conflict.first())
        + patterns.listed(conflict.second());
  }

  private String several() {
    int shared = group.shared();
    List<String> rivals =
        group.conflicts().stream()
            .sorted(Comparator.comparingInt(it -> it.rivalOf(shared)))
            .map(it -> patterns.listed(it.rivalOf(shared)) + ", on " + where(it))
            .toList();
    return patterns.name(shared)
        + ": "
        + patterns.spec(shared).written()
        + " ties with "
        + rivals.size()
        + " other patterns, and nothing says which wins."
        + Wording.firstOf(rivals);
  }

  private String where(Conflict conflict) {
    TokenSet tokenSet = patterns.tokenSet();
    return Wording.input(conflict.witness())
        + Wording.inModes(tokenSet, List.of(tokenSet.modes().get(conflict.mode())));
  }

  private String priorities(Step step) {
    return option(step.shift(), plan.changesOf(step)) + sideEffects() + "\n" + otherWay(step);
  }

  /** The advice with winners and losers swapped. */
  private String otherWay(Step step) {
    String option = swapped(step, group.rivals());
    if (option != null) {
      return option;
    }
    // The advice of other errors may pin some rivals on one side. The rest can still change sides.
    Set<Integer> pinned = new TreeSet<>(group.rivals());
    pinned.retainAll(plan.changedBesides(step));
    Set<Integer> free = new TreeSet<>(group.rivals());
    free.removeAll(pinned);
    option = pinned.isEmpty() || free.isEmpty() ? null : swapped(step, free);
    if (option == null) {
      return "Otherwise change the patterns so that they do not overlap.";
    }
    List<String> names = pinned.stream().map(patterns::name).toList();
    return option
        + " That does not hold against "
        + Wording.and(names)
        + ", which the advice of other errors places.";
  }

  private @Nullable String swapped(Step step, Set<Integer> rivals) {
    Set<Integer> shared = Set.of(group.shared());
    boolean wins = !step.shift().winners().equals(shared);
    Shift raise = wins ? new Shift(shared, rivals, true, 1) : new Shift(rivals, shared, true, 1);
    Shift lower = new Shift(raise.winners(), raise.losers(), false, 1);
    Map<Integer, Integer> changes =
        plan.insteadOf(
            step, raise.winners().size() == 1 ? List.of(raise, lower) : List.of(lower, raise));
    return changes.isEmpty() || changes.size() > MAX_OTHER_CHANGES ? null : option(raise, changes);
  }

  private String option(Shift shift, Map<Integer, Integer> changes) {
    boolean oneWinner = group.conflicts().size() == 1 || shift.winners().contains(group.shared());
    return "If "
        + patterns.name((oneWinner ? shift.winners() : shift.losers()).iterator().next())
        + (oneWinner ? " should win, " : " should lose, ")
        + PriorityPlan.advice(patterns, changes);
  }

  /** The other conflicts that the advice decides, so that it decides none in silence. */
  private String sideEffects() {
    List<String> wins = new ArrayList<>();
    for (Conflict it : group.alsoSettled()) {
      int order =
          Integer.compare(
              plan.current().priority(it.first()), plan.current().priority(it.second()));
      if (order != 0) {
        int winner = order > 0 ? it.first() : it.second();
        wins.add(
            "\n  "
                + patterns.name(winner)
                + " over "
                + patterns.name(it.rivalOf(winner))
                + ", on "
                + where(it));
      }
    }
    return wins.isEmpty() ? "" : " That decides other ties too:" + Wording.firstOf(wins);
  }
}
