package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drop-in classes beside those that JFlex generates, with their code running. */
class JflexDropInTest {
  private static final Path SPECS = Path.of("src/test/resources/drop-in");

  private static JflexPair script;

  @TempDir Path folder;

  @BeforeAll
  static void compileScript(@TempDir Path shared) throws Exception {
    script = JflexPair.of(SPECS.resolve("Script.flex"), shared);
  }

  @Test
  void everyKindOfRuleAndActionRunsAsInJflex() throws Exception {
    assertThat(script.dropIn.signatures()).isEqualTo(script.original.signatures());
    assertThat(script.probes).containsAtLeast("yyline", "yycolumn", "yychar", "yytext", "log");
    assertThat(script.difference(JflexPair.texts(SPECS.resolve("Script.flex"), 400))).isNull();
    assertThat(script.compared).isGreaterThan(5_000);
  }

  @Test
  void halfAPairIsPushedBackAndStartsNoLine() throws Exception {
    assertThat(script.difference(List.of("a 😀😀\n😀", "\ufeff\ufeffa \ud800b \udc00"))).isNull();
  }

  @Test
  void whatTheReaderThrowsComesOutAsItIsAndLosesNothing() throws Exception {
    IOException checked = new IOException("checked");
    UncheckedIOException unchecked = new UncheckedIOException(new IOException("unchecked"));
    Reader failing =
        new PieceReader("\n  words", 1) {
          private int calls;

          @Override
          public int read(char[] to, int at, int room) throws IOException {
            if (++calls == 5) {
              throw checked;
            } else if (calls == 7) {
              throw unchecked;
            }
            return super.read(to, at, room);
          }
        };
    Object scanner = script.dropIn.create(failing);
    assertThat(script.dropIn.call(scanner, "token")).isSameInstanceAs(checked);
    assertThat(script.dropIn.call(scanner, "token")).isSameInstanceAs(unchecked);
    assertThat(script.dropIn.call(scanner, "token")).isEqualTo("name ${name} words 1:2:3");
  }

  @Test
  void skippedTextDoesNotPileUp() throws Exception {
    Object scanner = script.dropIn.create(new StringReader(" /**/\n".repeat(50_000) + " words"));
    assertThat(script.dropIn.call(scanner, "token")).isEqualTo("name ${name} words 50000:1:300001");
    Field buffer = script.dropIn.type.getDeclaredField("zzBuffer");
    buffer.setAccessible(true);
    assertThat(((char[]) buffer.get(scanner)).length).isAtMost(64);
  }

  @Test
  void aStandaloneScannerPrintsWhatJflexsPrints() throws Exception {
    JflexPair echo = JflexPair.of(SPECS.resolve("Echo.flex"), folder);
    assertThat(echo.dropIn.signatures()).isEqualTo(echo.original.signatures());
    assertThat(echo.dropIn.probes()).containsNoneOf("yystate", "yyatEOF", "yycolumn");
    List<String> texts = new ArrayList<>(JflexPair.texts(SPECS.resolve("Echo.flex"), 100));
    texts.addAll(List.of("a".repeat(11) + " ", "a".repeat(12) + " ", "ab \u0100"));
    assertThat(echo.difference(texts)).isNull();
    String file = Files.writeString(folder.resolve("input"), "abc, 12\né").toString();
    for (List<String> arguments :
        List.of(
            List.<String>of(),
            List.of(file, "missing", file),
            List.of("--encoding", "ISO-8859-1", file),
            List.of("--encoding", "none", file))) {
      assertThat(outputOf(echo.dropIn, arguments)).isEqualTo(outputOf(echo.original, arguments));
    }
  }

  private static String outputOf(RunningScanner scanner, List<String> arguments) throws Exception {
    Method main = scanner.type.getMethod("main", String[].class);
    main.setAccessible(true);
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      main.invoke(null, (Object) arguments.toArray(String[]::new));
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }

  @Test
  void theSkeletonForIntellijScansARangeAsJflexScansAReader() throws Exception {
    Path spec = SPECS.resolve("Editor.flex");
    JflexPair editor = JflexPair.of(spec, folder, "--skeleton", "intellij", "--package", "ide");
    assertThat(editor.difference(JflexPair.texts(spec, 150))).isNull();
    RunningScanner lexer = editor.dropIn;
    Object scanner = lexer.create(Reader.nullReader());
    lexer.call(scanner, "reset", "#no tag # x", 4, 9, 2);
    assertThat(lexer.call(scanner, "advance")).isEqualTo(3);
    assertThat(lexer.call(scanner, "getTokenStart")).isEqualTo(4);
    assertThat(lexer.call(scanner, "getTokenEnd")).isEqualTo(7);
    lexer.call(scanner, "reset", "#no tag # x", 8, 10, 0);
    assertThat(lexer.call(scanner, "advance")).isEqualTo(1);
    assertThat(lexer.call(scanner, "yytext")).isEqualTo("# ");
    assertThat(lexer.call(scanner, "advance")).isNull();
  }

  @Test
  void aCupProjectBuildsAndRunsWithoutJflex() throws Exception {
    Path project = SPECS.resolve("cup");
    assertThat(Files.readString(Path.of("../docs/integrate/migrating.md")))
        .contains(Files.readString(project.resolve("Calc.flex")));
    Run run = Run.of(project.resolve("Calc.flex"), "--drop-in", "-d", folder);
    assertThat(run.exitCode()).isEqualTo(Migrate.SAME);
    Path calc = folder.resolve("calc");
    assertThat(run.written())
        .containsExactly(calc.resolve("ScannerRule.java"), calc.resolve("Scanner.java"));
    java_cup.Main.main(
        new String[] {
          "-nosummary", "-destdir", calc.toString(), project.resolve("Calc.cup").toString()
        });
    List<Path> sources = new ArrayList<>(run.written());
    sources.addAll(
        List.of(
            calc.resolve("parser.java"), calc.resolve("sym.java"), project.resolve("Calc.java")));
    Method evaluate =
        new Compiled(sources, folder.resolve("classes"), "-nowarn")
            .type("calc.Calc")
            .getMethod("evaluate", String.class);
    assertThat(evaluate.invoke(null, "1 + 2 *\n 30")).isEqualTo(61);
    assertThat(failureOf(evaluate, "1 +\n  * 2")).isEqualTo("unexpected token at 2:3");
    assertThat(failureOf(evaluate, "1 ? 2")).isEqualTo("Error: could not match input");
  }

  private static String failureOf(Method evaluate, String text) {
    return assertThrows(InvocationTargetException.class, () -> evaluate.invoke(null, text))
        .getCause()
        .getMessage();
  }

  @Test
  void whatTheClassCannotOfferIsMarked() throws Exception {
    Path spec =
        Files.writeString(
            folder.resolve("Deep.flex"),
            """
            /* Not this package; */ package old;
            %%
            %int
            %%
            a { return zzBuffer[zzStartRead] == 'a' && zzMarkedPos >= 1 ? zzLexicalState : 0; }
            b { zzBuffer[zzStartRead + 1] = 'c'; }
            c { return zzCurrentPos; /* zzState */ }
            d { --this.zzMarkedPos; }
            e |
            f / g { yypushStream(null); }
            h { yyclose(); }
            """);
    Run run = Run.of(spec, "--drop-in", "-d", folder, "--package", "fresh");
    assertThat(run.exitCode()).isEqualTo(Migrate.NEEDS_WORK);
    assertThat(run.err().replace(spec.toString(), "").lines().filter(it -> it.contains("to do")))
        .containsExactly(
            ":6: to do: the code changes zzBuffer, which it may only read.",
            ":7: to do: the code uses zzCurrentPos, which is internal to JFlex's class.",
            ":8: to do: the code changes zzMarkedPos, which it may only read.",
            ":9: to do: this rule shares its action with one that has trailing context, so JFlex"
                + " cuts its match in the same way. Give each its own action.",
            ":10: to do: the code uses yypushStream, which is internal to JFlex's class.",
            ":11: to do: this action ends or replaces the input and may not return. JFlex then"
                + " scans on in its old buffer, and the class does not.");
    String source = Files.readString(folder.resolve("fresh/Yylex.java"));
    assertThat(source).startsWith("/* Not this package; */ package fresh;");
    assertThat(source).contains("// TODO Deep.flex:7: the code uses zzCurrentPos");
    assertThat(source).doesNotContain("yyline");
  }

  @Test
  void anEnumMayNotTakeANameThatTheSpecificationUses() {
    for (String name : List.of("Script", "Deque")) {
      Run run = Run.of(SPECS.resolve("Script.flex"), "--drop-in", "-d", folder, "--name", name);
      assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
      assertThat(run.err()).contains("it uses the name " + name + ", which the enum");
    }
  }
}
