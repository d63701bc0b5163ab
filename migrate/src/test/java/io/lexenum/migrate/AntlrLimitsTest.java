package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A grammar that is too deep or too large is refused at once, with the line and the limit. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AntlrLimitsTest {
  @TempDir Path folder;

  private Run run(String text) throws IOException {
    return Run.of(Files.writeString(folder.resolve("A.g4"), text), "-d", folder.resolve("out"));
  }

  private void assertRefused(String text, String message) throws IOException {
    assertThat(run(text))
        .isEqualTo(new Run(Migrate.NOTHING_WRITTEN, "", folder.resolve("A.g4") + message + "\n"));
  }

  private static String nested(int depth) {
    return "('a' ".repeat(depth) + " | 'b')".repeat(depth);
  }

  private static String fragments(int count, String body) {
    return IntStream.range(0, count)
        .mapToObj(i -> "fragment F" + i + " : " + body.replace("#", "F" + (i + 1)) + " ;")
        .collect(joining(" ", "", " fragment F" + count + " : 'a' ;"));
  }

  @ParameterizedTest
  @ValueSource(ints = {101, 300, 3000, 100_000})
  void deepBracketsAreRefusedInAnyRule(int depth) throws IOException {
    String message = ":2: error: brackets nest more than 100 deep, which is the limit";
    assertRefused("lexer grammar A;\nX : " + nested(depth) + " ;", message);
    assertRefused("grammar A;\nx : " + nested(depth) + " ;", message);
  }

  @Test
  void ruleAtTheLimitIsImportedAndQuotedBracketsDoNotCount() throws IOException {
    String quoted = " Y : '%1$s' [%1$s] ; // %1$s".formatted("(".repeat(101));
    assertThat(run("lexer grammar A; X : " + nested(99) + " ;" + quoted).exitCode())
        .isEqualTo(Migrate.SAME);
  }

  @Test
  void longChainOfRulesIsRefused() throws IOException {
    assertRefused(
        "lexer grammar A;\nX : F0 ;\n" + fragments(3000, "#"),
        ":2: error: the brackets and the rules that X uses nest more than 100 deep,"
            + " which is the limit");
  }

  @Test
  void fragmentsThatDoubleAreRefused() throws IOException {
    assertRefused(
        "lexer grammar A;\nX : F0 ;\n" + fragments(70, "# #"),
        ":2: error: with the rules that it uses written out, X has more than 100000 items,"
            + " which is the limit");
  }

  @Test
  void blankFileIsCalledEmpty() throws IOException {
    assertRefused(" \n", ": error: the file is empty");
  }
}
