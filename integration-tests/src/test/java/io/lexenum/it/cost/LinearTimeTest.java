package io.lexenum.it.cost;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.it.support.Javac;
import io.lexenum.it.support.StepCounter;
import io.lexenum.it.support.Tokens;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten times the input takes about ten times the steps. A quadratic lexer would take a hundred. */
class LinearTimeTest {
  private static final List<String> WAYS = List.of("text", "reader", "bytes");
  private static final String EACH_PLACE_AND_ERROR =
      "while (lexer.next() != null) { lexer.column(); lexer.error(); }";

  static List<Object[]> cases() {
    return List.of(
        new Object[] {"/* ", "", List.of("/\\*([^*]|\\*+[^*/])*\\*+/", "/", "\\*", " +")},
        new Object[] {"/*é", "", List.of("(?s)/\\*.*?\\*/", ".")},
        new Object[] {"ab", "", List.of("[ab]", "(ab)+c", "(ba)+d")},
        new Object[] {"a", "", List.of("a", "a(?=a*b)")},
        new Object[] {"a", "b", List.of("a", "a(?=a*b)")},
        new Object[] {"a", "", List.of("a", "aa+(?=a*b)")},
        new Object[] {"a", "", List.of("a(?!(aa)*b)", "(a{7})+c")},
        new Object[] {"a", "", List.of("a", "add", "\\w+:")},
        new Object[] {"<" + "a".repeat(70) + ".", "", List.of("[a.<]", "<[^>]*>", "a{70}b")},
        new Object[] {"<\n", "", List.of("<[^>]*>")},
        new Object[] {"[(", ")", List.of("\\[[^)\\]]*]", "\\([^;]*;")},
        new Object[] {"word ", "", List.of("[a-z]+", " ")},
        new Object[] {"a".repeat(20), "", List.of("a+")});
  }

  @ParameterizedTest
  @MethodSource("cases")
  void stepsGrowInProportion(String unit, String tail, List<String> regexes) {
    Driver driver = new Driver(regexes, EACH_PLACE_AND_ERROR);
    for (String way : WAYS) {
      assertLinear(driver, way, size -> unit.repeat(size) + tail);
    }
  }

  private static void assertLinear(Driver driver, String way, IntFunction<String> text) {
    driver.steps(way, text.apply(100));
    long small = driver.steps(way, text.apply(2_000));
    long large = driver.steps(way, text.apply(20_000));
    assertWithMessage("%s", way).that((double) large / small).isLessThan(20);
  }

  /**
   * All on one line. The window moves past the first words, and an unclosed comment makes it hold
   * the rest.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "do { try (Checkpoint here = lexer.checkpoint()) { lexer.next(); lexer.column(); lexer.restore(here); } lexer.line(); lexer.column(); } while (lexer.next() != null);",
        "try (Checkpoint first = lexer.checkpoint()) { while (lexer.next() != null) {} lexer.restore(first); while (lexer.next() != null) { try (Checkpoint here = lexer.checkpoint()) { lexer.next(); lexer.restore(here); } lexer.line(); lexer.endColumn(); } }",
        "Checkpoint first = lexer.checkpoint(); int count = 0; while (lexer.next() != null) { count++; } Checkpoint last = lexer.checkpoint(); for (int i = 0; i < count / 100; i++) { lexer.restore(first); lexer.column(); lexer.restore(last); lexer.column(); }",
        "for (int i = 0; lexer.peek(i) != null; i++) {} while (lexer.next() != null) { lexer.column(); }",
        "while (lexer.next() != null) { if (lexer.length() > 1) { lexer.keep(lexer.text().codePointCount(0, lexer.text().length())); } lexer.endColumn(); }",
        "lexer.tabWidth(4).columns(ColumnUnit.UTF16); while (lexer.next() != null) { lexer.setPosition(lexer.line() + 1, lexer.endColumn()); }",
        "Indenter<Kind> tokens = new Indenter<>(lexer, NEWLINE, INDENT, DEDENT); for (int i = 0; tokens.peek(i) != null; i++) {} while (tokens.next() != null) { tokens.peek(2); tokens.column(); }",
        "Indenter<Kind> tokens = new Indenter<>(lexer, NEWLINE, INDENT, DEDENT); do { try (Checkpoint here = tokens.checkpoint()) { tokens.next(); tokens.peek(); tokens.restore(here); } tokens.column(); } while (tokens.next() != null);"
      })
  void goingBackAndLookingAheadStayLinear(String use) {
    Driver driver = new Driver(List.of("[a-zé]+", "[ \t]+", "/", "\\*", "(?s)/\\*.*?\\*/"), use);
    for (String way : WAYS) {
      assertLinear(
          driver,
          way,
          size -> "b ".repeat(5_000) + " ".repeat(size) + "/* " + "é\tb ".repeat(size));
    }
  }

  @Test
  void restartingNearTheEndCostsTheSameInAnyText() {
    String restart = "lexer.reset(text, text.length() - 4, lexer.state());";
    for (String use :
        List.of(
            "lexer.next(); lexer.restore(lexer.checkpoint());",
            "lexer.setPosition(7, 1); lexer.next(); lexer.lexeme(); lexer.errorHere(\"here\");")) {
      Driver driver = new Driver(List.of("[a-z]+", "\\s"), restart + use);
      driver.steps("text", "a b\n".repeat(10_000));
      assertThat(driver.steps("text", "a b\n".repeat(1_000_000)))
          .isEqualTo(driver.steps("text", "a b\n".repeat(10_000)));
    }
  }

  @Test
  void restartingAtEachWordCountsItsLineFromNearby() {
    Driver driver =
        new Driver(
            List.of("[a-z]+", "\\s"),
            """
            for (int at = 0; at < text.length(); at += 20) {
              lexer.reset(text, at, lexer.state());
              lexer.next();
              if (lexer.line() != at / 4 + 1) { throw new AssertionError(at); }
              if (at == 40) { lexer.setPosition(900, 1); }
            }
            """);
    assertLinear(driver, "text", "a b\n"::repeat);
  }

  @Test
  void pushedInputNeedsNoCallOfReadyToStayLinear() {
    Driver driver =
        new Driver(
            "@Literal(value = \"a\", more = true) @Literal(\"b\") T0,",
            """
            lexer = KindLexer.pushedUtf8();
            for (int at = 0; lexer.length() == 0; at += 100) {
              lexer.feed(java.nio.ByteBuffer.wrap(text.substring(at, at + 100).getBytes()));
              try { lexer.next(); } catch (IllegalStateException e) { continue; }
            }
            if (lexer.length() != text.length() - 99) { throw new AssertionError(); }
            """);
    assertLinear(driver, "text", size -> "a".repeat(size) + "b".repeat(100));
  }

  @Test
  void aGuardThatRefusesEveryLengthCostsOneScanOfItsToken() {
    Driver driver =
        new Driver(
            """
            @Token(value = "<a*", when = "no") T0, @Token("a+|<") T1,
            """,
            EACH_PLACE_AND_ERROR);
    assertLinear(driver, "text", size -> "<" + "a".repeat(size));
  }

  @Test
  void aStreamThatKeepsFailingInOneTokenIsNotScannedAgain() {
    Driver driver =
        new Driver(
            List.of("<[^>]*>", "a(?=a*>)"),
            """
            lexer.reset(new java.io.StringReader(text) {
              boolean fails;
              @Override public int read(char[] to, int at, int count) throws java.io.IOException {
                if (fails = !fails) { throw new java.io.IOException(); }
                return super.read(to, at, 1);
              }
            });
            while (lexer.length() == 0) {
              try { lexer.next(); } catch (java.io.UncheckedIOException e) { continue; }
            }
            """);
    assertLinear(driver, "text", size -> "<" + "a".repeat(size) + ">");
    assertLinear(driver, "text", size -> "a".repeat(size) + ">");
  }

  @Test
  void aProgramLoadsOnlyTheKindOfInputThatItUses() {
    for (String way : List.of("text", "bytes")) {
      Driver driver = new Driver(List.of("\\p{L}+"), EACH_PLACE_AND_ERROR);
      driver.steps(way, "aé");
      String input = "io.lexenum.runtime.internal.input.";
      assertThat(driver.loader.hasLoaded(input + "Utf8Window")).isEqualTo(way.equals("bytes"));
      assertThat(driver.loader.hasLoaded(input + "TextWindow")).isEqualTo(way.equals("text"));
    }
  }

  /** An enum with a method that opens a lexer in one of the {@link #WAYS}, and uses it. */
  private static final class Driver {
    final StepCounter loader;

    Driver(List<String> regexes, String use) {
      this(
          IntStream.range(0, regexes.size())
              .mapToObj(i -> "@Token(" + Tokens.quote(regexes.get(i)) + ") T" + i + ",")
              .collect(Collectors.joining()),
          use);
    }

    Driver(String constants, String use) {
      String source =
          """
          public enum Kind {
            %s NEWLINE, INDENT, DEDENT, @Unmatched BAD;
            static boolean no(Cursor<Kind> cursor) { return false; }

            public static void drive(String way, String text) {
              KindLexer lexer =
                  way.equals("text") ? new KindLexer(text)
                  : way.equals("reader") ? new KindLexer(new java.io.StringReader(text))
                  : KindLexer.ofUtf8(text.getBytes(java.nio.charset.StandardCharsets.UTF_8));
              %s
            }
          }
          """
              .formatted(constants, use);
      loader = new StepCounter(Javac.classFiles(Javac.compile(Javac.source("Kind", source))));
    }

    long steps(String way, String text) {
      return StepCounter.count(
          () -> {
            try {
              Class<?> kind = loader.loadClass("test.Kind");
              kind.getMethod("drive", String.class, String.class).invoke(null, way, text);
            } catch (ReflectiveOperationException e) {
              throw new LinkageError(way, e);
            }
          });
    }
  }
}
