package io.lexenum.migrate.draft;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.TooComplexException;
import io.lexenum.processor.regex.PatternException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds patterns that match what a rule of the grammar matches, as near its wording as can be. */
public final class Fitting {
  /** A longer list of words reads better as one pattern. */
  private static final int MAX_LITERALS = 8;

  private static final Expr NOT_AT_END = new Expr.Assertion("(?!\\z)");

  private final Draft draft;
  private final Language.Meaning meaning;

  /** For a tool whose rules have this meaning. */
  public Fitting(Draft draft, Language.Meaning meaning) {
    this.draft = draft;
    this.meaning = meaning;
  }

  /**
   * The rules that take the place of one. If there are none, the user has been told why.
   *
   * @throws TooComplexException if no pattern is found
   */
  public List<Rule> fit(Rule rule) {
    List<Rule> rules = patterns(rule).stream().flatMap(this::usable).map(rule::with).toList();
    if (rules.isEmpty()) {
      draft.note(
          rule.place,
          rule.effect.constant().comments,
          rule.name + " is left out: it matches no text.");
    }
    return rules;
  }

  private List<Expr> patterns(Rule rule) {
    Expr expr = rule.pattern;
    boolean lazy = Exprs.isLazy(expr);
    if (lazy && meaning == Language.Meaning.ANTLR && Exprs.looksAround(expr)) {
      String text = rule.name + " has both a lazy loop and a predicate. Check where it ends.";
      draft.todo(rule.place, rule.effect.constant().comments, text, "");
      return List.of(expr);
    }
    if (Exprs.canBeEmpty(expr)) {
      return withEmptyMatch(rule, lazy ? withoutLazyLoops(expr) : expr);
    }
    if (lazy) {
      return withLazyLoops(expr);
    }
    List<Expr> options = Exprs.options(expr);
    boolean words =
        options.size() <= MAX_LITERALS
            && Exprs.row(expr) == null
            && options.stream().allMatch(option -> draft.printer.literal(option) != null);
    return words ? options : List.of(expr);
  }

  private Expr withoutLazyLoops(Expr expr) {
    return meaning == Language.Meaning.ALL
        ? Exprs.exact(expr)
        : Language.of(expr, meaning).toExpr();
  }

  /** Keeps the lazy loops if they are shown to mean the same in Java. */
  private List<Expr> withLazyLoops(Expr expr) {
    Language meant = Language.of(expr, meaning);
    for (List<Expr> patterns : List.of(Exprs.options(Exprs.resolved(expr)), List.of(expr))) {
      Language offered =
          patterns.stream().map(Language::ofPattern).reduce(Language::union).orElseThrow();
      if (offered.equals(meant) && patterns.stream().allMatch(it -> refusal(it) == null)) {
        return patterns;
      }
    }
    return List.of(withoutLazyLoops(expr));
  }

  /** Both tools match the empty text where nothing longer matches, but not at the end of input. */
  private List<Expr> withEmptyMatch(Rule rule, Expr expr) {
    if (!rule.effect.changes().isEmpty() && Language.of(expr).contains("")) {
      return List.of(Exprs.sequence(NOT_AT_END, expr));
    }
    Expr rest = Exprs.withoutEmpty(expr);
    if (rest.equals(Exprs.NOTHING)) {
      return List.of();
    }
    if (Language.of(expr).contains("")) {
      draft.note(
          rule.place,
          rule.effect.constant().comments,
          rule.name + " no longer matches the empty text. There the old lexer made no progress.");
    }
    return List.of(rest);
  }

  /** The pattern. If the processor would refuse it, its options or one made from its automaton. */
  private Stream<Expr> usable(Expr pattern) {
    String refusal = refusal(pattern);
    if (refusal == null) {
      return Stream.of(pattern);
    }
    List<Expr> options = Exprs.options(Exprs.resolved(pattern));
    if (options.size() > 1
        && !Exprs.isLazy(pattern)
        && options.stream().allMatch(option -> refusal(option) == null)) {
      return halves(options);
    }
    Expr rewritten = Exprs.looksAround(pattern) ? null : fromAutomaton(pattern);
    if (rewritten == null) {
      throw new TooComplexException(refusal);
    }
    return Stream.of(rewritten);
  }

  /** Options that each fit, in a few choices that fit too. */
  private Stream<Expr> halves(List<Expr> options) {
    Expr whole = Exprs.choice(options);
    int half = options.size() / 2;
    return refusal(whole) == null
        ? Stream.of(whole)
        : Stream.concat(
            halves(options.subList(0, half)), halves(options.subList(half, options.size())));
  }

  private @Nullable Expr fromAutomaton(Expr pattern) {
    try {
      Expr rewritten = Language.ofPattern(pattern).toExpr();
      return refusal(rewritten) == null ? rewritten : null;
    } catch (TooComplexException e) {
      // The user needs to know why the rule as written will not do, not why this failed too.
      return null;
    }
  }

  private @Nullable String refusal(Expr pattern) {
    try {
      draft.printer.parse(pattern);
      return null;
    } catch (PatternException | TooComplexException e) {
      return e.getMessage();
    }
  }
}
