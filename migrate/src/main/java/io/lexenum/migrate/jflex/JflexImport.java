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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jflex.core.Action;
import jflex.scanner.LexicalStates;
import org.jspecify.annotations.Nullable;

/** Makes the draft of an enum from a JFlex specification. */
public final class JflexImport {
  /** A use of the scanner's own controls, by which a method can change what is matched next. */
  private static final Pattern STEERS =
      Pattern.compile("\\b(?:yybegin|yypushback|yyreset|yypushStream|zz[A-Z]\\w*)\\b");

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
    effects = new ActionEffects(draft, spec.scanner.stateNames());
    contexts = new TrailingContext(draft, spec, reader);
    states = List.copyOf(spec.scanner.stateNames());
  }

  /** Without a name, the enum is named after the file. */
  public static Draft read(Path file, GrammarFiles files, @Nullable String enumName) {
    return new JflexImport(file, files, enumName).run();
  }

  private Draft run() {
    draft.header.addAll(comments.header);
    markScannerCode();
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
    new EndActions(draft, spec, comments).translate();
    Fitting fitting = new Fitting(draft, Language.Meaning.ALL);
    for (Rule rule : contexts.giveBack(inJflexsOrder(ruleNumbers))) {
      try {
        draft.rules.addAll(fitting.fit(rule));
      } catch (TooComplexException e) {
        draft.todo(
            rule.place,
            rule.effect.constant().comments,
            rule.name + " is left out: " + e.getMessage() + ".",
            "");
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
      Effect effect =
          effects.of(action, new Place(place.file(), action.priority), nameFor(pattern, modes));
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

  private String nameFor(Expr pattern, List<String> modes) {
    for (Expr item : Exprs.items(pattern)) {
      Expr named = item instanceof Expr.Repeat repeat ? repeat.body() : item;
      if (named instanceof Expr.Ref ref && spec.macroPlaces.containsKey(ref.fragment().name)) {
        return Names.upperSnake(ref.fragment().name);
      }
    }
    StringBuilder start = new StringBuilder();
    for (Expr item : Exprs.items(pattern)) {
      if (!(item instanceof Expr.Chars chars) || chars.written() < 0) {
        break;
      }
      start.appendCodePoint(chars.written());
    }
    String mode =
        modes.size() == 1 && !modes.contains(Draft.DEFAULT_MODE)
            ? Names.upperSnake(modes.get(0)) + "_"
            : "";
    return mode + (start.isEmpty() ? "TEXT" : Names.ofText(start.toString()));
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

  private void markScannerCode() {
    Place whole = new Place(draft.grammar, 0);
    Map<String, @Nullable String> blocks = new LinkedHashMap<>();
    blocks.put("%{ %}", spec.scanner.classCode());
    blocks.put("%init", spec.scanner.initCode());
    blocks.put("%eof", spec.scanner.eofCode());
    blocks.forEach(
        (name, code) -> {
          if (code != null && STEERS.matcher(code).find()) {
            draft.todo(
                spec.placeOf(code),
                draft.comments,
                "the code in " + name + " steers the scanner, and is not translated.",
                "");
          } else if (code != null) {
            draft.note(spec.placeOf(code), draft.comments, "the code in " + name + " is left out.");
          }
        });
    if (spec.scanner.standalone()) {
      draft.todo(
          whole, draft.comments, "%standalone prints unmatched input. Here that is an error.", "");
    }
    if (spec.scanner.getCharClasses().getMaxCharCode() < Character.MAX_VALUE) {
      draft.note(
          whole,
          draft.comments,
          "characters past the limit of %7bit or %8bit are now ordinary input.");
    }
  }
}
