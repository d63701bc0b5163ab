package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.runtime.Lexer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Rules that are too large or too deep get the true cause and the line, and get them soon. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JflexLimitsTest {
  @TempDir Path folder;

  static Stream<Arguments> pastALimit() {
    String parts = "with macros and counts written out, the rules have over 1,000,000 parts";
    String deep = "the rule nests more than 500 levels deep";
    return Stream.of(
        Arguments.of(macros(30, "M%d = {M%d}{M%<d}\n"), ":34: error: " + parts),
        Arguments.of(macros(30, "M%d = [{M%d}{M%<d}]\n"), ":34: error: " + parts),
        Arguments.of(macros(3000, "M%d = {M%d}\n"), ":3004: error: " + deep),
        Arguments.of(rule("a{100000000}"), ":3: error: a count is higher than 10,000"),
        Arguments.of(rule("a{1,100000000}"), ":3: error: a count is higher than 10,000"),
        Arguments.of(rule("a{999}{999}{999}"), ":3: error: " + parts),
        Arguments.of(rule(nested(300)), ":3: error: " + deep),
        Arguments.of(rule("x / " + nested(3000)), ":3: error: " + deep),
        Arguments.of(
            "%%\nA = {B}\nB = b{C}\nC = {B}\n%%\n{A} { }\n", ":3: error: Macro B contains a cycle"),
        Arguments.of(
            rule("!(a{9000})"),
            ":3: error: this rule is left out: the only pattern found for it is too long"),
        Arguments.of(
            rule("!([ab]* a [ab]{15})"),
            ":3: error: this rule is left out: its automaton has more than 10000 states"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void pastALimit(String text, String message) throws IOException {
    Path grammar = Files.writeString(folder.resolve("a.flex"), text);
    Run run = Run.of(grammar, "-d", folder.resolve("out"));
    assertThat(run.err()).startsWith(grammar + message);
    assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
  }

  @Test
  void onlyRuleThatIsTooLargeIsNamedWithTheWayOut() throws IOException {
    // The automaton must remember the last 16 characters, so it has 65,536 states.
    Path grammar = Files.writeString(folder.resolve("a.flex"), rule("[ab]* a [ab]{15}"));
    Run run = Run.of(grammar, "-d", folder, "--max-states", 50_000);
    assertThat(run.err())
        .isEqualTo(
            grammar
                + ":3: error: X is left out: it makes the automaton too large for the limit"
                + " of 50000 states. Raise that with --max-states.\n");
    assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
    assertThat(Grammars.draft(grammar).source()).contains("maxStates = 200000");
  }

  @Test
  void longClassIsWrittenOnceHoweverOftenItIsUsed() throws Exception {
    String text =
        "%%\nL = \\p{L}\n%%\n"
            + "{L} \"-\" ".repeat(12)
            + "{ return MACRO; }\n"
            + "[\\p{L}_] \"+\" ".repeat(12)
            + "{ return UNION; }\n"
            + "\"=\" [^\\p{L}] ".repeat(12)
            + "{ return NEGATED; }\n"
            + "\"<\" {L}+ / {L}* \">\" { return HEAD; }\n";
    Migration migration = Grammars.draft(Files.writeString(folder.resolve("a.flex"), text));
    assertWithMessage("%s", migration.draft().notes).that(migration.draft().needsWork()).isFalse();
    assertThat(migration.source()).contains("(?&L)-".repeat(12));
    assertThat(migration.source()).contains("=(?&CLASS)=(?&CLASS)");
    assertThat(migration.source()).doesNotContainMatch("CLASS_2|@SuppressWarnings");
    Path source = Files.writeString(folder.resolve("AToken.java"), migration.source());
    String input = "\u00e9-".repeat(12) + "_+\u03b1+".repeat(6) + "=1".repeat(12) + "<ab>";
    Lexer<?> lexer = new Compiled(List.of(source), folder).lexer("AToken", input);
    assertThat(Stream.generate(() -> lexer.next() + " " + lexer.length()).limit(4).toList())
        .containsExactly("MACRO 24", "UNION 24", "NEGATED 24", "HEAD 3")
        .inOrder();
  }

  @Test
  void ruleThatIsTooLongAsItIsWrittenIsLeftOut() throws IOException {
    String text = rule("^ \"" + "\u4e00".repeat(22_000) + "\"") + "b+ { return Y; }\n";
    Draft draft = Grammars.draft(Files.writeString(folder.resolve("a.flex"), text)).draft();
    assertThat(Grammars.notes(draft).get(0))
        .startsWith("a.flex:3: to do: X is left out: its pattern is longer than the 65,535 bytes");
    assertThat(draft.rules.stream().map(it -> it.name).toList()).containsExactly("Y");
  }

  @Test
  void largeRulesWithinTheLimitsAreImported() throws Exception {
    String text =
        "%%\nL = \\p{L}\nD = [0-9]\n%%\n"
            + IntStream.range(0, 12).mapToObj("\"%x:\" {L}"::formatted).collect(joining(" | "))
            + " { return OPTIONS; }\n"
            + "{D} \"-\" ".repeat(3000)
            + "{ return SUM; }\n"
            + "x{1500,2500} { return COUNT; }\n";
    Migration migration = Grammars.draft(Files.writeString(folder.resolve("a.flex"), text));
    assertWithMessage("%s", migration.draft().notes).that(migration.draft().needsWork()).isFalse();
    Path source = Files.writeString(folder.resolve("AToken.java"), migration.source());
    Lexer<?> lexer =
        new Compiled(List.of(source), folder)
            .lexer("AToken", "0:\u00e9b:z" + "1-".repeat(3000) + "x".repeat(4000));
    assertThat(Stream.generate(() -> lexer.next() + " " + lexer.length()).limit(5).toList())
        .containsExactly("OPTIONS 3", "OPTIONS 3", "SUM 6000", "COUNT 2500", "COUNT 1500")
        .inOrder();
  }

  @Test
  void crashOfTheCompilerCountsAsAnError() throws IOException {
    String deep = "(".repeat(100_000) + "1" + ")".repeat(100_000);
    assertThat(TrialCompilation.of("A", "class A { int a = " + deep + "; }").errors().toString())
        .contains("The compiler crashed");
  }

  private static String rule(String pattern) {
    return "%%\n%%\n" + pattern + " { return X; }\n";
  }

  private static String nested(int depth) {
    return "(a | b ".repeat(depth) + ")*".repeat(depth);
  }

  private static String macros(int count, String format) {
    return "%%\nM0 = [a]\n" + lines(count, format) + "%%\n{M" + count + "} { return X; }\n";
  }

  /** Each is given its number and the one before. */
  private static String lines(int count, String format) {
    return IntStream.range(0, count).mapToObj(i -> format.formatted(i + 1, i)).collect(joining());
  }
}
