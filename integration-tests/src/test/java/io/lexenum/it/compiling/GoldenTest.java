package io.lexenum.it.compiling;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.it.support.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What users read: errors, warnings and generated code. A golden file has a source, a line of
 * dashes, and what comes of it. Run with {@code -Dlexenum.updateGolden} to rewrite the second part.
 */
class GoldenTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden");
  private static final String DIVIDER = "-----\n";

  @TestFactory
  List<DynamicTest> errors() throws IOException {
    return tests("errors", GoldenTest::errorsOf);
  }

  @TestFactory
  List<DynamicTest> generatedCode() throws IOException {
    return tests(
        "code",
        source ->
            Javac.generatedSource(Javac.compile(Javac.source("Kind", source)), "test.KindLexer"));
  }

  private static List<DynamicTest> tests(String folder, UnaryOperator<String> result)
      throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
      return files
          .sorted()
          .map(
              file ->
                  DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file, result)))
          .toList();
    }
  }

  private static void check(Path file, UnaryOperator<String> result) throws IOException {
    String golden = Files.readString(file);
    String source = golden.substring(0, golden.indexOf(DIVIDER));
    String actual = source + DIVIDER + result.apply(source);
    if (Boolean.getBoolean("lexenum.updateGolden")) {
      Files.writeString(file, actual);
    }
    assertThat(actual).isEqualTo(Files.readString(file));
  }

  private static String errorsOf(String source) {
    // The header takes the first line, and javac indents the lines after a message's first.
    return Javac.check(List.of(Javac.source("Kind", source))).stream()
        .map(
            error ->
                (error.getLineNumber() - 1)
                    + ":"
                    + error.getColumnNumber()
                    + " "
                    + error.getMessage(Locale.ROOT)
                    + "\n")
        .collect(Collectors.joining("\n"));
  }
}
