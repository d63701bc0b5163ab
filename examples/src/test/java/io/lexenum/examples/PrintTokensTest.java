package io.lexenum.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PrintTokensTest {
  @TempDir Path folder;

  private record Result(int status, List<String> lines, String error) {}

  static Stream<Arguments> samples() {
    return Stream.of(
        Arguments.of(
            "a.json",
            "[\"é\",\n 1]\n",
            List.of(
                "1:1\tLBRACKET\t[",
                "1:2\tSTRING\t\"é\"",
                "1:5\tCOMMA\t,",
                "2:2\tNUMBER\t1",
                "2:3\tRBRACKET\t]")),
        Arguments.of(
            "A.JAVA",
            "int é // a\n;\n",
            List.of(
                "1:1\tKW_INT\tint", "1:5\tIDENT\té", "1:7\tLINE_COMMENT\t// a", "2:1\tSEMI\t;")));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesTheSameTokensHoweverTheFileWasSaved(String name, String clean, List<String> lines)
      throws IOException {
    Result expected = new Result(0, lines, "");
    for (String text :
        List.of(clean, clean.replace("\n", "\r\n"), clean.replace("\n", "\r"), clean.strip())) {
      assertThat(run(save(name, text.getBytes(UTF_8)))).isEqualTo(expected);
      assertThat(run(save(name, text.getBytes("windows-1252")), "windows-1252"))
          .isEqualTo(expected);
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        assertWithMessage(charset)
            .that(run(save(name, ("\uFEFF" + text).getBytes(charset))))
            .isEqualTo(expected);
      }
    }
    assertThat(run(save(name, new byte[0]))).isEqualTo(new Result(0, List.of(), ""));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void namesTheCauseOfAnAmbiguousFile(String name, String clean, List<String> lines)
      throws IOException {
    Result legacy = run(save(name, clean.getBytes("windows-1252")));
    assertFails(legacy, 1, "legacy code page");
    assertThat(legacy.lines()).containsExactly(lines.get(0));
    assertFails(run(save(name, clean.getBytes(UTF_16LE))), 1, "UTF-16LE without a byte-order mark");
  }

  @Test
  void printsTheTokensBeforeAnError() throws IOException {
    Result result = run(save("a.calc", "1 #".getBytes(UTF_8)));
    assertFails(result, 1, "a.calc: line 1, column 3: unexpected '#'");
    assertThat(result.lines()).containsExactly("1:1\tNUMBER\t1");
  }

  @Test
  void keepsATokenOnOneLine() throws IOException {
    assertThat(run(save("a.sql", "'a\r\n\t\033'".getBytes(UTF_8))).lines())
        .containsExactly("1:1\tSTRING\t'a\\r\\n\\t\\u001b'");
  }

  @Test
  void printsPythonWithItsIndentation() throws IOException {
    Result result = run(save("a.py", "if x:\n  y\n".getBytes(UTF_8)));
    assertThat(result.lines().stream().map(line -> line.split("\t", -1)[1]))
        .containsAtLeast("NEWLINE", "INDENT", "NEWLINE", "DEDENT")
        .inOrder();
  }

  @Test
  void explainsBadArguments() throws IOException {
    assertFails(run(), 2, "Usage:");
    assertFails(run("notes.txt"), 2, "unknown language");
    assertFails(run(folder.resolve("missing.json").toString()), 2, "missing.json: no such file");
    assertFails(run(Files.createDirectory(folder.resolve("d.json")).toString()), 2, "d.json: ");
    assertFails(run(save("a.json", new byte[0]), "ansi"), 2, "Unknown charset 'ansi'");
  }

  @Test
  void lexesTheSamples() throws IOException {
    try (Stream<Path> samples = Files.list(Path.of("samples"))) {
      for (Path sample : samples.toList()) {
        Result result = run(sample.toString());
        assertThat(result.error()).isEmpty();
        assertThat(result.lines()).isNotEmpty();
      }
    }
  }

  private static void assertFails(Result result, int status, String message) {
    assertThat(result.error()).contains(message);
    assertThat(result.status()).isEqualTo(status);
  }

  private String save(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes).toString();
  }

  private static Result run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = PrintTokens.run(List.of(args), new PrintWriter(out), new PrintWriter(err));
    return new Result(status, out.toString().lines().toList(), err.toString());
  }
}
