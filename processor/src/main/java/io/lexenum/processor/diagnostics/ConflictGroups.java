package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Resolution.Conflict;
import io.lexenum.processor.diagnostics.PriorityPlan.Step;
import io.lexenum.processor.diagnostics.Ranking.Shift;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.regex.TextUpTo;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sorts conflicts by the pattern that they share, and finds what settles each group. */
final class ConflictGroups {
  /**
   * The conflicts of one pattern, which make one error.
   *
   * @param step the priorities that settle them, if there are any
   * @param alsoSettled the conflicts of other patterns that the step settles too
   * @param mend what to do where no priority is advised
   */
  record Group(
      int shared,
      List<Conflict> conflicts,
      @Nullable Step step,
      List<Conflict> alsoSettled,
      String mend) {
    Set<Integer> rivals() {
      return rivalsOf(shared, conflicts);
    }
  }

  private final ValidPatterns patterns;
  private final PriorityPlan plan;
  private final List<Conflict> open;
  private final List<Group> groups = new ArrayList<>();

  ConflictGroups(ValidPatterns patterns, PriorityPlan plan, List<Conflict> conflicts) {
    this.patterns = patterns;
    this.plan = plan;
    open = new ArrayList<>(conflicts);
    for (int pattern : involved()) {
      takeSlipsOf(pattern);
    }
    for (int pattern : involved()) {
      takeTwinsOf(pattern);
    }
    while (!open.isEmpty()) {
      int shared = mostInvolved();
      settle(
          shared,
          take(it -> it.involves(shared)),
          "Change the patterns so that they do not overlap: a priority here would hide one of them, or unsettle another tie.");
    }
  }

  List<Group> all() {
    return groups;
  }

  /** Conflicts for which a priority would compile, and give the wrong tokens. */
  private void takeSlipsOf(int pattern) {
    TextUpTo run = TextUpTo.ofLazyRun(patterns.parsed(pattern).regex());
    if (run != null) {
      add(
          pattern,
          take(
              it ->
                  it.involves(pattern)
                      && Warnings.isSwallowed(patterns, it.rivalOf(pattern), pattern, run)),
          "No priority keeps "
              + patterns.name(pattern)
              + " from swallowing a delimiter at its start. "
              + PatternErrors.textUpToHint(run));
    }
    PatternSpec spec = patterns.spec(pattern);
    if (spec.effect().pop() && spec.modes().size() == 1) {
      for (Conflict conflict :
          take(it -> it.involves(pattern) && pushesElsewhere(it.rivalOf(pattern), spec))) {
        int opener = conflict.rivalOf(pattern);
        add(
            pattern,
            List.of(conflict),
            "%s pops, so it may belong only in the mode that %s pushes. If so, give it modes = %s."
                .formatted(
                    patterns.name(pattern),
                    patterns.name(opener),
                    JavaText.quote(patterns.spec(opener).effect().push(), 60)));
      }
    }
  }

  private boolean pushesElsewhere(int pattern, PatternSpec closer) {
    String pushed = patterns.spec(pattern).effect().push();
    return !pushed.isEmpty() && !closer.modes().contains(pushed);
  }

  /** Patterns that match the same texts. A priority helps only one that has other modes too. */
  private void takeTwinsOf(int pattern) {
    List<Conflict> twins = take(it -> it.identical() && it.involves(pattern));
    Set<Integer> rivals = rivalsOf(pattern, twins);
    String mend =
        "They match exactly the same texts. "
            + (twins.size() == 1
                ? "Remove one, or change its pattern."
                : "Keep one, and remove or change the others.");
    if (!twins.isEmpty() && !settle(pattern, twins, mend)) {
      // Keeping one settles the others among themselves too.
      open.removeIf(
          it -> it.identical() && rivals.contains(it.first()) && rivals.contains(it.second()));
    }
  }

  /** Makes a group, and tells whether priorities settle it. */
  private boolean settle(int shared, List<Conflict> conflicts, String otherwise) {
    Set<Integer> rivals = rivalsOf(shared, conflicts);
    List<Shift> losing = shifts(shared, rivals, false);
    List<Shift> winning = shifts(shared, rivals, true);
    Predicate<Ranking> settled = ranking -> conflicts.stream().noneMatch(ranking::has);
    // A catch-all should lose, whatever that takes. Otherwise the smaller change comes first.
    Step step = isCatchAll(shared) ? plan.take(losing, settled) : null;
    if (step == null) {
      List<Shift> either = new ArrayList<>(rivals.size() > 1 ? losing : winning);
      either.addAll(rivals.size() > 1 ? winning : losing);
      step = plan.take(either, settled);
    }
    if (step != null) {
      groups.add(new Group(shared, conflicts, step, take(it -> !plan.current().has(it)), ""));
    } else if (plan.isExhausted() && !conflicts.get(0).identical()) {
      add(
          shared,
          conflicts,
          "Mend the other errors, and compile again for a priority that settles this.");
    } else {
      add(shared, conflicts, otherwise);
    }
    return step != null;
  }

  /** The two ways to let a pattern win or lose, the more natural first. */
  private List<Shift> shifts(int shared, Set<Integer> rivals, boolean wins) {
    Set<Integer> winners = wins ? Set.of(shared) : rivals;
    Set<Integer> losers = wins ? rivals : Set.of(shared);
    boolean up = wins || (rivals.size() == 1 && !isCatchAll(shared));
    return List.of(new Shift(winners, losers, up, 1), new Shift(winners, losers, !up, 1));
  }

  /** Whether it is one character of nearly any kind. */
  private boolean isCatchAll(int pattern) {
    return patterns.parsed(pattern).regex() instanceof Regex.Chars chars
        && chars.set().size() > Character.MAX_CODE_POINT / 2;
  }

  private int mostInvolved() {
    int[] counts = new int[patterns.size()];
    for (Conflict conflict : open) {
      counts[conflict.first()]++;
      counts[conflict.second()]++;
    }
    return Collections.max(
        involved(),
        Comparator.comparing(this::isCatchAll)
            .thenComparingInt(it -> counts[it])
            .thenComparingInt(it -> -it));
  }

  private Set<Integer> involved() {
    Set<Integer> involved = new TreeSet<>();
    open.forEach(it -> involved.addAll(List.of(it.first(), it.second())));
    return involved;
  }

  private static Set<Integer> rivalsOf(int pattern, List<Conflict> conflicts) {
    Set<Integer> rivals = new TreeSet<>();
    conflicts.forEach(it -> rivals.add(it.rivalOf(pattern)));
    return rivals;
  }

  private List<Conflict> take(Predicate<Conflict> wanted) {
    List<Conflict> taken = open.stream().filter(wanted).toList();
    open.removeIf(wanted);
    return taken;
  }

  private void add(int shared, List<Conflict> conflicts, String mend) {
    if (!conflicts.isEmpty()) {
      groups.add(new Group(shared, conflicts, null, List.of(), mend));
    }
  }
}
