package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Fitting;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.TooComplexException;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.tool.LexerGrammar;
import org.jspecify.annotations.Nullable;

/**
 * Gives patterns to each rule for which they are exact, with a guard for the predicates at its
 * ends. The other rules are left for ANTLR's runtime to interpret.
 */
final class PatternChoice {
  private final Draft draft;
  private final LexerGrammar lexer;
  private final Nests nests;

  PatternChoice(Draft draft, LexerGrammar lexer, Nests nests) {
    this.draft = draft;
    this.lexer = lexer;
    this.nests = nests;
  }

  void decide(List<KeptRule> rules) {
    for (KeptRule rule : rules) {
      rule.obstacle = obstacle(rule);
      try {
        if (!rule.isInterpreted()) {
          rule.patterns = new Fitting(draft, Language.Meaning.ANTLR).fit(rule.whole);
        }
      } catch (TooComplexException e) {
        rule.obstacle = e.getMessage();
      }
    }
    for (String mode : lexer.modes.keySet()) {
      List<KeptRule> rivals = rules.stream().filter(it -> it.source.mode.equals(mode)).toList();
      checkGuards(rivals);
      checkEnds(rivals);
    }
  }

  private @Nullable String obstacle(KeptRule rule) {
    Expr pattern = rule.whole.pattern;
    RuleCode code = rule.code;
    if (code.inside()) {
      return "it has code in the middle";
    } else if (rule.usesPredicate) {
      return "it uses a rule that has a predicate";
    } else if (nests.in(pattern) || Exprs.contains(pattern, Exprs.NOTHING::equals)) {
      // A rule that calls itself without end matches nothing, but ANTLR still reads on for it.
      return "it nests";
    } else if (Exprs.contains(pattern, PatternChoice::goesOnAfterEof)) {
      return "it goes on after EOF";
    } else if (Exprs.canBeEmpty(pattern)) {
      return "it can match nothing";
    } else if (!code.after().isEmpty() && Exprs.isLazy(pattern)) {
      return "its predicate decides where its lazy loop ends";
    } else if (!code.before().isEmpty() && Exprs.contains(pattern, PatternChoice::isLoop)) {
      return "its predicate keeps a loop from reading on in vain";
    }
    return code.hasPredicatesAtEnds() && matchesEof(rule) ? "it has a predicate and EOF" : null;
  }

  private static boolean isLoop(Expr expr) {
    return expr instanceof Expr.Repeat repeat && repeat.max() == Expr.Repeat.UNBOUNDED;
  }

  private static boolean goesOnAfterEof(Expr expr) {
    return expr instanceof Expr.Sequence row
        && row.items().stream()
            .limit(Math.max(0, row.items().size() - 1))
            .anyMatch(item -> Exprs.contains(item, Exprs.END::equals));
  }

  private static boolean matchesEof(KeptRule rule) {
    return Exprs.contains(rule.whole.pattern, Exprs.END::equals);
  }

  /**
   * ANTLR drops all that it read for an error, and that depends on where a predicate stopped it. A
   * guard does not tell. So it will do only where some other rule is sure to match.
   */
  private static void checkGuards(List<KeptRule> rivals) {
    List<KeptRule> patterns = rivals.stream().filter(it -> !it.isInterpreted()).toList();
    if (patterns.stream().noneMatch(it -> it.code.hasPredicatesAtEnds())) {
      return;
    }
    CodePointSet sure =
        patterns.stream()
            .filter(it -> !it.code.hasPredicatesAtEnds() && !matchesEof(it))
            .map(it -> Starts.of(it.whole.pattern).alone())
            .reduce(CodePointSet.EMPTY, CodePointSet::union);
    for (KeptRule rule : patterns) {
      if (rule.code.hasPredicatesAtEnds()
          && !firstOf(rule).minus(sure).isEmpty()
          && !isLoneSymbol(rule, patterns)) {
        rule.obstacle = "its predicate decides how much input an error drops";
      }
    }
  }

  /** Whether it is one symbol that no rival starts with. Then an error drops just that. */
  private static boolean isLoneSymbol(KeptRule rule, List<KeptRule> rivals) {
    List<Expr.Chars> row = Exprs.row(rule.whole.pattern);
    return row != null
        && row.size() == 1
        && rivals.stream()
            .allMatch(it -> it.equals(rule) || firstOf(it).intersect(row.get(0).set()).isEmpty());
  }

  /** A rule wins a tie by matching EOF. The lexer does not tell the interpreter if it did. */
  private static void checkEnds(List<KeptRule> rivals) {
    List<KeptRule> open = new ArrayList<>(rivals.stream().filter(KeptRule::isInterpreted).toList());
    List<KeptRule> ending = rivals.stream().filter(PatternChoice::matchesEof).toList();
    while (!open.isEmpty() && !ending.isEmpty()) {
      KeptRule interpreted = open.remove(0);
      CodePointSet first = firstOf(interpreted);
      for (KeptRule rule : ending) {
        if (!rule.isInterpreted() && !firstOf(rule).intersect(first).isEmpty()) {
          rule.obstacle = "it can tie with " + interpreted.source.name + " at the end of input";
          open.add(rule);
        }
      }
    }
  }

  private static CodePointSet firstOf(KeptRule rule) {
    return Starts.of(rule.whole.pattern).first();
  }
}
