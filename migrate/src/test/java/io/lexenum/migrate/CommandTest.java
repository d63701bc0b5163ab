package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, CRLF",
    "UTF-16LE, true, LF",
    "UTF-16BE, true, CRLF",
    "UTF-8, false, CR"
  })
  void howFilesWereSavedChangesNothing(Charset charset, boolean marked, String lineEnd)
      throws IOException {
    Map<String, String> files =
        Map.of(
            "A.g4", "lexer grammar A;\nimport B;\n/* One\n * two */\nX : '\u00e9' ;\n",
            "B.g4", "lexer grammar B;\n// Three\nY : 'y' { a();\n  b(); } ;\n",
            "a.flex", "/* One\n * two */\n%%\n%include b.inc\n%%\n{X} { a();\n  b(); }\n",
            "b.inc", "// Three\nX = \u00e9+\n");
    Path plain = Files.createDirectory(folder.resolve("plain"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      String text = file.getValue().replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
      Files.writeString(folder.resolve(file.getKey()), (marked ? "\ufeff" : "") + text, charset);
      Files.writeString(plain.resolve(file.getKey()), file.getValue());
    }
    for (String name : List.of("A.g4", "a.flex")) {
      String source = Grammars.draft(folder.resolve(name)).source();
      assertThat(source).isEqualTo(Grammars.draft(plain.resolve(name)).source());
      assertThat(source).containsMatch("(?s)// One\n *// two\n.*\\\\u00e9");
      assertThat(source).contains("// Three\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          A.g4   # lexer grammar A;~X : 'x'~Y : 'y';      # A.g4:3: error: syntax error
          A.g4   # lexer grammar A;~~X : Y;               # A.g4:3: error: reference to undefined rule: Y
          A.g4   # lexer grammar A;~X : [z-a];            # A.g4:2: error: string literals and sets cannot be empty
          A.g4   # lexer grammar A;~X : X 'x';            # A.g4:2: error: The following sets of rules are mutually left-recursive
          A.g4   # lexer grammar A;~import B;~X : 'x';    # A.g4:2: error: it imports B, but there is no file
          A.g4   # parser grammar A;~a : X;               # A.g4: error: it has no lexer rules
          A.g4   # lexer grammar A;~fragment X : 'x';     # A.g4: error: it has no rule that matches any text
          A.g4   # ``                                     # A.g4: error: the file is empty
          a.flex # %%~%%~a { }~(b { }                     # a.flex:4: error: Syntax error
          a.flex # %%~%%~~{X} { }                         # a.flex:4: error: Macro has not been declared
          a.flex # %%~~X = a{X}~%%~{X} { }                # a.flex:3: error: Macro X contains a cycle
          a.flex # %%~%include gone.inc~%%~a { }          # a.flex:2: error: Could not open file
          a.flex # ``                                     # a.flex: error: the file is empty
          a.lex  # %%~%%~(b { }                           # a.lex:3: error: Syntax error
          a.txt  # text                                   # a.txt: error: the name of a grammar must end in .g4, .flex, .jflex or .lex
          """)
  void brokenGrammarGetsItsFileLineAndCause(String name, String lines, String message)
      throws IOException {
    Run run =
        Run.of(
            Files.writeString(folder.resolve(name), lines.replace('~', '\n')),
            "-d",
            folder.resolve("out"));
    assertThat(run.err()).startsWith(folder + File.separator + message);
    assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
    assertThat(Files.exists(folder.resolve("out"))).isFalse();
  }

  @Test
  void errorInAnotherFileNamesThatFile() throws IOException {
    Files.writeString(folder.resolve("B.g4"), "lexer grammar B;\n\nY : Z;");
    Files.writeString(folder.resolve("b.inc"), "\nX = \"a\n");
    Path antlr = Files.writeString(folder.resolve("A.g4"), "lexer grammar A; import B; X : 'x';");
    Path jflex = Files.writeString(folder.resolve("a.flex"), "%%\n%include b.inc\n%%\na { }");
    assertThat(Run.of(antlr, "-d", folder).err())
        .startsWith(folder.resolve("B.g4") + ":3: error: ");
    assertThat(Run.of(jflex, "-d", folder).err())
        .startsWith(folder.resolve("b.inc") + ":2: error: ");
  }

  @Test
  void fileIsReplacedOnlyByForce() throws IOException {
    Path grammar =
        Files.write(
            folder.resolve("A.g4"),
            "lexer grammar A; X : '\u00e9' { work(); } ;".getBytes(Charset.forName("ISO-8859-1")));
    Path mine = Files.writeString(folder.resolve("Literal.java"), "mine");
    assertThat(Run.of(grammar, "-d", folder).err()).contains("--encoding");

    Run refused = Run.of(grammar, "-d", folder, "--name", "Literal", "--encoding", "ISO-8859-1");
    assertThat(refused)
        .isEqualTo(
            new Run(2, "", mine + ": error: the file exists. Pass --force to replace it.\n"));
    assertThat(Files.readString(mine)).isEqualTo("mine");

    Run forced =
        Run.of(grammar, "-d", folder, "--name", "Literal", "--encoding", "ISO-8859-1", "--force");
    assertThat(forced.exitCode()).isEqualTo(Migrate.NEEDS_WORK);
    assertThat(forced.err().lines().toList())
        .containsExactly(
            grammar + ":1: to do: an action of X is not translated.",
            "The enum does not yet lex as the grammar does. Search it for TODO."
                + " To keep the grammar's code as it is, use --drop-in.");
    assertThat(Files.readString(mine)).contains("@io.lexenum.annotation.Literal(\"\\u00e9\") X;");
  }

  @ParameterizedTest
  @CsvSource({
    "A.g4, --name, a.B",
    "A.g4, --name, record",
    "A.g4, --package, 1st",
    "A.g4, --max-states, 0",
    "a.flex, --mapping, --force"
  })
  void badOptionIsNamed(String grammar, String option, String value) {
    Run run = Run.of(grammar, "-d", folder, option, value);
    assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
    assertThat(run.err()).startsWith(option);
  }

  @Test
  void fileInPlaceOfTheFolderIsRefused() throws IOException {
    Path grammar = Files.writeString(folder.resolve("A.g4"), "lexer grammar A; X : 'x';");
    Run run = Run.of(grammar, "-d", grammar);
    assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
    assertThat(run.err()).startsWith("-d " + grammar + " is a file, and must be a folder");
  }
}
