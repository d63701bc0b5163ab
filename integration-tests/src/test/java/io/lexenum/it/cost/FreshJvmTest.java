package io.lexenum.it.cost;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.lexenum.it.support.Javac;
import io.lexenum.it.support.StepCounter;
import io.lexenum.runtime.Lexer;
import io.lexenum.runtime.internal.input.WordAccess;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a lexer does not do until it has to, so that a program which runs once is quick. */
class FreshJvmTest {
  private static final String SOURCE =
      """
      public enum Kind {
        @Token("[a-z]+") NAME, @Literal("if") IF, @Literal("#") HASH,
        @Token(value = " +|(?s)/\\\\*.*?\\\\*/", skip = true) SPACE;

        public static int count(String text, int times) {
          int count = 0;
          for (KindLexer lexer = new KindLexer(""); times-- > 0; ) {
            for (lexer.reset(text); lexer.peek() != null; count += lexer.text().length()) {
              lexer.next();
            }
          }
          return count;
        }
      }
      """;

  private final StepCounter loader =
      new StepCounter(Javac.classFiles(Javac.compile(Javac.source("Kind", SOURCE))));

  private Object count(String text, int times) throws ReflectiveOperationException {
    return loader
        .loadClass("test.Kind")
        .getMethod("count", String.class, int.class)
        .invoke(null, text, times);
  }

  @Test
  void ordinaryAndSkippedTokensLoadNothingOfTheSlowPath() throws ReflectiveOperationException {
    assertThat(count("if x /* note */ # ".repeat(5_000), 2)).isEqualTo(40_000);
    assertThat(loader.hasLoaded("io.lexenum.runtime.Keywords")).isTrue();
    for (String slow :
        List.of(
            "Tokenizer",
            "MatchFinder",
            "Cursor",
            "CallbackRun",
            "Checks",
            "internal.automaton.TableScanner$Judge",
            "TextView",
            "internal.automaton.Table",
            "internal.automaton.TableScanner",
            "internal.input.WordAccess$Fast",
            "internal.position.Places",
            "internal.tokens.Modes",
            "internal.tokens.ScannedToken")) {
      assertThat(slow + loader.hasLoaded("io.lexenum.runtime." + slow)).isEqualTo(slow + false);
    }
  }

  @Test
  void loopsGoOverToWordsAfterMuchInput() throws ReflectiveOperationException {
    // Only the jar has the version for Java 9.
    assumeTrue(Lexer.class.getResource("Lexer.class").getProtocol().equals("jar"));
    var isFast = loader.loadClass(WordAccess.class.getName()).getMethod("isFast");
    String megabyte = "a".repeat(1_000_000);
    assertThat(count(megabyte, 120)).isEqualTo(120_000_000);
    assertThat(isFast.invoke(null)).isEqualTo(false);
    assertThat(count(megabyte, 10)).isEqualTo(10_000_000);
    assertThat(isFast.invoke(null)).isEqualTo(true);
  }
}
