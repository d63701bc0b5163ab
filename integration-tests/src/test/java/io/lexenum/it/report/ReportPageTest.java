package io.lexenum.it.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static io.lexenum.it.report.ReportFilesTest.OPTION;
import static io.lexenum.it.report.ReportFilesTest.compile;
import static io.lexenum.it.report.ReportFilesTest.reports;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import io.lexenum.examples.sql.SqlLexer;
import io.lexenum.it.models.ModeInterpreter;
import io.lexenum.it.models.ModeMachine;
import io.lexenum.it.models.RandomSets;
import io.lexenum.it.models.Rule;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.ReportBrowser;
import io.lexenum.it.support.ReportBrowser.Job;
import io.lexenum.it.support.ReportBrowser.View;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Lexer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTML page, in a real browser. */
@Tag("browser")
class ReportPageTest {
  private final ReportBrowser browser = new ReportBrowser();

  @TempDir Path scratch;

  @Test
  void givesTheTokensOfTheGeneratedLexer() throws Exception {
    Random random = new Random(1);
    Map<String, JavaFileObject> sources = new TreeMap<>();
    Map<String, List<String>> texts = new TreeMap<>();
    // The page cannot ask a guard.
    var styles = EnumSet.complementOf(EnumSet.of(RandomSets.Style.GUARDS));
    for (RandomSets.Style style : styles) {
      for (int i = 0; i < (style == RandomSets.Style.MODES ? 60 : 10); i++) {
        RandomSets maker = new RandomSets(random);
        String name = style.name() + i;
        String head =
            "@SuppressWarnings(\"lexenum\") @Lexicon(keepByteOrderMark = "
                + (i % 3 == 0)
                + ") enum "
                + name
                + " {";
        String body =
            maker.rules(style).stream()
                .map(Rule::constant)
                .collect(Collectors.joining("\n", head, "@Unmatched ERROR }"));
        sources.put(name, Javac.source(name, body));
        texts.put(
            name,
            IntStream.range(0, 32)
                .mapToObj(n -> (n % 4 == 0 ? "\ufeff" : "") + maker.input(2 * (n % 16)))
                .map(text -> random.nextBoolean() ? text.replace("\r", "\ud83d") : text)
                .toList());
      }
    }
    // Some random sets have a pattern that never wins, or modes that do not connect.
    Javac.compile(List.copyOf(sources.values()), "-proc:only")
        .errors()
        .forEach(
            error -> sources.remove(error.getSource().getName().replaceAll(".*/|\\.java", "")));
    for (RandomSets.Style style : styles) {
      assertThat(sources.keySet().stream().filter(name -> name.startsWith(style.name())).count())
          .isAtLeast(4);
    }
    Compilation compilation = Javac.compile(List.copyOf(sources.values()), OPTION);
    Map<String, String> pages = reports(compilation);
    List<String> names = List.copyOf(sources.keySet());
    List<Job> jobs =
        names.stream().map(it -> new Job(pages.get(it + "Lexer.html"), texts.get(it))).toList();
    assertThat(compare(names, jobs, Javac.load(compilation))).isAtLeast(30);
  }

  /** Gives the number of named groups that were compared too. */
  private int compare(List<String> names, List<Job> jobs, ClassLoader loader) throws Exception {
    List<List<View>> views = browser.visit(jobs, scratch);
    int groups = 0;
    for (int i = 0; i < names.size(); i++) {
      Generated lexer = new Generated(loader, "test." + names.get(i) + "Lexer");
      for (int j = 0; j < jobs.get(i).texts().size(); j++) {
        String text = jobs.get(i).texts().get(j);
        assertWithMessage("%s on %s", names.get(i), Tokens.quote(text))
            .that(views.get(i).get(j).tokens())
            .isEqualTo(tokens(lexer.of(text)));
        if (!text.contains("\r")) {
          groups += checkGroups(views.get(i).get(j).groups(), lexer.of(text).includeSkipped(true));
        }
      }
    }
    return groups;
  }

  /** Compares those of the first token, and gives their number. */
  private static int checkGroups(List<String> shown, Lexer<?> lexer) {
    lexer.next();
    for (String group : shown) {
      String name = group.split("[: ]", -1)[0];
      assertThat(group)
          .isEqualTo(
              lexer.group(name) == null
                  ? name + " took no part"
                  : name + ": offsets " + lexer.groupStart(name) + "–" + lexer.groupEnd(name));
    }
    return shown.size();
  }

  @Test
  void showsTheGroupsOfTheWinningPattern() throws Exception {
    List<View> views =
        visit(
            """
            enum Kind {
              @Token("(?<n>[0-9]+)(?<unit>px)?") @Token("(?<one>1)(?=(?<rest>x+))")
              @Token(value = "(?<never>2)", priority = -1) SIZE
            }""",
            "12",
            "1xx",
            "1".repeat(50_000));
    assertThat(views.get(0).walk()).contains("Groups: n = 12, unit = null");
    assertThat(views.get(1).walk()).contains("Groups: one = 1, rest = xx");
    assertThat(String.join("", views.get(2).walk())).contains("groups are too much work");
  }

  @Test
  void followsMoreEmptyMatchesRunsAndUnclosedModes() throws Exception {
    Random random = new Random(1);
    Map<String, ModeMachine> machines = ModeMachine.valid(random, 60);
    machines.values().removeIf(it -> it.moves().stream().anyMatch(ModeMachine.Move::givesBack));
    assertThat(machines.size()).isAtLeast(8);
    Compilation compilation = Javac.compile(ModeMachine.sources(machines), OPTION);
    Map<String, String> pages = reports(compilation);
    List<String> names = List.copyOf(machines.keySet());
    List<Job> jobs = new ArrayList<>();
    for (String name : names) {
      List<String> texts =
          IntStream.range(0, 25)
              .mapToObj(length -> ModeMachine.input(random, length))
              .filter(
                  text ->
                      ModeInterpreter.run(machines.get(name), text).stream()
                          .noneMatch(it -> it.kind().equals(ModeInterpreter.STUCK)))
              .toList();
      jobs.add(new Job(pages.get(name + "Lexer.html"), texts));
    }
    compare(names, jobs, Javac.load(compilation));
  }

  @Test
  void namesTheTokensThatGoThroughTheTable() throws Exception {
    assertThat(visit("enum Kind { @Token(\"a+\") A }", "a").get(0).speed())
        .containsExactly("Generated code scans every token.");
    List<String> speed =
        visit("enum Kind { @Token(\"c+\") SHORT, @Token(\"[ab]*a[ab]{11}\") LONG }", "c")
            .get(0)
            .speed();
    assertThat(speed.get(0)).contains("too large for one class");
    assertThat(speed).contains("LONG");
    assertThat(speed).doesNotContain("SHORT");
  }

  @Test
  void keepsPatternsAndInputAsText() throws Exception {
    List<String> patterns =
        List.of("</script><img src=x>", "<!--<script>", "\"'&amp;\\", "{{page.css}}$0", "\\p{x😀}");
    String body =
        IntStream.range(0, patterns.size())
            .mapToObj(i -> "@Literal(" + Tokens.quote(patterns.get(i)) + ") T" + i)
            .collect(Collectors.joining(", ", "enum Kind {", "}"));
    View view = visit(body, String.join("", patterns)).get(0);
    assertThat(view.patterns()).isEqualTo(patterns);
    assertThat(view.tokens())
        .isEqualTo(IntStream.range(0, 5).mapToObj(i -> "T" + i + ":" + patterns.get(i)).toList());
    assertThat(view.foreignElements()).isEqualTo(0);
  }

  @Test
  void showsFragmentsAsTheyAreWritten() throws Exception {
    String body =
        """
        @Fragment(name = "word", value = "(?<first>(?&letter))(?&letter)*|<img>")
        @Fragment(name = "letter", value = "\\\\p{L}")
        enum Kind { @Token("#(?&word)") TAG }
        """;
    View view = visit(body, "#ab").get(0);
    assertThat(view.patterns())
        .containsExactly("#(?&word)", "(?<first>(?&letter))(?&letter)*|<img>", "\\p{L}")
        .inOrder();
    assertThat(view.tokens()).containsExactly("TAG:#ab");
    assertThat(view.groups()).hasSize(1);
    assertThat(view.foreignElements()).isEqualTo(0);
  }

  @Test
  void showsGuardsAndTakesThemToSayYes() throws Exception {
    String body =
        """
        enum Kind {
          @Token(value = "[a-z]+", when = "isOn") KEY, @Token("[a-z]+") NAME;
          static boolean isOn(Cursor<Kind> cursor) { return false; }
        }
        """;
    View view = visit(body, "ab").get(0);
    assertThat(view.tokens()).containsExactly("KEY:ab");
    assertThat(view.toString()).contains("the guard isOn of KEY is asked");
    assertThat(view.toString()).contains("Only where a guard says no");
  }

  @Test
  void explainsWalksTiesAndCallbacks() throws Exception {
    List<View> views =
        visit(
            """
            enum Kind {
              @Token("[0-9]+(e-[0-9]+)?") NUMBER, @Token("[a-z]+") NAME,
              @Token("[a-z]+(?=[(])") CALL, @Token(value = "if", priority = 1) IF,
              @Literal(value = "#", callback = "rest") HASH;
              static void rest(Cursor<Kind> cursor) {}
            }""",
            "1e-x",
            "f(",
            "#",
            "?");
    assertThat(views.get(0).walk().get(0)).matches(".*1\\dfell back to heree\\d-\\dno move on x");
    assertThat(views.get(0).walk().get(1)).contains("read on through e- but");
    assertThat(views.get(0).notices()).isEmpty();
    assertThat(views.get(1).walk().get(1)).matches("Looking ahead.*\\(CALL");
    assertThat(views.get(2).notices().get(0)).contains("callback rest of HASH takes over");
    assertThat(views.get(3).walk().get(1)).contains("throws LexException");
    List<String> rows = views.get(0).rows();
    assertThat(rows.get(1)).contains("Loses to the more specificCALL");
    assertThat(rows.get(1)).contains("Loses to a higher priorityIF");
    assertThat(rows.get(2)).contains("Beats, being more specificNAME");
  }

  @Test
  void staysSmallForSql() throws Exception {
    Path source = Path.of("../examples/src/main/java/io/lexenum/examples/sql/Sql.java");
    // In its own package, its lexer would clash with the one on the class path.
    String moved = Files.readString(source).replace("package io.lexenum.examples.", "package ");
    JavaFileObject sql = JavaFileObjects.forSourceString("Sql", moved);
    String page = reports(Javac.compile(List.of(sql), OPTION, "-proc:only")).get("SqlLexer.html");
    String text = "Select naïve, count(*) FROM \"t\" where x >= 1.5e3 -- note\nand s = 'it''s';";
    View view = browser.visit(List.of(new Job(page, List.of(text))), scratch).get(0).get(0);
    assertThat(view.tokens()).isEqualTo(tokens(new SqlLexer(text)));
    assertThat(view.elements()).isLessThan(5_000);
  }

  @Test
  void copesWithTensOfThousandsOfStates() throws Exception {
    String token = "ba" + "b".repeat(14);
    View view = visit("enum Kind { @Token(\"[ab]*a[ab]{14}\") LONG }", token).get(0);
    assertThat(view.counts().get(3)).isEqualTo("32,768");
    assertThat(view.rows().get(0)).contains("Left out");
    assertThat(view.tokens()).containsExactly("LONG:" + token);
    assertThat(view.elements()).isLessThan(5_000);
  }

  @Test
  void stopsRatherThanHangs() throws Exception {
    String body = "enum Kind { @Token(\"a\") A, @Token(\"a+b\") B }";
    assertThat(visit(body, "a".repeat(50_000)).get(0).notices().get(0)).contains("too much work");
  }

  private List<View> visit(String body, String... texts) throws Exception {
    String page = reports(compile(body, OPTION, "-proc:only")).get("KindLexer.html");
    return browser.visit(List.of(new Job(page, List.of(texts))), scratch).get(0);
  }

  private static List<String> tokens(Lexer<?> lexer) {
    List<String> tokens = new ArrayList<>();
    lexer.includeSkipped(true);
    for (Enum<?> kind; (kind = lexer.next()) != null && !kind.name().matches("END|EOF"); ) {
      tokens.add(kind + (lexer.isSkipped() ? "~" : ":") + lexer.text());
    }
    return tokens;
  }
}
