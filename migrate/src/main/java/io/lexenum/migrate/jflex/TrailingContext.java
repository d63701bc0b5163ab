package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.TooComplexException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import jflex.core.Action;
import jflex.core.RegExp;
import jflex.core.SemCheck;

/**
 * JFlex counts trailing context towards the length of a match, and Lexenum does not count
 * lookahead. So {@code a / b} becomes {@code a(?=b)} only where that cannot change the winner.
 * Elsewhere the pattern is {@code ab}, and a callback gives the context back.
 */
final class TrailingContext {
  /**
   * The two sides of a rule.
   *
   * @param headLength in code points, or -1 if it varies
   * @param tails the context's options, in the order in which JFlex tries them. Empty unless each
   *     has one length
   */
  private record Sides(Expr head, Expr tail, int headLength, List<Tail> tails) {}

  private record Tail(Expr pattern, int length) {}

  private final Draft draft;
  private final Specification spec;
  private final ExprReader reader;
  private final IdentityHashMap<Expr, Optional<Language>> languages = new IdentityHashMap<>();
  private final Map<Rule, Sides> sides = new LinkedHashMap<>();

  TrailingContext(Draft draft, Specification spec, ExprReader reader) {
    this.draft = draft;
    this.spec = spec;
    this.reader = reader;
  }

  /** The rule with the context as part of its pattern. */
  Rule join(Rule rule, RegExp headTree, RegExp tailTree) {
    Expr head = Exprs.exact(rule.pattern);
    Expr tail = Exprs.exact(reader.read(tailTree));
    RegExp plainTail = plain(tailTree);
    List<Tail> tails = new ArrayList<>();
    if (SemCheck.length(plainTail) >= 0) {
      tails.add(new Tail(tail, SemCheck.length(plainTail)));
    } else if (SemCheck.isFiniteChoice(plainTail)) {
      for (RegExp option : ExprReader.optionsOf(plainTail)) {
        int length = SemCheck.length(option);
        boolean asLast = !tails.isEmpty() && tails.get(0).length() == length;
        Expr earlier = asLast ? tails.remove(0).pattern() : Exprs.NOTHING;
        tails.add(0, new Tail(Exprs.choice(earlier, reader.read(option)), length));
      }
    }
    Rule joined = rule.with(Exprs.sequence(head, tail));
    sides.put(joined, new Sides(head, tail, SemCheck.length(plain(headTree)), tails));
    return joined;
  }

  /** Whether JFlex gives context back before an action, whichever of its rules has matched. */
  @SuppressWarnings("ReferenceEquality") // Actions with the same code are equal.
  boolean cutsMatchesOf(Action action) {
    for (int rule = 0; rule < spec.rules.getNum(); rule++) {
      RegExp tail = spec.rules.getLookAhead(rule);
      if (tail != null && spec.rules.getAction(rule) == action) {
        // For a choice of lengths it makes copies of the action.
        return SemCheck.length(plain(spec.rules.getRegExp(rule))) >= 0
            || SemCheck.length(plain(tail)) >= 0
            || !SemCheck.isFiniteChoice(plain(tail));
      }
    }
    return false;
  }

  private RegExp plain(RegExp tree) {
    return tree.normaliseMacros(spec.macros)
        .expandPreClasses(new HashMap<>(), spec.scanner.getCharClasses(), spec.ignoresCase())
        .normaliseCCLs(spec.scanner.file(), 0);
  }

  /** The same rules, with each context given back in one of the two ways. */
  List<Rule> giveBack(List<Rule> rules) {
    List<Rule> lookingAhead = new ArrayList<>();
    List<Rule> others = new ArrayList<>();
    for (Rule rule : rules) {
      Sides its = sides.get(rule);
      if (its == null) {
        others.add(rule);
      } else if (canLookAhead(rule, its, rules)) {
        // With its context it was longer than any rule that it now ties with.
        lookingAhead.add(rule.with(Exprs.sequence(its.head(), new Expr.Ahead(its.tail()))));
      } else {
        try {
          others.addAll(withCallback(rule, its));
        } catch (TooComplexException e) {
          draft.leaveOut(rule, e);
        }
      }
    }
    lookingAhead.addAll(others);
    return lookingAhead;
  }

  private boolean canLookAhead(Rule rule, Sides its, List<Rule> rules) {
    try {
      return hasNoRival(rule, its, rules);
    } catch (TooComplexException e) {
      // The callback is right in any case.
      return false;
    }
  }

  /** Whether no match of any rule, this one's head included, ends inside the context. */
  private boolean hasNoRival(Rule rule, Sides its, List<Rule> rules) {
    Language head = Language.of(its.head());
    Language tail = Language.of(its.tail());
    if (tail.contains("")) {
      return false;
    }
    Expr intoTail = tail.prefixes().minus(Language.of(Exprs.EMPTY)).toExpr();
    Language inside = Language.of(Exprs.sequence(its.head(), intoTail));
    for (Rule other : rules.stream().filter(rule::sharesAModeWith).toList()) {
      Sides theirs = sides.get(other);
      Language theirHead = language(theirs == null ? Exprs.NOTHING : theirs.head());
      boolean rival =
          !other.equals(rule)
              && (language(other.pattern).overlaps(inside) || theirHead.overlaps(head));
      if (rival || theirHead.overlaps(inside)) {
        return false;
      }
    }
    return true;
  }

  /** Every rule with context asks about every other, so failures are remembered too. */
  private Language language(Expr expr) {
    if (languages.putIfAbsent(expr, Optional.empty()) == null) {
      languages.put(expr, Optional.of(Language.of(expr)));
    }
    return languages
        .getOrDefault(expr, Optional.empty())
        .orElseThrow(() -> new TooComplexException("a rule's automaton is too large"));
  }

  /** JFlex's three ways to find the border, in its order. */
  private List<Rule> withCallback(Rule rule, Sides its) {
    if (its.headLength() >= 0) {
      String why = "// As in JFlex, the context counted towards the longest match.";
      return List.of(startingWith(rule, why, "cursor.keep(" + its.headLength() + ");"));
    }
    if (!its.tails().isEmpty()) {
      draft.helpers.add(Helper.DROP_CONTEXT);
      return its.tails().stream()
          .map(
              tail ->
                  startingWith(
                      rule.with(Exprs.sequence(its.head(), tail.pattern())),
                      "dropContext(cursor, " + tail.length() + ");"))
          .toList();
    }
    Expr wholeTail = new Expr.Ahead(Exprs.sequence(its.tail(), Exprs.END));
    Expr border = Exprs.sequence(Exprs.withoutEmpty(its.head()), wholeTail);
    // Throws if it is too long, while the rule can still be named.
    draft.printer.pattern(border);
    draft.helpers.add(Helper.KEEP_HEAD);
    String lexer = draft.enumName + nameOf(border, rule) + "Lexer";
    return List.of(startingWith(rule, "keepHead(cursor, new " + lexer + "(cursor.text()));"));
  }

  private String nameOf(Expr border, Rule rule) {
    String camel = Names.lowerCamel(rule.name + "_BORDER");
    String wanted = camel.substring(0, 1).toUpperCase(Locale.ROOT) + camel.substring(1);
    String name = draft.nestedClass(wanted);
    for (int number = 2; !draft.borders.getOrDefault(name, border).equals(border); number++) {
      name = draft.nestedClass(wanted + number);
    }
    draft.borders.put(name, border);
    return name;
  }

  private static Rule startingWith(Rule rule, String... statements) {
    List<String> code = new ArrayList<>(List.of(statements));
    code.addAll(rule.effect.code());
    rule.effect = rule.effect.withCode(code);
    return rule;
  }
}
