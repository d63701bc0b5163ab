package io.lexenum.it.matching;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.it.models.BruteForce;
import io.lexenum.it.models.RandomSets;
import io.lexenum.it.models.Rule;
import io.lexenum.it.models.RuleSources;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Loops;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.Lexer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random token sets, through generated and compiled code, against {@link BruteForce}. For a longer
 * run, set the properties {@code lexenum.seed} and {@code lexenum.rounds}.
 */
class RandomComparisonTest {
  private static final int SETS = 30;

  @ParameterizedTest
  @EnumSource(RandomSets.Style.class)
  void agreesWithJavaUtilRegex(RandomSets.Style style) {
    for (int round = 0; round < Integer.getInteger("lexenum.rounds", 1); round++) {
      compare(style, new Random(Long.getLong("lexenum.seed", 1) + round));
    }
  }

  private static void compare(RandomSets.Style style, Random random) {
    Map<String, RandomSets> makers = new TreeMap<>();
    Map<String, List<Rule>> sets = new TreeMap<>();
    for (int i = 0; i < SETS; i++) {
      makers.put("Set" + i, new RandomSets(random));
      sets.put("Set" + i, makers.get("Set" + i).rules(style));
    }
    Map<String, List<Rule>> compiled = RuleSources.withoutUnreachable(sets);
    assertThat(compiled.size()).isAtLeast(SETS / 2);
    ClassLoader loader = Javac.load(Javac.compile(RuleSources.sources(compiled)));
    // A change of loops throws compiled code away, so the checks are run by kind.
    Map<Loops, List<Runnable>> checks = new TreeMap<>();
    Arrays.stream(Loops.values()).forEach(loops -> checks.put(loops, new ArrayList<>()));
    int unanswered = 0;
    for (String name : compiled.keySet()) {
      Generated lexer = new Generated(loader, "test." + name + "Lexer");
      List<Rule> rules = sets.get(name);
      for (int i = 0; i < 25; i++) {
        // The oracle keeps the patterns that were called unreachable, which checks that too.
        String text = makers.get(name).input(1 + i);
        try {
          List<BruteForce.Found> expected = BruteForce.lex(rules, text);
          Loops loops = i % 2 == 0 ? Loops.OVER_BYTES : Loops.OVER_WORDS;
          checks.get(loops).add(() -> check(lexer, rules, text, expected, random));
        } catch (BruteForce.GaveUpException e) {
          assertWithMessage("inputs that the oracle gave up on").that(++unanswered).isLessThan(50);
        }
      }
      String text = makers.get(name).input(12_000);
      List<String> expected = places(Input.READER_BY_CHAR.open(lexer, text));
      checks.values().forEach(it -> it.add(() -> checkAcrossWindows(lexer, rules, text, expected)));
    }
    checks.forEach((loops, list) -> loops.run(() -> list.forEach(Runnable::run)));
  }

  private static void check(
      Generated generated,
      List<Rule> rules,
      String text,
      List<BruteForce.Found> expected,
      Random random) {
    for (Input input : Input.values()) {
      boolean all = random.nextBoolean();
      boolean wander = random.nextInt(3) == 0;
      Lexer<?> lexer = input.open(generated, text).includeSkipped(all);
      List<BruteForce.Found> actual = new ArrayList<>();
      for (Enum<?> kind; (kind = wander ? nextByDetour(lexer, random) : lexer.next()) != null; ) {
        actual.add(
            new BruteForce.Found(
                kind.name(),
                lexer.text(),
                lexer.isSkipped(),
                lexer.line(),
                lexer.column(),
                groups(lexer, rules)));
      }
      List<BruteForce.Found> wanted =
          expected.stream().filter(token -> all || !token.skipped()).toList();
      if (!actual.equals(wanted) || lexer.end() != input.units(text)) {
        String story = input + " " + Tokens.quote(text) + "\n" + RuleSources.source("Set", rules);
        assertWithMessage("%s", story).that(actual).isEqualTo(wanted);
        assertWithMessage("%s", story).that(lexer.end()).isEqualTo(input.units(text));
      }
    }
  }

  private static List<String> groups(Lexer<?> lexer, List<Rule> rules) {
    return rules.stream()
        .filter(rule -> rule.name().equals(lexer.kind().name()))
        .flatMap(rule -> rule.groups().stream())
        .map(lexer::group)
        .toList();
  }

  /** As {@code next()}, after a peek or an excursion that must leave no trace. */
  private static Enum<?> nextByDetour(Lexer<?> lexer, Random random) {
    if (random.nextBoolean()) {
      try (Checkpoint checkpoint = lexer.checkpoint()) {
        for (int i = random.nextInt(4); i > 0; i--) {
          lexer.next();
          lexer.peek();
        }
        lexer.restore(checkpoint);
      }
    }
    String text = lexer.text();
    Enum<?> peeked = lexer.peek();
    assertThat(lexer.text()).isEqualTo(text);
    assertThat(lexer.next()).isEqualTo(peeked);
    return peeked;
  }

  /**
   * Too long for the oracle: so the table alone, which one char at a time gets, is the reference.
   */
  private static void checkAcrossWindows(
      Generated generated, List<Rule> rules, String text, List<String> expected) {
    for (Input input : List.of(Input.STRING, Input.READER, Input.BYTES, Input.STREAM)) {
      List<String> actual = places(input.open(generated, text));
      int at = Arrays.mismatch(actual.toArray(), expected.toArray());
      if (at >= 0) {
        assertWithMessage("%s\n%s", input, RuleSources.source("Set", rules))
            .that(actual.stream().skip(at).limit(3).toList())
            .isEqualTo(expected.stream().skip(at).limit(3).toList());
      }
    }
  }

  private static List<String> places(Lexer<?> lexer) {
    return lexer.stream()
        .map(token -> token.kind() + token.text() + token.line() + ":" + token.column())
        .toList();
  }
}
