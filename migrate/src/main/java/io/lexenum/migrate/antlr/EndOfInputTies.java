package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Language;
import java.util.ArrayList;
import java.util.List;

/**
 * To ANTLR, {@code EOF} is one more character. So a rule that matches it beats an earlier rule that
 * matches the same text without it. Where that can happen, a pattern for just that case goes first.
 */
final class EndOfInputTies {
  private EndOfInputTies() {}

  static void settle(Draft draft) {
    List<Rule> rules = draft.rules;
    List<Rule> first = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      if (Exprs.contains(rule.pattern, Exprs.END::equals)) {
        for (String mode : rule.modes) {
          Language won = contested(rule, mode, rules.subList(0, i));
          if (!won.isEmpty() && Exprs.looksAround(rule.pattern)) {
            String text =
                rule.name + " has a predicate, and in ANTLR it wins a tie by matching EOF.";
            draft.todo(rule.place, rule.effect.constant().comments, text, "");
          } else if (!won.isEmpty()) {
            Expr pattern = Exprs.sequence(won.toExpr(), Exprs.END);
            Rule atEnd = new Rule(rule.name, rule.place, pattern, List.of(mode), rule.effect);
            atEnd.auxiliary = true;
            atEnd.guard = rule.guard;
            first.add(atEnd);
          }
        }
      }
    }
    rules.addAll(0, first);
  }

  private static Language contested(Rule rule, String mode, List<Rule> earlier) {
    Language last = rule.language().beforeEnd();
    Language contested = Language.of(Exprs.NOTHING);
    for (Rule other : earlier) {
      if (other.modes.contains(mode)
          && !other.effect.equals(rule.effect)
          && last.overlaps(other.language())) {
        contested = contested.union(last.intersect(other.language()));
      }
    }
    for (Rule other : contested.isEmpty() ? List.<Rule>of() : earlier) {
      if (other.modes.contains(mode)) {
        contested = contested.minus(other.language().beforeEnd());
      }
    }
    return contested.minus(Language.of(Exprs.EMPTY));
  }
}
