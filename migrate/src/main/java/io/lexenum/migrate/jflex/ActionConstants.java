package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Constant;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jflex.core.Action;

/**
 * Gives each action of a drop-in class a constant. Rules with the same code share one.
 *
 * <p>JFlex runs an action for the empty text if nothing longer matches, and otherwise fails. For
 * both the enum gets a last rule that matches any one character, which the class gives back.
 */
final class ActionConstants {
  /** The first constant in a {@code return}, which is mostly the kind of token. */
  private static final Pattern RETURNED =
      Pattern.compile("\\breturn\\b[^;]*?\\b([A-Z][A-Z0-9_]++)\\b(?![.( ])");

  private static final Pattern RESTART = Pattern.compile("(?<![\\w.])yy(?:close|reset)\\(");

  /** In the specification's order. */
  final Map<Constant, Action> actions = new LinkedHashMap<>();

  /** For a constant whose rule can match the empty text, the one that stands for that match. */
  final Map<Constant, Constant> empties = new HashMap<>();

  final Set<Constant> skipped = new HashSet<>();

  private final Draft draft;
  private final Specification spec;
  private final boolean skips;
  private final Map<String, Constant> byCode = new HashMap<>();
  private final List<Rule> lastResorts = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  /** If it skips, the lexer itself passes over the matches whose action is empty. */
  ActionConstants(Draft draft, Specification spec, boolean skips) {
    this.draft = draft;
    this.spec = spec;
    this.skips = skips;
  }

  Effect of(Action action, Place place, List<String> names) {
    String plain = JavaCode.plain(action.content);
    boolean idle = plain.matches("(?:break)?;?");
    // A trace tells the line of the action. An idle one has no code to name its rules by.
    Object owner = spec.scanner.debugOption() ? place : idle ? names.get(0) : "";
    Constant constant =
        byCode.computeIfAbsent(owner + "\n" + action.content, unseen -> named(plain, names));
    actions.putIfAbsent(constant, action);
    if (RESTART.matcher(plain).find() && Ending.of(action.content) != Ending.LEAVES) {
      String text =
          "this action ends or replaces the input and may not return. JFlex then scans on in its"
              + " old buffer, and the class does not.";
      draft.todo(place, constant.comments, text, "");
    }
    if (idle && skips) {
      skipped.add(constant);
    }
    return effect(constant);
  }

  private Effect effect(Constant constant) {
    return new Effect(constant, skipped.contains(constant), false, List.of(), List.of());
  }

  private Constant named(String plainCode, List<String> names) {
    List<String> wanted = new ArrayList<>(names);
    Matcher returned = RETURNED.matcher(plainCode);
    if (returned.find()) {
      wanted.add(0, returned.group(1));
    }
    String name =
        wanted.stream().filter(it -> !taken.contains(it)).findFirst().orElse(names.get(0));
    taken.add(name);
    return draft.newConstant(name);
  }

  /** The same rules, but that their empty matches are left to {@link #addLastResorts}. */
  List<Rule> withoutEmptyMatches(List<Rule> rules) {
    List<Rule> rest = new ArrayList<>();
    for (Rule rule : rules) {
      if (!Exprs.canBeEmpty(rule.pattern)) {
        rest.add(rule);
        continue;
      }
      Expr longer = Exprs.withoutEmpty(Exprs.exact(rule.pattern));
      if (!longer.equals(Exprs.NOTHING)) {
        rest.add(rule.with(longer));
      }
      // With %standalone any character is a match, so the empty text never is.
      if (!spec.scanner.standalone()) {
        Constant empty =
            empties.computeIfAbsent(
                rule.effect.constant(), it -> draft.newConstant("EMPTY_" + it.name));
        List<Expr> lineStart =
            Exprs.items(rule.pattern).stream()
                .limit(1)
                .filter(it -> Exprs.resolved(it) instanceof Expr.Assertion)
                .toList();
        Expr pattern = Exprs.sequence(Exprs.sequence(lineStart), Exprs.ANY);
        addLastResort(empty, rule.place, pattern, rule.modes);
      }
    }
    empties.values().forEach(it -> it.comments.add("An empty match: the character is given back."));
    return rest;
  }

  private void addLastResort(Constant constant, Place place, Expr pattern, List<String> modes) {
    Rule rule = new Rule(constant.name, place, pattern, modes, effect(constant));
    rule.auxiliary = true;
    lastResorts.add(rule);
  }

  /** Adds the rules that all others beat, and the end of input. */
  void addLastResorts() {
    Constant unmatched = draft.newConstant("UNMATCHED");
    List<String> modes = spec.scanner.stateNames().stream().map(draft::mode).toList();
    addLastResort(unmatched, new Place(draft.grammar, 0), Exprs.ANY, modes);
    draft.rules.addAll(lastResorts);
    draft.newConstant("END_OF_INPUT").endOfInput = true;
  }

  Constant unmatched() {
    return lastResorts.get(lastResorts.size() - 1).effect.constant();
  }

  /**
   * Once the rules are ranked, gives the constants that can still match. Those of the last resorts
   * that cannot are taken out of the enum.
   */
  Set<Constant> settle() {
    Set<Constant> live = new HashSet<>();
    draft.rules.forEach(rule -> live.add(rule.effect.constant()));
    // A rule that was left out for its size is to be put back by hand.
    if (draft.needsWork()) {
      live.addAll(actions.keySet());
    }
    lastResorts.stream()
        .map(rule -> rule.effect.constant())
        .filter(it -> !live.contains(it))
        .forEach(draft.constants::remove);
    return live;
  }
}
