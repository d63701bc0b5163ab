package io.lexenum.migrate.draft;

import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.pattern.Printer;
import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.Resolution;
import io.lexenum.processor.automata.TokenPattern;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Leaves out the rules that never win, and gives the others priorities in place of their order. */
public final class Ranking {
  private static final int MAX_NAMED_WINNERS = 3;

  /** Each try takes seconds, so only so many rules are left out for their size. */
  private static final int MAX_TOO_LARGE = 3;

  private final Draft draft;
  private final List<Rule> rules;

  private Ranking(Draft draft) {
    this.draft = draft;
    rules = draft.rules;
  }

  public static void apply(Draft draft) {
    new Ranking(draft).run();
  }

  private void run() {
    AutomatonStages stages = automata();
    Contests contests = new Contests(rules, stages);
    Set<Rule> dead = new HashSet<>();
    int[] level = new int[rules.size()];
    for (Resolution.Shadowed shadowed : contests.dead.values()) {
      dead.add(rules.get(shadowed.loser()));
      level[shadowed.loser()] = -1;
      explain(shadowed);
    }
    // Such a rule won ties, which those behind it must now settle among themselves.
    if (contests.dead.values().stream().anyMatch(Resolution.Shadowed::byLength)) {
      rules.removeIf(dead::contains);
      run();
      return;
    }
    Set<List<Integer>> bySpecificity = new HashSet<>();
    stages
        .ties()
        .under(level)
        .wins()
        .forEach(it -> bySpecificity.add(List.of(it.winner(), it.loser())));

    Priorities priorities = new Priorities(rules.size());
    for (Resolution.Win win : contests.wins) {
      Rule winner = rules.get(win.winner());
      Rule loser = rules.get(win.loser());
      if (!dead.contains(winner)
          && !dead.contains(loser)
          && !winner.outcome().equals(loser.outcome())) {
        boolean strictly = !bySpecificity.contains(List.of(win.winner(), win.loser()));
        priorities.require(win.winner(), win.loser(), strictly);
      }
    }
    int[] fewest = priorities.solve();
    for (int i = 0; i < fewest.length; i++) {
      rules.get(i).priority = fewest[i];
    }
    contests.hidden.forEach(
        (guard, hidden) -> giveWay(guard, hidden, contests.needed.contains(guard)));
    rules.removeIf(dead::contains);
  }

  /** Until it is translated, a guard says yes, but not so that another rule never wins. */
  private void giveWay(Guard guard, Set<Rule> hidden, boolean needed) {
    String names =
        hidden.stream()
            .map(it -> it.name)
            .distinct()
            .limit(MAX_NAMED_WINNERS)
            .collect(joining(", "));
    List<String> tests = new ArrayList<>();
    for (Rule rule : hidden) {
      Printer.Literal literal = draft.printer.literal(rule.pattern);
      if (literal != null) {
        String text = JavaText.toAscii(JavaText.quote(literal.text()));
        tests.add(
            "!cursor.text().equals" + (literal.ignoreCase() ? "IgnoreCase(" : "(") + text + ")");
      }
    }
    if (needed && tests.size() < hidden.size()) {
      guard.body =
          List.of("// While this always says yes, it hides " + names + ".", "return true;");
    } else if (!hidden.isEmpty()) {
      String answer = needed ? String.join("\n    && ", tests) : "false";
      guard.body =
          ("// For now it gives way to " + names + ".\nreturn " + answer + ";").lines().toList();
    }
  }

  /** The automata with the grammar's order as priorities. */
  private AutomatonStages automata() {
    for (int leftOut = 0; ; ) {
      if (rules.isEmpty()) {
        throw noRules();
      }
      List<String> modes = rules.stream().flatMap(rule -> rule.modes.stream()).distinct().toList();
      try {
        int maxStates = Math.max(draft.maxStates, AutomatonStages.DEFAULT_MAX_STATES);
        return AutomatonStages.of(patterns(modes), modes.size(), maxStates);
      } catch (TooLargeException e) {
        if (draft.maxStates == 0) {
          draft.maxStates = draft.stateLimit;
          continue;
        }
        draft.maxStates = 0;
        Rule rule = rules.remove(e.pattern());
        String cause =
            "it makes the automaton too large for the limit of %d states. Raise that with --max-states"
                .formatted(draft.stateLimit);
        if (++leftOut > MAX_TOO_LARGE) {
          throw new GrammarException(
              rule.place, rule.name + " is one of many rules of which " + cause);
        }
        draft.todo(
            rule.place,
            rule.effect.constant().comments,
            rule.name + " is left out: " + cause + ".",
            written(rule));
      }
    }
  }

  /** Where the rules were left out, the causes are what the user needs. */
  private GrammarException noRules() {
    List<String> causes =
        draft.notes.stream()
            .filter(Draft.Note::needsWork)
            .map(note -> GrammarException.error(note.place(), note.text()))
            .toList();
    return causes.isEmpty()
        ? new GrammarException(new Place(draft.grammar, 0), "it has no rule that matches any text")
        : new GrammarException(causes);
  }

  private List<TokenPattern> patterns(List<String> modes) {
    Map<List<Object>, Integer> effects = new HashMap<>();
    List<TokenPattern> patterns = new ArrayList<>();
    for (Rule rule : rules) {
      int effect = effects.computeIfAbsent(rule.outcome(), unseen -> effects.size());
      List<Integer> active = rule.modes.stream().map(modes::indexOf).toList();
      try {
        patterns.add(
            new TokenPattern(draft.printer.parse(rule.pattern), -patterns.size(), effect, active));
      } catch (PatternException e) {
        throw new GrammarException(
            rule.place, rule.name + " cannot be a pattern: " + e.getMessage());
      }
    }
    return patterns;
  }

  private void explain(Resolution.Shadowed shadowed) {
    Rule rule = rules.get(shadowed.loser());
    if (rule.auxiliary) {
      return;
    }
    List<String> winners =
        shadowed.winners().stream().map(i -> rules.get(i).name).distinct().toList();
    String named = winners.stream().limit(MAX_NAMED_WINNERS).collect(joining(", "));
    String cause =
        winners.isEmpty()
            ? "it matches no text"
            : "it always loses to "
                + named
                + (winners.size() > MAX_NAMED_WINNERS ? " and others" : "");
    List<String> comment = rule.effect.constant().comments;
    draft.note(rule.place, comment, "a pattern of " + rule.name + " is left out: " + cause + ".");
    comment.add("    " + written(rule));
  }

  private String written(Rule rule) {
    Printer.Literal literal = draft.printer.literal(rule.pattern);
    return literal == null
        ? "@Token(" + JavaText.quote(draft.printer.pattern(rule.pattern).text(), 300) + ")"
        : "@Literal(" + JavaText.quote(literal.text(), 300) + ")";
  }
}
