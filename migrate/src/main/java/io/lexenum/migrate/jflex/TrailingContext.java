package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
   * @param tails JFlex tries each in turn for the place where the context starts
   * @param headLength in code points, or -1 if it varies, as for the tail
   */
  private record Sides(Expr head, Expr tail, List<Expr> tails, int headLength, int tailLength) {}

  private final Draft draft;
  private final Specification spec;
  private final ExprReader reader;
  private final Names names = new Names();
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
    List<Expr> tails = new ArrayList<>(List.of(tail));
    if (SemCheck.isFiniteChoice(plainTail)) {
      tails.clear();
      ExprReader.optionsOf(plainTail).forEach(option -> tails.add(0, reader.read(option)));
    }
    Rule joined = rule.with(Exprs.sequence(head, tail));
    sides.put(
        joined,
        new Sides(head, tail, tails, SemCheck.length(plain(headTree)), SemCheck.length(plainTail)));
    return joined;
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
      if (its != null && canLookAhead(rule, its, rules)) {
        // With its context it was longer than any rule that it now ties with.
        lookingAhead.add(rule.with(Exprs.sequence(its.head(), new Expr.Ahead(its.tail()))));
        continue;
      }
      if (its != null) {
        List<String> code = new ArrayList<>(keepHead(rule, its));
        code.addAll(rule.effect.code());
        rule.effect = rule.effect.withCode(code);
      }
      others.add(rule);
    }
    lookingAhead.addAll(others);
    return lookingAhead;
  }

  /** Whether no match of any rule, this one's head included, ends inside the context. */
  private boolean canLookAhead(Rule rule, Sides its, List<Rule> rules) {
    Language head = Language.of(its.head());
    Language tail = Language.of(its.tail());
    if (tail.contains("")) {
      return false;
    }
    Expr intoTail = tail.prefixes().minus(Language.of(Exprs.EMPTY)).toExpr();
    Language inside = Language.of(Exprs.sequence(its.head(), intoTail));
    for (Rule other : rules.stream().filter(rule::sharesAModeWith).toList()) {
      Sides theirs = sides.get(other);
      Language theirHead = Language.of(theirs == null ? Exprs.NOTHING : theirs.head());
      boolean rival =
          !other.equals(rule)
              && (Language.of(other.pattern).overlaps(inside) || theirHead.overlaps(head));
      if (rival || theirHead.overlaps(inside)) {
        return false;
      }
    }
    return true;
  }

  private List<String> keepHead(Rule rule, Sides its) {
    String why = "// As in JFlex, the context counted towards the longest match.";
    if (its.headLength() >= 0) {
      return List.of(why, "cursor.keep(" + its.headLength() + ");");
    }
    if (its.tailLength() >= 0) {
      return List.of(
          why,
          "String text = cursor.text();",
          "cursor.keep(text.codePointCount(0, text.length()) - " + its.tailLength() + ");");
    }
    draft.helpers.add(Helper.KEEP_HEAD);
    String name = rule.effect.constant().name;
    List<String> arguments =
        new ArrayList<>(List.of("cursor", declare(name + "_HEAD", its.head())));
    its.tails().forEach(tail -> arguments.add(declare(name + "_CONTEXT", tail)));
    return List.of(why, "keepHead(" + String.join(", ", arguments) + ");");
  }

  private String declare(String wantedName, Expr pattern) {
    String name = names.fresh(wantedName);
    draft.javaPatterns.put(name, pattern);
    return draft.nestedClass("Context") + "." + name;
  }
}
