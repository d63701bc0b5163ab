package io.lexenum.migrate.draft;

import io.lexenum.migrate.pattern.Exprs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Both tools allow a mode with no rules, in which all input is an error. Lexenum does not. */
public final class EmptyModes {
  private EmptyModes() {}

  /** Gives each such mode that can be entered a pattern that fails. */
  public static void fill(Draft draft) {
    Map<String, Place> entered = new LinkedHashMap<>();
    entered.put(Draft.DEFAULT_MODE, new Place(draft.grammar, 0));
    for (Rule rule : draft.rules) {
      rule.effect.changes().forEach(change -> entered.putIfAbsent(change.mode(), rule.place));
    }
    entered.remove("");
    draft.rules.forEach(rule -> rule.modes.forEach(entered::remove));
    if (draft.rules.isEmpty() || entered.isEmpty()) {
      return;
    }
    Constant constant = draft.newConstant("UNEXPECTED");
    entered.forEach(
        (mode, place) ->
            draft.note(
                place,
                constant.comments,
                "the mode " + mode + " has no rules, so all input there is an error."));
    List<String> fails = List.of("cursor.fail(\"nothing can be matched here\");");
    Effect effect = new Effect(constant, false, false, List.of(), fails);
    Place place = entered.values().iterator().next();
    draft.rules.add(
        new Rule(constant.name, place, Exprs.ANY, List.copyOf(entered.keySet()), effect));
  }
}
