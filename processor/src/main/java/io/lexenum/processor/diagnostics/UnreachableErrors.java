package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Resolution.Shadowed;
import io.lexenum.processor.diagnostics.PriorityPlan.Step;
import io.lexenum.processor.diagnostics.Ranking.Shift;
import io.lexenum.processor.spec.PatternSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Words the errors of patterns that never win. Those that one priority hides are one error. */
final class UnreachableErrors {
  /** The first pattern is the one that the error is about. */
  private record Group(List<Shadowed> hidden, @Nullable Step step) {}

  private final ValidPatterns patterns;
  private final PriorityPlan plan;
  private final List<Group> groups = new ArrayList<>();

  UnreachableErrors(ValidPatterns patterns, PriorityPlan plan, List<Shadowed> unreachable) {
    this.patterns = patterns;
    this.plan = plan;
    Map<List<Integer>, List<Shadowed>> byWinners = new LinkedHashMap<>();
    for (Shadowed shadowed : unreachable) {
      if (shadowed.byLength() || shadowed.winners().isEmpty()) {
        groups.add(new Group(List.of(shadowed), null));
      } else {
        byWinners.computeIfAbsent(shadowed.winners(), unused -> new ArrayList<>()).add(shadowed);
      }
    }
    for (List<Shadowed> hidden : byWinners.values()) {
      Step step = hidden.size() > 1 ? uncover(hidden) : null;
      if (step != null) {
        groups.add(new Group(hidden, step));
      } else {
        hidden.forEach(it -> groups.add(new Group(List.of(it), uncover(List.of(it)))));
      }
    }
  }

  private @Nullable Step uncover(List<Shadowed> hidden) {
    Set<Integer> losers = new TreeSet<>();
    hidden.forEach(it -> losers.add(it.loser()));
    // Earlier steps may have changed who hides them. One that is more specific has to stay on top.
    Ranking now = plan.current();
    Set<Integer> above = new TreeSet<>();
    for (Shadowed shadowed : now.unreachable()) {
      if (losers.contains(shadowed.loser())) {
        shadowed.winners().stream()
            .filter(it -> now.priority(it) > now.priority(shadowed.loser()))
            .forEach(above::add);
      }
    }
    if (above.isEmpty()) {
      return null;
    }
    return plan.take(
        List.of(
            new Shift(losers, above, false, 0),
            new Shift(losers, above, true, 1),
            new Shift(losers, above, true, 0),
            new Shift(losers, above, false, 1)),
        ranking -> losers.stream().noneMatch(ranking::isUnreachable));
  }

  List<Problem> problems() {
    return groups.stream().map(this::problem).toList();
  }

  private Problem problem(Group group) {
    Shadowed first = group.hidden.get(0);
    PatternSpec spec = patterns.spec(first.loser());
    String text =
        first.winners().isEmpty()
            ? " matches nothing.\nLook for a character class that is empty, or for a lookaround that contradicts the rest."
            : " never wins"
                + Wording.inModes(patterns.tokenSet(), spec.modes())
                + ". "
                + winners(first)
                + others(group)
                + "\n"
                + mend(group)
                + Wording.dotHint(patterns, first.winners());
    return patterns.problem(
        first.loser(),
        Tag.UNREACHABLE,
        patterns.name(first.loser()) + ": " + spec.written() + text);
  }

  private String winners(Shadowed shadowed) {
    List<String> lines = new ArrayList<>();
    for (int winner : shadowed.winners()) {
      int priority = patterns.spec(winner).priority();
      String why =
          priority > patterns.spec(shadowed.loser()).priority()
              ? ", which has priority " + priority
              : ", which is more specific";
      lines.add(patterns.listed(winner) + (shadowed.byLength() ? "" : why));
    }
    return (shadowed.byLength()
            ? "Wherever it matches, a longer match is found by:"
            : "All that it matches goes to:")
        + Wording.firstOf(lines);
  }

  private String others(Group group) {
    List<String> lines =
        group.hidden.stream().skip(1).map(it -> patterns.listed(it.loser())).toList();
    return lines.isEmpty() ? "" : "\nThe same goes for:" + Wording.firstOf(lines);
  }

  private String mend(Group group) {
    Shadowed first = group.hidden.get(0);
    if (first.byLength()) {
      return "What a lookahead sees does not count as length. Narrow the other patterns, or remove this one.";
    }
    if (group.step == null) {
      if (!plan.current().isUnreachable(first.loser())) {
        return "The advice of the other errors lets it win.";
      }
      return plan.isExhausted()
          ? "Remove it, or mend the other errors and compile again for a priority that lets it win."
          : "Remove it, or narrow the other patterns: a priority here would hide one of them, or unsettle another tie.";
    }
    String advice = PriorityPlan.advice(patterns, plan.changesOf(group.step));
    return group.hidden.size() == 1
        ? "If it should win, " + advice + " Otherwise remove it."
        : "If they should win, " + advice + " Otherwise remove them.";
  }
}
