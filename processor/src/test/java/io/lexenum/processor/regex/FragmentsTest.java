package io.lexenum.processor.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.processor.regex.PatternException.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pattern with fragments means what Java makes of it with the fragments written out. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FragmentsTest {
  private static final Pattern REFERENCE = Pattern.compile("\\(\\?&(\\w+)\\)");

  /** Each # is a use of a fragment. */
  private static final List<String> SHAPES =
      List.of(
          "#",
          "##",
          "#|#",
          "a#?",
          "#+",
          "#*?b",
          "#{2}",
          "(?:#\\n)+",
          "(?i)#",
          "#(?i:#)#",
          "(?x) # a",
          "(?s)#.",
          "(?-m)#",
          "(?iu)k#k",
          "(?=#)\\w",
          "(?!#)#",
          "(?<!#)a",
          "\\b#$");

  private static ParsedPattern parse(String pattern, Map<String, String> fragments)
      throws PatternException {
    return Patterns.regex(pattern, false, UnicodeData.JDK, new Fragments(fragments, 50_000));
  }

  private static String writtenOut(String pattern, Map<String, String> fragments) {
    return REFERENCE
        .matcher(pattern)
        .replaceAll(
            it ->
                Matcher.quoteReplacement(
                    "(?:" + writtenOut(fragments.getOrDefault(it.group(1), ""), fragments) + ")"));
  }

  private static String using(int fragments, Random random) {
    return Pattern.compile("#")
        .matcher(SHAPES.get(random.nextInt(SHAPES.size())))
        .replaceAll(it -> "(?&F" + random.nextInt(fragments) + ")");
  }

  @Test
  void randomPatternsAgreeWithJava() throws PatternException {
    Random random = new Random(19);
    RandomPatterns source = new RandomPatterns(random);
    int accepted = 0;
    for (int round = 0; round < 1500; round++) {
      Map<String, String> fragments =
          Map.of("F0", source.structured(), "F1", source.structured(), "F2", using(2, random));
      String pattern = using(3, random);
      String whole = writtenOut(pattern, fragments);
      ParsedPattern expected;
      try {
        expected = Patterns.regex(whole, false);
      } catch (PatternException e) {
        assertThrows(PatternException.class, () -> parse(pattern, fragments), whole);
        continue;
      }
      ParsedPattern parsed = parse(pattern, fragments);
      assertWithMessage(whole).that(parsed.regex()).isEqualTo(expected.regex());
      assertWithMessage(whole).that(parsed.lazy()).isEqualTo(expected.lazy());
      compareWithJava(parsed, whole, source);
      accepted++;
    }
    assertThat(accepted).isAtLeast(500);
  }

  private static void compareWithJava(ParsedPattern parsed, String whole, RandomPatterns source) {
    JavaOracle java = new JavaOracle(whole);
    for (int i = 0; i < 4; i++) {
      String input = source.nearMatch(parsed.regex()) + source.noise(2);
      // Java backtracks, so a long input can take it for ever.
      if (input.length() <= 8 && java.isReliableOn(input)) {
        Interpreter ours = new Interpreter(input);
        assertWithMessage("%s on %s", Hints.quoted(whole), Hints.quoted(input))
            .that(parsed.lazy() ? ours.first(parsed.regex(), 0) : ours.longest(parsed.regex(), 0))
            .isEqualTo(parsed.lazy() ? java.first(input, 0) : java.longest(input, 0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[(?&a)]", "\\Q(?&a)\\E", "\\(?&a\\)", "(?x)b#(?&a)", "(b?&a)", "[b(?&&a)]"})
  void whatOnlyLooksLikeAReferenceKeepsItsMeaning(String pattern) throws PatternException {
    ParsedPattern parsed = parse(pattern, Map.of("a", "x"));
    assertThat(parsed.fragments()).isEmpty();
    assertThat(parsed.regex()).isEqualTo(Patterns.regex(pattern, false).regex());
    compareWithJava(parsed, pattern, new RandomPatterns(new Random(1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(?x)a # to the end", "\\Qa", "(?i)(?-i)a(?i)"})
  void nothingInAFragmentReachesPastItsEnd(String fragment) throws PatternException {
    assertThat(parse("(?&a) b+", Map.of("a", fragment)).regex())
        .isEqualTo(Patterns.regex("a b+", false).regex());
  }

  /** M0 is {@code a}, and in each later one # is the one before. */
  private static Map<String, String> chain(int last, String link) {
    Map<String, String> fragments = new LinkedHashMap<>(Map.of("M0", "a"));
    for (int i = 1; i <= last; i++) {
      fragments.put("M" + i, link.replace("#", "(?&M" + (i - 1) + ")"));
    }
    return fragments;
  }

  @ParameterizedTest
  @ValueSource(strings = {"##", "#b|#", "#(?i:#)", "(?=#)#", "\\R##", "#+", "b#|c", "(?:#)"})
  void chainThatGrowsPastALimitIsTooLarge(String link) {
    PatternException e =
        assertThrows(PatternException.class, () -> parse("(?&M5000)", chain(5000, link)));
    assertThat(e.kind()).isEqualTo(Kind.TOO_LARGE);
  }

  @Test
  void longChainThatStaysSmallIsAccepted() throws PatternException {
    assertThat(parse("(?&M20000)", chain(20_000, "#")).regex()).isEqualTo(Trees.character('a'));
    assertThat(parse("(?&M1000)", chain(1000, "#a")).regex())
        .isEqualTo(Patterns.literal("a".repeat(1001), false).regex());
    assertThat(parse("(?&M100)", chain(100, "#|#")).regex()).isEqualTo(Trees.character('a'));
  }

  @Test
  void higherLimitOnStatesAllowsMoreParts() throws PatternException {
    Map<String, String> fragments = chain(20, "##");
    assertThrows(PatternException.class, () -> parse("(?&M20)", fragments));
    Regex regex =
        Patterns.regex("(?&M20)", false, UnicodeData.JDK, new Fragments(fragments, 70_000)).regex();
    assertThat(((Regex.Sequence) regex).items().size()).isEqualTo(1 << 20);
  }

  @Test
  void longCircleIsNamedInShort() {
    Map<String, String> fragments = chain(20_000, "#");
    fragments.put("M0", "(?&M20000)");
    List<PatternException> errors =
        Patterns.errorsIn(
            List.copyOf(fragments.keySet()), UnicodeData.JDK, new Fragments(fragments, 1));
    assertThat(errors.stream().map(PatternException::problem).distinct().toList())
        .containsExactly(
            "this closes a circle of fragments, M0 -> M20000 -> M19999 -> M19998 -> M19997 -> M19996 -> ... -> M1 -> M0");
  }
}
