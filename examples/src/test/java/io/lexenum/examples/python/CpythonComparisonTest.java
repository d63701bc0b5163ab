package io.lexenum.examples.python;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.runtime.Indenter;
import io.lexenum.runtime.LexException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Compares the tokens of Python's standard library with those of its tokenize module. */
@EnabledIfSystemProperty(
    named = "lexenum.python",
    matches = ".+",
    disabledReason = "needs -Dlexenum.python=python3")
class CpythonComparisonTest {
  private static final String UNEXPLAINED = "unexplained";

  private final Map<String, List<String>> differences = new TreeMap<>();
  private int equalFiles;
  private long equalTokens;

  @Test
  void standardLibrary(@TempDir Path folder) throws Exception {
    Path script = Path.of(getClass().getResource("dump_tokens.py").toURI());
    Path dump = folder.resolve("tokens");
    Process python =
        new ProcessBuilder(System.getProperty("lexenum.python"), script.toString())
            .redirectOutput(dump.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(python.waitFor()).isEqualTo(0);

    try (BufferedReader rows = Files.newBufferedReader(dump, UTF_8)) {
      for (String header; (header = rows.readLine()) != null; ) {
        List<String> expected = new ArrayList<>();
        for (String row = rows.readLine(); !row.isEmpty(); row = rows.readLine()) {
          expected.add(row);
        }
        if (header.startsWith("REFUSED ")) {
          note("tokenize refuses the file", header);
        } else {
          String[] fields = header.split(" ", 3);
          compare(Path.of(fields[2]), Charset.forName(fields[1]), expected);
        }
      }
    }
    System.out.printf("%,d files with %,d tokens are equal%n", equalFiles, equalTokens);
    differences.forEach(
        (kind, files) ->
            System.out.printf("%s: %d%n  %s%n", kind, files.size(), String.join("\n  ", files)));
    assertThat(equalFiles).isGreaterThan(0);
    assertThat(differences).doesNotContainKey(UNEXPLAINED);
  }

  private void compare(Path file, Charset charset, List<String> expected) throws IOException {
    List<String> actual = tokens(Files.readString(file, charset));
    if (actual.equals(expected)) {
      equalFiles++;
      equalTokens += actual.size();
      return;
    }
    int at = 0;
    while (row(actual, at).equals(row(expected, at))) {
      at++;
    }
    boolean gaveUp =
        row(expected, at).startsWith("ERRORTOKEN")
            || row(expected, at + 1).startsWith("ERRORTOKEN");
    note(
        gaveUp ? "tokenize gives an error token or an illegal name" : UNEXPLAINED,
        "%s: ours is %s, tokenize's is %s".formatted(file, row(actual, at), row(expected, at)));
  }

  private static String row(List<String> rows, int index) {
    return index < rows.size() ? rows.get(index) : "the end";
  }

  private void note(String kind, String detail) {
    differences.computeIfAbsent(kind, unused -> new ArrayList<>()).add(detail);
  }

  /** In the script's format. Python reads every line break as a line feed. */
  private static List<String> tokens(String source) {
    Indenter<Python> tokens = Python.indented(new PythonLexer(source));
    List<String> rows = new ArrayList<>();
    try {
      for (Python kind; (kind = tokens.next()) != null; ) {
        String place = " " + tokens.line() + " " + tokens.column();
        int start = (int) tokens.start();
        if (kind == Python.FSTRING_START) {
          passFstring(tokens);
        }
        String text = source.substring(start, (int) tokens.end()).replace("\r\n", "\n");
        String span = place + " " + text.codePointCount(0, text.length());
        rows.add(
            switch (kind) {
              case INDENT, DEDENT -> kind.name();
              case NEWLINE -> kind + place;
              case OPERATOR, OPEN, CLOSE -> "OP" + span;
              case FSTRING_START -> "STRING" + span;
              default -> kind + span;
            });
      }
    } catch (LexException e) {
      rows.add(e.getMessage());
    }
    return rows;
  }

  private static void passFstring(Indenter<Python> tokens) {
    for (Python kind; (kind = tokens.next()) != null && kind != Python.FSTRING_END; ) {
      if (kind == Python.FSTRING_START) {
        passFstring(tokens);
      }
    }
  }
}
