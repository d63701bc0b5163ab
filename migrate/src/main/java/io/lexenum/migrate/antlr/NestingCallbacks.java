package io.lexenum.migrate.antlr;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.Effect;
import io.lexenum.migrate.draft.Helper;
import io.lexenum.migrate.draft.Names;
import io.lexenum.migrate.draft.Rule;
import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.migrate.pattern.Fragment;
import io.lexenum.migrate.pattern.Language;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the rules that nest, and others that no pattern was found for, by callbacks.
 *
 * <p>A pattern matches only the opener that such rules start with, and its callback reads the rest.
 * If that fails, it gives the token that would have won without them. Another pattern that can
 * match the opener or more is a rival: it keeps its place, and its callback lets them try for a
 * longer match.
 */
final class NestingCallbacks {
  private final Draft draft;
  private final Nests nests;
  private final Set<String> modesInsideMore;
  private final Names names = new Names();
  private final Map<Rule, Language> outlines = new HashMap<>();
  private final Map<Expr, Fragment> wrapped = new HashMap<>();

  /** For each rival, the rules that may take a longer match from it. */
  private final Map<Rule, List<Rule>> contestants = new LinkedHashMap<>();

  NestingCallbacks(Draft draft, Nests nests, Set<String> modesInsideMore) {
    this.draft = draft;
    this.nests = nests;
    this.modesInsideMore = modesInsideMore;
  }

  void replace(List<Rule> nesting) {
    nesting.forEach(rule -> outlines.put(rule, nests.outline(rule.pattern)));
    List<Rule> openers = new ArrayList<>();
    List<Rule> left = new ArrayList<>(nesting);
    while (!left.isEmpty()) {
      openers.add(openerOf(takeGroup(left)));
    }
    contestants.forEach(this::addRace);
    draft.rules.removeAll(nesting);
    draft.rules.addAll(openers);
  }

  private void addRace(Rule rival, List<Rule> nesting) {
    nesting.sort(Comparator.comparingInt(draft.rules::indexOf));
    int earlier =
        (int)
            nesting.stream()
                .filter(it -> draft.rules.indexOf(it) < draft.rules.indexOf(rival))
                .count();
    List<String> own = rival.effect.changes().stream().map(draft::statement).toList();
    rival.effect =
        rival.effect.withChanges(List.of()).withCode(race(nesting, earlier, rival.effect, own));
  }

  private Language outline(Rule rule) {
    return requireNonNull(outlines.get(rule));
  }

  /** The first rule, and those of its mode that can start alike. In the grammar's order. */
  private List<Rule> takeGroup(List<Rule> left) {
    List<Rule> group = new ArrayList<>(List.of(left.remove(0)));
    for (int i = 0; i < group.size(); i++) {
      Rule member = group.get(i);
      CodePointSet first = outline(member).firstSet();
      left.stream()
          .filter(
              it ->
                  it.sharesAModeWith(member) && !outline(it).firstSet().intersect(first).isEmpty())
          .forEach(group::add);
      left.removeAll(group);
    }
    group.sort(Comparator.comparingInt(draft.rules::indexOf));
    return group;
  }

  /** Notes the rivals of a group, and makes the rule for its opener. */
  private Rule openerOf(List<Rule> group) {
    Rule first = group.get(0);
    Language all = group.stream().map(this::outline).reduce(Language::union).orElseThrow();
    List<Rule> others =
        draft.rules.stream()
            .filter(it -> !outlines.containsKey(it) && it.sharesAModeWith(first))
            .toList();
    String text = openerText(all.commonPrefix(), others);
    Expr opener = text.isEmpty() ? new Expr.Chars(all.firstSet()) : Exprs.text(text);
    Language contested =
        all.prefixes()
            .intersect(
                Language.of(Exprs.sequence(opener, Exprs.ANY_TEXT, Exprs.optional(Exprs.END))));
    List<Rule> rivals = others.stream().filter(it -> it.language().overlaps(contested)).toList();
    Rule shorter = shorter(text, others);
    markGaps(
        first,
        Stream.of(group, rivals, Stream.ofNullable(shorter).toList())
            .flatMap(List::stream)
            .toList());

    rivals.forEach(
        rival -> contestants.computeIfAbsent(rival, unseen -> new ArrayList<>()).addAll(group));
    if (shorter == null && others.stream().anyMatch(it -> Exprs.canBeEmpty(it.pattern))) {
      draft.todo(
          first.place,
          first.effect.constant().comments,
          "where "
              + first.name
              + " is unfinished, ANTLR makes an empty match. The enum gives an error.",
          "");
    }
    Effect effect = first.effect.withChanges(List.of());
    List<String> fallback = fallback(first, text, shorter, effect);
    Nests.Delimiters delimiters = group.size() == 1 ? nests.delimiters(first.pattern) : null;
    List<String> code =
        delimiters != null && delimiters.open().equals(text)
            ? counting(delimiters, statements(first.effect, effect), fallback)
            : race(group, group.size(), effect, fallback);
    Rule rule = new Rule(first.name, first.place, opener, first.modes, effect.withCode(code));
    rule.auxiliary = true;
    return rule;
  }

  /** What a shorter pattern with lookahead would do is not known here, so then it is a rival. */
  private static String openerText(String prefix, List<Rule> others) {
    Language beginnings = Language.of(Exprs.text(prefix)).prefixes();
    boolean uncertain =
        others.stream()
            .anyMatch(it -> Exprs.looksAround(it.pattern) && it.language().overlaps(beginnings));
    return uncertain && !prefix.isEmpty()
        ? prefix.substring(0, prefix.offsetByCodePoints(0, 1))
        : prefix;
  }

  /** The rule that wins a part of the opener. */
  private static @Nullable Rule shorter(String opener, List<Rule> others) {
    return others.stream()
        .filter(rule -> matchedOf(opener, rule) > 0)
        .max(Comparator.comparingInt(rule -> matchedOf(opener, rule)))
        .orElse(null);
  }

  private static int matchedOf(String opener, Rule rule) {
    int length = opener.codePointCount(0, opener.length()) - 1;
    while (length > 0
        && !rule.language().contains(opener.substring(0, opener.offsetByCodePoints(0, length)))) {
      length--;
    }
    return length;
  }

  private void markGaps(Rule first, List<Rule> involved) {
    List<String> comment = first.effect.constant().comments;
    if (modesInsideMore.containsAll(first.modes)
        || involved.stream().anyMatch(it -> it.effect.more())) {
      draft.todo(first.place, comment, first.name + "'s callback ignores the command -> more.", "");
    }
    if (involved.stream()
        .anyMatch(
            it ->
                outlines.containsKey(it)
                    && !it.effect.changes().isEmpty()
                    && outline(it).contains(""))) {
      draft.todo(
          first.place, comment, first.name + "'s callback never matches the empty text.", "");
    }
    if (involved.stream()
        .anyMatch(it -> outlines.containsKey(it) && Exprs.looksAround(it.pattern))) {
      draft.todo(
          first.place, comment, first.name + "'s callback treats every predicate as true.", "");
    }
  }

  private List<String> fallback(
      Rule nesting, String opener, @Nullable Rule shorter, Effect current) {
    if (shorter == null) {
      String reason = JavaText.quote("unfinished " + nesting.effect.constant().name);
      return List.of("cursor.keep(1);", "cursor.fail(" + reason + ");");
    }
    List<String> code =
        new ArrayList<>(List.of("cursor.keep(" + matchedOf(opener, shorter) + ");"));
    code.addAll(statements(shorter.effect, current));
    return code;
  }

  /** What a callback must do to have one effect where its pattern has another. */
  private List<String> statements(Effect wanted, Effect current) {
    List<String> code = new ArrayList<>();
    boolean emits =
        !wanted.constant().equals(current.constant()) || (current.skip() && !wanted.skip());
    if (emits) {
      code.add("cursor.emit(" + wanted.constant().name + ");");
    }
    if (wanted.skip() && (emits || !current.skip())) {
      code.add("cursor.skip();");
    }
    wanted.changes().forEach(change -> code.add(draft.statement(change)));
    return code;
  }

  private List<String> counting(
      Nests.Delimiters delimiters, List<String> closed, List<String> unclosed) {
    draft.helpers.add(Helper.CLOSE_NESTED);
    String call =
        "closeNested(cursor, "
            + JavaText.quote(delimiters.open())
            + ", "
            + JavaText.quote(delimiters.close())
            + ")";
    List<String> code = new ArrayList<>();
    code.add("if (" + (closed.isEmpty() ? "!" : "") + call + ") {");
    if (!closed.isEmpty()) {
      closed.forEach(line -> code.add("  " + line));
      code.add("} else {");
    }
    unclosed.forEach(line -> code.add("  " + line));
    code.add("}");
    return code;
  }

  private List<String> race(List<Rule> group, int earlier, Effect current, List<String> otherwise) {
    draft.helpers.add(Helper.NESTING);
    String nesting = draft.nestedClass("Nesting");
    String rules = group.stream().map(rule -> nesting + "." + declare(rule)).collect(joining(", "));
    List<String> code = new ArrayList<>();
    code.add("switch (" + nesting + ".winner(cursor, " + earlier + ", " + rules + ")) {");
    for (int i = 0; i < group.size(); i++) {
      code.add("  case " + i + ":");
      statements(group.get(i).effect, current).forEach(line -> code.add("    " + line));
      code.add("    break;");
    }
    code.add("  default:");
    otherwise.forEach(line -> code.add("    " + line));
    code.add("    break;");
    code.add("}");
    return code;
  }

  /** Has a rule written for the matcher, with all that it uses, and gives its name there. */
  private String declare(Rule rule) {
    Fragment root =
        rule.pattern instanceof Expr.Ref ref
            ? ref.fragment()
            : wrapped.computeIfAbsent(rule.pattern, body -> wrap(rule));
    for (Fragment used : Exprs.fragments(new Expr.Ref(root))) {
      draft.nestingRules.computeIfAbsent(used, unseen -> names.fresh(Names.upperSnake(used.name)));
    }
    return requireNonNull(draft.nestingRules.get(root));
  }

  private static Fragment wrap(Rule rule) {
    Fragment fragment = new Fragment(rule.name);
    fragment.body = rule.pattern;
    return fragment;
  }
}
