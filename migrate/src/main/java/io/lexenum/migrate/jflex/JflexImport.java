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
  private final Specification spec;
  private final Draft draft;
  private final SpecComments comments;
  private final ExprReader reader;
  private final ActionEffects effects;
  private final TrailingContext contexts;
  private final List<String> states;

  private JflexImport(Path file, GrammarFiles files, @Nullable String enumName) {
    spec = Specification.read(file, files);
    String base = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    draft = new Draft(file, enumName != null ? enumName : Names.ofEnum(base), false, "YYINITIAL");
    comments = new SpecComments(spec);
    reader = new ExprReader(spec);
    effects = new ActionEffects(draft, spec);
    contexts = new TrailingContext(draft, spec, reader);
    states = List.copyOf(spec.scanner.stateNames());
  }

  /** Without a name, the enum is named after the file. */
  public static Draft read(Path file, GrammarFiles files, @Nullable String enumName) {
    return new JflexImport(file, files, enumName).run();
  }

  private Draft run() {
    draft.header.addAll(comments.header);
    ScannerCode.mark(draft, spec);
    List<Integer> numbers = IntStream.range(0, spec.rules.getNum()).boxed().toList();
    numbers.stream()
        .filter(it -> !spec.rules.isEOF(it))
        .forEach(it -> effects.reserve(spec.rules.getAction(it)));
    Map<Rule, Integer> ruleNumbers = new LinkedHashMap<>();
    for (int number : numbers) {
      Rule rule = spec.rules.isEOF(number) ? null : readRule(number);
      if (rule != null) {
        ruleNumbers.put(rule, number);
      }
    }
    new EndActions(draft, spec, comments, effects).translate();
    Fitting fitting = new Fitting(draft, Language.Meaning.ALL);
    for (Rule rule : contexts.giveBack(inJflexsOrder(ruleNumbers))) {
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
    return draft;
  }

  private @Nullable Rule readRule(int number) {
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
