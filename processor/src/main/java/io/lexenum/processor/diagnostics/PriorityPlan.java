package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Resolution;
import io.lexenum.processor.automata.Ties;
import io.lexenum.processor.diagnostics.Ranking.Shift;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The priorities that the errors of one enum advise. Each step is tried on the automaton, on top of
 * those before it, and kept only if it brings no new error. So all the advice can be followed at
 * once.
 */
final class PriorityPlan {
  /** What trials may cost in all, in the steps of {@link Ties#cost}: a few seconds. */
  private static final long MAX_WORK = 5_000_000;

  /** What one error advises: the patterns whose priorities it changes. */
  record Step(Shift shift, Set<Integer> changed) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Trial(Shift shift, int[] priorities, int changes) {}

  private final Ties ties;
  private final Ranking written;
  private final List<Step> steps = new ArrayList<>();
  private Ranking current;
  private long work;

  PriorityPlan(Ties ties, Resolution resolution) {
    this.ties = ties;
    written = new Ranking(ties.priorities(), resolution);
    current = written;
  }

  /** How things stand after the steps so far. */
  Ranking current() {
    return current;
  }

  boolean isExhausted() {
    return work > MAX_WORK;
  }

  /** Takes the shift with the fewest changes, or of those the first, that reaches a goal. */
  @Nullable Step take(List<Shift> shifts, Predicate<Ranking> goal) {
    for (Trial trial : byFewestChanges(current, shifts)) {
      Ranking result = rank(trial.priorities);
      if (result.isNoWorseThan(current) && ranksAsAsked(result, trial.shift) && goal.test(result)) {
        Step step = new Step(trial.shift, current.changesTo(trial.priorities).keySet());
        steps.add(step);
        current = result;
        return step;
      }
    }
    return null;
  }

  /** The priorities to write for a step. A later step may move them, so ask after the last. */
  Map<Integer, Integer> changesOf(Step step) {
    Map<Integer, Integer> changes = written.changesTo(current.priorities());
    changes.keySet().retainAll(step.changed);
    return changes;
  }

  /** The patterns that the other steps change. */
  Set<Integer> changedBesides(Step step) {
    Set<Integer> changed = new HashSet<>();
    steps.stream()
        .filter(other -> !other.equals(step))
        .forEach(other -> changed.addAll(other.changed));
    return changed;
  }

  /** The priorities to write in place of a step's, while the other steps stand. Empty if none. */
  Map<Integer, Integer> insteadOf(Step step, List<Shift> shifts) {
    if (isExhausted()) {
      return Map.of();
    }
    Set<Integer> own = new HashSet<>(step.changed);
    own.removeAll(changedBesides(step));
    int[] priorities = current.priorities();
    own.forEach(pattern -> priorities[pattern] = written.priority(pattern));
    Ranking without = steps.size() == 1 ? written : rank(priorities);
    for (Trial trial : byFewestChanges(without, shifts)) {
      Ranking result = rank(trial.priorities);
      if (result.isNoWorseThan(current) && ranksAsAsked(result, trial.shift)) {
        return without.changesTo(trial.priorities);
      }
    }
    return Map.of();
  }

  /** Whether each winner of a shift kept its margin over each loser. Moving along can undo that. */
  private static boolean ranksAsAsked(Ranking ranking, Shift shift) {
    return shift.winners().stream().mapToLong(ranking::priority).min().orElseThrow()
        >= shift.losers().stream().mapToLong(ranking::priority).max().orElseThrow()
            + shift.margin();
  }

  private List<Trial> byFewestChanges(Ranking from, List<Shift> shifts) {
    List<Trial> trials = new ArrayList<>();
    for (Shift shift : isExhausted() ? List.<Shift>of() : shifts) {
      int[] priorities = from.after(shift);
      if (priorities != null) {
        trials.add(new Trial(shift, priorities, from.changesTo(priorities).size()));
      }
    }
    trials.sort(Comparator.comparingInt(Trial::changes));
    return trials;
  }

  private Ranking rank(int[] priorities) {
    Resolution resolution = ties.under(priorities);
    work += ties.cost() + resolution.conflicts().size() + resolution.wins().size();
    return new Ranking(priorities, resolution);
  }

  /** As in {@code give A priority = 1 and B priority = 2.} */
  static String advice(ValidPatterns patterns, Map<Integer, Integer> changes) {
    if (changes.isEmpty()) {
      return "follow the advice of the other errors.";
    }
    List<String> parts = new ArrayList<>();
    changes.forEach((pattern, value) -> parts.add(patterns.name(pattern) + " priority = " + value));
    return "give " + Wording.and(parts) + ".";
  }
}
