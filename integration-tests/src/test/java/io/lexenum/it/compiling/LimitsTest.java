package io.lexenum.it.compiling;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.it.models.BruteForce;
import io.lexenum.it.models.Rule;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Lexer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Past a limit there is a refusal, and below it everything compiles. */
class LimitsTest {
  private static String constants(int count, IntFunction<String> annotation) {
    return IntStream.range(0, count)
        .mapToObj(i -> annotation.apply(i) + " T" + i + ",\n")
        .collect(Collectors.joining());
  }

  private static String onlyError(String source) {
    List<String> errors = Javac.errors(Javac.compile(Javac.source("Kind", source)));
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  @Test
  void deepNestingIsRefusedAndTheDeepestAllowedCompiles() {
    assertThat(
            onlyError(
                "enum Kind { @Token(\"" + "(".repeat(5000) + "a" + ")".repeat(5000) + "\") DEEP }"))
        .startsWith("[TooLarge] DEEP");
    Tokens.check(
        Javac.lexer(
            "enum Kind { @Token(\"" + "(a|b".repeat(250) + "c" + ")".repeat(250) + "\") DEEP }"),
        "bbaa",
        "DEEP:bba",
        "DEEP:a");
    Tokens.check(
        Javac.lexer(
            "enum Kind { @Token(\"a"
                + "(?=a".repeat(250)
                + ")".repeat(250)
                + "\") FAR, @Token(\"a\") A }"),
        "a".repeat(251),
        Stream.concat(Stream.of("FAR:a"), Collections.nCopies(250, "A:a").stream())
            .toArray(String[]::new));
  }

  @Test
  void maxStatesLowersAndRaisesTheLimit() {
    String body = " enum Kind { @Token(\"x\") X, @Token(\"(a{1000}){60}\") LONG }";
    assertThat(onlyError(body)).startsWith("[TooLarge] LONG");
    Tokens.check(
        Javac.lexer("@Lexicon(maxStates = 61000)" + body),
        "a".repeat(60_000) + "x",
        "LONG:" + "a".repeat(60_000),
        "X:x");
    assertThat(onlyError("@Lexicon(maxStates = 3) enum Kind { @Token(\"abc\") ABC }"))
        .startsWith("[TooLarge] ABC");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 14})
  void tangledCyclesOfEverySizeLexCorrectly(int count) {
    List<Rule> rules = List.of(Rule.plain("T", "[ab]*a[ab]{" + count + "}", 0, 0, false));
    Generated lexer = Javac.lexer("enum Kind { " + rules.get(0).constant() + " @Unmatched ERROR }");
    String text =
        new Random(1)
            .ints(600, 0, 41)
            .mapToObj(i -> i == 40 ? " " : i < 15 ? "a" : "b")
            .collect(Collectors.joining());
    Tokens.check(
        lexer,
        text,
        BruteForce.lex(rules, text).stream()
            .map(token -> token.kind() + ":" + token.text())
            .toArray(String[]::new));
  }

  private static List<String> words(int count, int firstLetter, int letters) {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                new String(
                    random.ints(14, firstLetter, firstLetter + letters).toArray(),
                    0,
                    2 + random.nextInt(12)))
        .distinct()
        .limit(count)
        .toList();
  }

  private static void checkWords(
      List<String> words, String otherConstants, UnaryOperator<String> spelling) {
    Generated lexer =
        Javac.lexer(
            "@Lexicon(ignoreCase = true) enum Kind {"
                + constants(words.size(), i -> "@Literal(" + Tokens.quote(words.get(i)) + ")")
                + otherConstants
                + "@Token(value = \" \", skip = true) GAP }");
    String[] expected =
        IntStream.range(0, words.size())
            .mapToObj(i -> "T" + i + ":" + spelling.apply(words.get(i)))
            .toArray(String[]::new);
    Tokens.check(lexer, spelling.apply(String.join(" ", words)), expected);
  }

  @Test
  void thousandsOfKeywords() {
    checkWords(
        words(2000, 'a', 26),
        "@Token(\"[\\\\p{L}_][\\\\p{L}\\\\p{Nd}_]*\") NAME,",
        word -> word.toUpperCase(Locale.ROOT));
  }

  @Test
  void thousandsOfKeywordsThatNoHashCanTake() {
    checkWords(words(2000, 'a', 26), "", word -> word.toUpperCase(Locale.ROOT));
    checkWords(words(1500, 0x4e00, 3000), "@Token(\"\\\\p{L}+\") NAME,", word -> word);
  }

  @Test
  void keywordsThatShareALongPrefix() {
    checkWords(
        IntStream.range(0, 500).mapToObj(i -> "prefixed_" + i).toList(),
        "@Token(\"\\\\w+\") NAME,",
        word -> word.replace('x', 'X'));
  }

  @Test
  void everyAsciiCharacterItsOwnToken() {
    Generated lexer =
        Javac.lexer(
            "enum Kind {"
                + constants(128, i -> "@Token(\"\\\\x{" + Integer.toHexString(i) + "}{1,3}\")")
                + "}");
    String text =
        IntStream.range(0, 128)
            .mapToObj(i -> Character.toString(i).repeat(2))
            .collect(Collectors.joining());
    Tokens.check(
        lexer,
        text,
        IntStream.range(0, 128)
            .mapToObj(i -> "T" + i + ":" + Character.toString(i).repeat(2))
            .toArray(String[]::new));
  }

  @Test
  void manyLargeUnicodeClasses() {
    Generated lexer =
        Javac.lexer(
            "enum Kind {"
                + constants(
                    300,
                    i ->
                        "@Token(\""
                            + i
                            + "=[\\\\p{Ll}\\\\p{Mn}\\\\x{"
                            + Integer.toHexString(0xe000 + i)
                            + "}]+\")")
                + "}");
    Tokens.check(lexer, "7=é\ue007299=\ue12bя", "T7:7=é\ue007", "T299:299=\ue12bя");
  }

  @Test
  void aThousandPatternsThatAllOverlap() {
    Generated lexer =
        Javac.lexer("enum Kind {" + constants(1000, i -> "@Token(\"a{" + (i + 1) + ",}\")") + "}");
    Tokens.check(lexer, "a".repeat(1500), "T999:" + "a".repeat(1500));
    Tokens.check(lexer, "aaa", "T2:aaa");
  }

  @Test
  void hundredsOfKeywordTables() {
    IntFunction<String> three =
        i -> "@Token(\"" + i / 3 + List.of(":[a-zA-Z]+", ":(?i)if", ":Do").get(i % 3) + "\")";
    Tokens.check(
        Javac.lexer("enum Kind {" + constants(2400, three) + "}"),
        "0:IF799:Do799:do",
        "T1:0:IF",
        "T2399:799:Do",
        "T2397:799:do");
  }

  @Test
  void aThousandCallbacks() {
    String methods =
        IntStream.range(0, 1001)
            .mapToObj(
                i -> "static void f" + i + "(Cursor<Kind> c) { c.emit(T" + (1000 - i) + "); }")
            .collect(Collectors.joining());
    Generated lexer =
        Javac.lexer(
            "enum Kind {"
                + constants(
                    1001, i -> "@Literal(value = \"" + i + ";\", callback = \"f" + i + "\")")
                + ";"
                + methods
                + "}");
    Tokens.check(lexer, "0;499;500;1000;", "T1000:0;", "T501:499;", "T500:500;", "T0:1000;");
  }

  @Test
  void scansThatFailInManyWaysStayWithinMemory() {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    Map<String, String> inputs =
        Map.of(
            "(a{500})+b",
            "a".repeat(100_000),
            "(a{1000}){5}b",
            "a".repeat(12_000),
            "a+(?=b)",
            "a".repeat(3_000_000));
    inputs.forEach(
        (rival, text) -> {
          Lexer<?> lexer =
              Javac.lexer(
                      "enum Kind { @Token(\"a\") A, @Token(value = \""
                          + rival
                          + "\", priority = 1) LONG }")
                  .of(text);
          long before = threads.getCurrentThreadAllocatedBytes();
          int count = 0;
          while (lexer.next() != null) {
            count++;
          }
          assertThat(count).isEqualTo(text.length());
          assertWithMessage("%s", rival)
              .that(threads.getCurrentThreadAllocatedBytes() - before)
              .isLessThan(200_000_000L);
        });
  }

  @Test
  void aMemoThatHasCoarsenedStillFindsTheMatch() {
    Generated lexer = Javac.lexer("enum Kind { @Token(\"a\") A, @Token(\"(a{1000}){5}b\") LONG }");
    List<String> tokens = Tokens.of(lexer.of("a".repeat(8000) + "ba"));
    assertThat(tokens.subList(2999, tokens.size()))
        .containsExactly("A:a", "LONG:" + "a".repeat(5000) + "b", "A:a")
        .inOrder();
  }

  @Test
  void hundredsOfModes() {
    IntFunction<String> mode = i -> i % 600 == 0 ? "DEFAULT" : "M" + i;
    Generated lexer =
        Javac.lexer(
            "enum Kind {"
                + constants(
                    600,
                    i ->
                        "@Literal(value = \"a\", modes = \""
                            + mode.apply(i)
                            + "\", switchTo = \""
                            + mode.apply(i + 1)
                            + "\")")
                + "}");
    Tokens.check(
        lexer,
        "a".repeat(700),
        IntStream.range(0, 700).mapToObj(i -> "T" + i % 600 + ":a").toArray(String[]::new));
  }
}
