package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Imports every grammar in the folder {@code -Dlexenum.grammars}, or those whose paths hold a match
 * of {@code -Dlexenum.grammars.only}. The enums are left in {@code target/imported}.
 */
@EnabledIfSystemProperty(named = "lexenum.grammars", matches = ".+")
class CollectionTest {
  private static final Map<String, Integer> COUNTS = new TreeMap<>();

  @TestFactory
  List<DynamicTest> grammars() throws IOException {
    Path root = Path.of(System.getProperty("lexenum.grammars")).toAbsolutePath();
    Pattern only = Pattern.compile(System.getProperty("lexenum.grammars.only", ""));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path grammar : grammarsIn(root)) {
      String name = root.relativize(grammar).toString();
      if (only.matcher(name).find()) {
        tests.add(dynamicTest(name, () -> check(grammar, Path.of("target/imported", name))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  /** Without parser grammars, those that another imports, and those that are only example input. */
  static List<Path> grammarsIn(Path root) throws IOException {
    List<Path> all;
    try (Stream<Path> files = Files.walk(root)) {
      all =
          files
              .filter(
                  it ->
                      root.relativize(it)
                          .toString()
                          .matches("(?!(.*/)?examples/).*\\.(g4|j?flex|lex)"))
              .sorted()
              .toList();
    }
    Set<Path> leftOut = new HashSet<>();
    for (Path grammar : all.stream().filter(Migration::isAntlr).toList()) {
      String text = GrammarCheck.read(grammar);
      if (Pattern.compile("(?m)^\\s*parser\\s+grammar\\b").matcher(text).find()) {
        leftOut.add(grammar);
      }
      for (MatchResult names :
          Pattern.compile("(?m)^import\\s+([\\w,\\s]+);").matcher(text).results().toList()) {
        Stream.of(names.group(1).split(","))
            .forEach(name -> leftOut.add(grammar.resolveSibling(name.strip() + ".g4")));
      }
    }
    return all.stream().filter(it -> !leftOut.contains(it)).toList();
  }

  private static void check(Path grammar, Path folder) throws Exception {
    GrammarCheck check = GrammarCheck.of(grammar, folder);
    if (check == null) {
      COUNTS.merge("rejected by its tool, or without a lexer", 1, Integer::sum);
      assertThat(Run.of(grammar, "-d", folder, "--force").err()).doesNotContain("\tat ");
      return;
    }
    COUNTS.merge(
        check.code()
            + ", exit code "
            + check.exitCode()
            + (check.difference().isEmpty() ? "" : ", other tokens"),
        1,
        Integer::sum);
    assertWithMessage("%s", grammar).that(check.console()).doesNotContain("\tat ");
    if (check.exitCode() == Migrate.SAME || !Migration.isAntlr(grammar)) {
      assertWithMessage("%s", grammar).that(check.difference()).isEmpty();
    }
  }

  @AfterAll
  static void printCounts() {
    COUNTS.forEach((outcome, count) -> System.out.printf("%5d %s%n", count, outcome));
  }
}
