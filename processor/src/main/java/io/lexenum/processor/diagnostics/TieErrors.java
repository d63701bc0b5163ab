package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Resolution;
import io.lexenum.processor.automata.Ties;
import java.util.ArrayList;
import java.util.List;

/** The errors that show only once the patterns are one automaton. */
public final class TieErrors {
  private TieErrors() {}

  public static List<Problem> of(ValidPatterns patterns, Ties ties, Resolution resolution) {
    // Both kinds add their steps to the plan before either reads its numbers.
    PriorityPlan plan = new PriorityPlan(ties, resolution);
    ConflictGroups conflicts = new ConflictGroups(patterns, plan, resolution.conflicts());
    UnreachableErrors unreachable = new UnreachableErrors(patterns, plan, resolution.unreachable());
    List<Problem> problems = new ArrayList<>();
    for (ConflictGroups.Group group : conflicts.all()) {
      problems.add(new ConflictError(patterns, plan, group).problem());
    }
    problems.addAll(unreachable.problems());
    return problems;
  }
}
