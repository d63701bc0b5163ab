package io.lexenum.migrate.antlr;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.migrate.pattern.TooComplexException;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives a rule that nests a callback that counts, or else a TODO.
 *
 * <p>The pattern of a comment goes as far as the first closer, so the lexer itself knows what to do
 * if there is none. The pattern of another shape is its opener. A pattern that may have to win
 * against the count is a rival: a copy of it looks ahead for the rule, wins in its place there, and
 * has a callback that lets the two compete.
 */
final class NestingCallbacks {
  /**
   * One way of a rule.
   *
   * @param starts every text that starts with its opener
   * @param earlier the rules that win a tie with it
   */
  private record Counted(Rule rule, Counting counting, Language starts, Set<Rule> earlier) {}

  private final Draft draft;
  private final Nests nests;
  private final Set<String> modesInsideMore;
  private final List<Counted> counted = new ArrayList<>();

  NestingCallbacks(Draft draft, Nests nests, Set<String> modesInsideMore) {
    this.draft = draft;
    this.nests = nests;
    this.modesInsideMore = modesInsideMore;
  }

  /** Takes the rules in the grammar's order, and hands on the parts that are now patterns. */
  void add(Rule rule, Consumer<Rule> addPattern) {
    List<Expr> ways = nests.ways(rule.pattern);
    String obstacle;
    try {
      obstacle = obstacle(rule, ways);
    } catch (TooComplexException e) {
      obstacle = "and " + e.getMessage();
    }
    List<String> comment = rule.effect.constant().comments;
    if (obstacle != null) {
      // A comment with more after it reads on past its end, and would swallow what follows.
      Expr flat =
          Exprs.choice(
              ways.stream().filter(it -> !goesOnAfterComment(it)).map(nests::flattened).toList());
      String text = rule.name + " nests, " + obstacle + ". ";
      if (flat.equals(Exprs.NOTHING)) {
        draft.todo(rule.place, comment, text + "It is left out.", "");
      } else {
        draft.todo(rule.place, comment, text + "Its pattern matches only what does not nest.", "");
        addPattern.accept(rule.with(flat));
      }
      return;
    }
    draft.note(rule.place, comment, "a callback matches " + rule.name + ", since it nests.");
    for (Expr way : ways) {
      Counting counting = Counting.of(way, nests);
      if (counting == null) {
        addPattern.accept(rule.with(way));
        continue;
      }
      draft.helpers.addAll(counting.helpers());
      counted.add(new Counted(rule, counting, outline(way), Set.copyOf(draft.rules)));
      Expr shortest = counting.shortest();
      if (shortest != null) {
        draft.helpers.add(Helper.OPENS_TWICE);
        Effect effect = rule.effect.withCode(counting.afterShortest());
        addPattern.accept(new Rule(rule.name, rule.place, shortest, rule.modes, effect));
      }
    }
  }

  private boolean goesOnAfterComment(Expr way) {
    return Counting.of(way, nests) == null
        && Exprs.contains(way, part -> nests.isCall(part) && isComment(part));
  }

  private boolean isComment(Expr call) {
    Counting counting = Counting.of(call, nests);
    return counting != null && counting.shortest() != null;
  }

  /** Why counting would not be exact, or null. */
  private @Nullable String obstacle(Rule rule, List<Expr> ways) {
    if (ways.stream().anyMatch(way -> nests.in(way) && Counting.of(way, nests) == null)) {
      return "but not in a way that can be counted";
    }
    if (rule.effect.more() || modesInsideMore.containsAll(rule.modes)) {
      return "and may be part of a token with -> more";
    }
    for (int i = 0; i < ways.size(); i++) {
      Expr way = ways.get(i);
      for (int j = 0; j < ways.size(); j++) {
        // The match of one way ends the lazy loop of another.
        boolean entangled = Exprs.isLazy(way) || (nests.in(way) && nests.in(ways.get(j)));
        if (i != j && entangled && outline(ways.get(j)).overlaps(outline(way).prefixes())) {
          return "and two of its alternatives start alike";
        }
      }
      for (Counted other : nests.in(way) ? counted : List.<Counted>of()) {
        if (other.rule().sharesAModeWith(rule) && other.starts().overlaps(outline(way))) {
          return "and starts as " + other.rule().name + " does, which nests too";
        }
      }
    }
    return null;
  }

  /** All that a way matches, and perhaps more. */
  private Language outline(Expr way) {
    Counting counting = Counting.of(way, nests);
    return counting == null ? Language.of(way) : startingWith(counting.opener());
  }

  private static Language startingWith(Expr start) {
    return Language.of(Exprs.sequence(start, Exprs.ANY_TEXT, Exprs.optional(Exprs.END)));
  }

  /** Call it once every rule has its patterns. */
  void addContests() {
    List<Rule> plain = draft.rules.stream().filter(it -> it.effect.code().isEmpty()).toList();
    for (Counted nest : counted) {
      Expr shortest = nest.counting().shortest();
      Expr sign = shortest == null ? nest.counting().opener() : greedy(shortest);
      Language there = startingWith(sign);
      Language contested =
          shortest == null ? there.prefixes().minus(Language.of(Exprs.EMPTY)) : there;
      List<Rule> others = plain.stream().filter(nest.rule()::sharesAModeWith).toList();
      List<Rule> rivals = others.stream().filter(it -> it.language().overlaps(contested)).toList();
      for (Rule rival : rivals) {
        addContest(nest, rival, rival.language().minus(there).isEmpty() ? null : sign);
      }
      if (shortest == null) {
        addOpener(nest, rivals, others);
      }
    }
  }

  /** A lazy loop in its lookahead would make a rival's whole pattern lazy. */
  private static Expr greedy(Expr expr) {
    return Exprs.replace(
        expr,
        part -> part instanceof Expr.Repeat loop && loop.lazy(),
        loop -> Exprs.star(((Expr.Repeat) loop).body()));
  }

  /** A rival that can only match where the rule starts needs no sign, and no copy. */
  private void addContest(Counted nest, Rule rival, @Nullable Expr sign) {
    if (Exprs.canBeEmpty(rival.pattern) || rival.language().beforeEnd().overlaps(nest.starts())) {
      todo(nest, "it competes with " + rival.name + ", which can match EOF or nothing");
    }
    Rule rule = nest.rule();
    if (rule.guard != null || rival.guard != null) {
      todo(nest, "it competes with " + rival.name + " in a callback, which asks no guard");
    }
    // A callback cannot say "more", so the pattern has to.
    Effect base =
        (sign == null || rival.effect.more() ? rival : rule).effect.withChanges(List.of());
    String contest = "beatsMatch(cursor, %s, () -> %s)";
    String call = nest.counting().call();
    List<String> wins = new ArrayList<>();
    wins.add(contest.formatted(!nest.earlier().contains(rival), call));
    Expr shortest = nest.counting().shortest();
    if (shortest != null && Exprs.contains(shortest, Exprs.END::equals)) {
      // Unclosed, it ends with EOF, which to ANTLR is one more character.
      wins.add(contest.formatted(true, "!" + call));
    }
    draft.helpers.add(Helper.BEATS_MATCH);
    Effect effect =
        base.withCode(branch(wins, statements(rule.effect, base), statements(rival.effect, base)));
    if (sign == null) {
      rival.effect = effect;
      return;
    }
    Expr pattern = Exprs.sequence(new Expr.Ahead(sign), rival.pattern);
    Rule copy = new Rule(rival.name, rival.place, pattern, rival.modes, effect);
    copy.auxiliary = true;
    copy.guard = rival.guard;
    draft.rules.add(draft.rules.indexOf(rival), copy);
  }

  /** For the openers in which no rival matches. A failure drops all that was read, as in ANTLR. */
  private void addOpener(Counted nest, List<Rule> rivals, List<Rule> others) {
    Language all = Language.of(nest.counting().opener());
    Language free = all;
    for (Rule rival : rivals) {
      if (!Exprs.looksAround(rival.pattern)) {
        free = free.minus(startingWith(rival.pattern));
      }
    }
    if (free.isEmpty()) {
      return;
    }
    for (Rule other : others) {
      if (Exprs.canBeEmpty(other.pattern)) {
        todo(nest, "where it is unfinished, ANTLR makes an empty match of " + other.name);
      } else if (Exprs.looksAround(other.pattern) && other.language().overlaps(free.prefixes())) {
        todo(nest, "where it is unfinished, ANTLR tries the predicate of " + other.name);
      } else if (!nest.counting().takesAnything() && other.language().prefixes().overlaps(free)) {
        todo(nest, "where it is unfinished, ANTLR may read on for " + other.name);
      }
    }
    Rule rule = nest.rule();
    Effect base = rule.effect.withChanges(List.of());
    String fail = "cursor.fail(" + JavaText.quote("unfinished " + base.constant().name) + ");";
    List<String> code =
        branch(List.of(nest.counting().call()), statements(rule.effect, base), List.of(fail));
    Expr pattern = free.equals(all) ? nest.counting().opener() : free.toExpr();
    Rule opener = new Rule(rule.name, rule.place, pattern, rule.modes, base.withCode(code));
    opener.auxiliary = true;
    opener.guard = rule.guard;
    draft.rules.add(opener);
  }

  private void todo(Counted nest, String cause) {
    Rule rule = nest.rule();
    String text = "check the callback of " + rule.name + ": " + cause + ".";
    draft.todo(rule.place, rule.effect.constant().comments, text, "");
  }

  /** What a callback must do to have one effect where its pattern has another. */
  private List<String> statements(Effect wanted, Effect current) {
    List<String> code = new ArrayList<>();
    boolean emits =
        !wanted.constant().equals(current.constant())
            || (current.skip() && !wanted.skip())
            || (current.more() && !wanted.more());
    if (emits) {
      code.add("cursor.emit(" + wanted.constant().name + ");");
    }
    if (wanted.skip() && (emits || !current.skip())) {
      code.add("cursor.skip();");
    }
    wanted.changes().forEach(change -> code.add(draft.statement(change)));
    return code;
  }

  /** Java that chooses by whether any of the tests holds. */
  private static List<String> branch(
      List<String> tests, List<String> then, List<String> otherwise) {
    boolean negated = then.isEmpty();
    String test = negated ? "!" + String.join(" && !", tests) : String.join(" || ", tests);
    List<String> code = new ArrayList<>(List.of("if (" + test + ") {"));
    (negated ? otherwise : then).forEach(line -> code.add("  " + line));
    if (!negated && !otherwise.isEmpty()) {
      code.add("} else {");
      otherwise.forEach(line -> code.add("  " + line));
    }
    code.add("}");
    return negated && otherwise.isEmpty() && tests.size() == 1 ? List.of(tests.get(0) + ";") : code;
  }
}
