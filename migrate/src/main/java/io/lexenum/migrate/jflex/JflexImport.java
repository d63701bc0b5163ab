package io.lexenum.migrate.jflex;

import static java.util.Objects.requireNonNull;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Fitting;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.TooComplexException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import jflex.core.Action;
import jflex.scanner.LexicalStates;
import org.jspecify.annotations.Nullable;

/** Makes the draft of an enum from a JFlex specification. */
public final class JflexImport {
  /** Says what becomes of an action. */
  interface Effects {
    /** The names, best first, are made from the pattern. */
    Effect of(Action action, Place place, List<String> names);
  }

  private final Specification spec;
  private final Draft draft;
  private final SpecComments comments;
  private final ExprReader reader;
  private final TrailingContext contexts;
  private final List<String> states;

  JflexImport(Specification spec, Draft draft) {
    this.spec = spec;
    this.draft = draft;
    comments = new SpecComments(spec);
    reader = new ExprReader(spec);
    contexts = new TrailingContext(draft, spec, reader);
    states = List.copyOf(spec.scanner.stateNames());
    draft.header.addAll(comments.header);
  }

  /** Without a name, the enum is named after the file. */
  public static Draft read(Path file, GrammarFiles files, @Nullable String enumName) {
    Specification spec = Specification.read(file, files);
    String base = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    String name = enumName != null ? enumName : Names.ofEnum(base);
    return new JflexImport(spec, new Draft(file, name, false, "YYINITIAL")).run();
  }

  private Draft run() {
    ActionEffects effects = new ActionEffects(draft, spec);
    ScannerCode.mark(draft, spec);
    List<Integer> numbers = IntStream.range(0, spec.rules.getNum()).boxed().toList();
    numbers.stream()
        .filter(it -> !spec.rules.isEOF(it))
        .forEach(it -> effects.reserve(spec.rules.getAction(it)));
    List<Rule> rules = readRules(effects::of);
    new EndActions(draft, spec, comments, effects).translate();
    add(rules);
    return draft;
  }

  /** All but those for the end of input. Of two that match the same text, the earlier wins. */
  List<Rule> readRules(Effects effects) {
    Map<Rule, Integer> ruleNumbers = new LinkedHashMap<>();
    for (int number = 0; number < spec.rules.getNum(); number++) {
      Rule rule = spec.rules.isEOF(number) ? null : readRule(number, effects);
      if (rule != null) {
        ruleNumbers.put(rule, number);
      }
    }
    return inJflexsOrder(ruleNumbers);
  }

  /** Puts rules into the draft, with the macros that they use. */
  void add(List<Rule> rules) {
    Fitting fitting = new Fitting(draft, Language.Meaning.ALL);
    for (Rule rule : contexts.giveBack(rules)) {
      try {
        draft.rules.addAll(fitting.fit(rule));
      } catch (TooComplexException e) {
        draft.leaveOut(rule, e);
      }
    }
    for (Fragment macro : reader.macros()) {
      macro.comments.addAll(comments.take(requireNonNull(spec.macroPlaces.get(macro.name))));
      draft.fragments.add(macro);
    }
  }

  private @Nullable Rule readRule(int number, Effects effects) {
    Place place = spec.rulePlaces.get(number);
    Action action = spec.rules.getAction(number);
    try {
      Expr pattern = reader.read(spec.rules.getRegExp(number));
      List<String> modes = modesOf(number);
      List<String> names = RuleNames.of(pattern, modes, spec.macroPlaces.keySet());
      Effect effect = effects.of(action, new Place(place.file(), action.priority), names);
      effect.constant().comments.addAll(0, comments.take(place));
      if (spec.rules.isBOL(number)) {
        pattern = Exprs.sequence(reader.lineStart(), pattern);
      }
      if (spec.rules.getLookAhead(number) == null && contexts.cutsMatchesOf(action)) {
        String text =
            "this rule shares its action with one that has trailing context, so JFlex cuts its"
                + " match in the same way. Give each its own action.";
        draft.todo(place, effect.constant().comments, text, "");
      }
      Rule rule = new Rule(effect.constant().name, place, pattern, modes, effect);
      return spec.rules.getLookAhead(number) == null
          ? rule
          : contexts.join(rule, spec.rules.getRegExp(number), spec.rules.getLookAhead(number));
    } catch (TooComplexException e) {
      draft.todo(
          place, draft.comments, "this rule is left out: " + e.getMessage() + ".", action.content);
      return null;
    }
  }

  private List<String> modesOf(int rule) {
    List<Integer> numbers = spec.rules.getStates(rule);
    if (numbers.isEmpty()) {
      numbers = Internals.field(spec.scanner, "states", LexicalStates.class).getInclusiveStates();
    }
    return numbers.stream()
        .distinct()
        .sorted()
        .map(number -> draft.mode(states.get(number)))
        .toList();
  }

  /**
   * JFlex ranks rules by the line of their action, whatever file it is in. On one line the last
   * wins.
   */
  private List<Rule> inJflexsOrder(Map<Rule, Integer> numbers) {
    Function<Rule, Action> action = rule -> spec.rules.getAction(requireNonNull(numbers.get(rule)));
    List<Action> actions = new ArrayList<>();
    spec.scanner.actions().forEach(it -> actions.add(0, it));
    IdentityHashMap<Action, Integer> fromTheEnd = new IdentityHashMap<>();
    actions.forEach(it -> fromTheEnd.put(it, fromTheEnd.size()));
    List<Rule> rules = new ArrayList<>(numbers.keySet());
    rules.sort(
        Comparator.comparing(
            action,
            Comparator.<Action>comparingInt(it -> it.priority)
                .thenComparing(it -> requireNonNull(fromTheEnd.get(it)))));
    if (!rules.equals(List.copyOf(numbers.keySet()))) {
      draft.note(
          new Place(draft.grammar, 0),
          "JFlex ranks rules by line number, which here is not their order. The enum does the same.");
    }
    return rules;
  }
}
