package io.lexenum.it;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ten times the input takes about ten times the steps. A quadratic lexer would take a hundred. */
class LinearTimeTest {
  static List<Object[]> cases() {
    return List.of(
        new Object[] {"/* ", "", List.of("/\\*([^*]|\\*+[^*/])*\\*+/", "/", "\\*", " +")},
        new Object[] {"/*é", "", List.of("(?s)/\\*.*?\\*/", ".")},
        new Object[] {"ab", "", List.of("[ab]", "(ab)+c", "(ba)+d")},
        new Object[] {"a", "", List.of("a", "a(?=a*b)")},
        new Object[] {"a", "b", List.of("a", "a(?=a*b)")},
        new Object[] {"a", "", List.of("a", "aa+(?=a*b)")},
        new Object[] {"a", "", List.of("a(?!(aa)*b)", "(a{7})+c")},
        new Object[] {"<\n", "", List.of("<[^>]*>")},
        new Object[] {"[(", ")", List.of("\\[[^)\\]]*]", "\\([^;]*;")},
        new Object[] {"word ", "", List.of("[a-z]+", " ")},
        new Object[] {"a".repeat(20), "", List.of("a+")});
  }

  @ParameterizedTest
  @MethodSource("cases")
  void stepsGrowInProportion(String unit, String tail, List<String> regexes)
      throws ReflectiveOperationException {
    Class<?> driver = loader(regexes).loadClass("test.Kind");
    for (String way : List.of("text", "reader", "bytes")) {
      drive(driver, way, unit.repeat(100) + tail);
      long small = StepCounter.count(() -> drive(driver, way, unit.repeat(3_000) + tail));
      long large = StepCounter.count(() -> drive(driver, way, unit.repeat(30_000) + tail));
      assertWithMessage("%s", way).that((double) large / small).isLessThan(20);
    }
  }

  @Test
  void aProgramLoadsOnlyTheKindOfInputThatItUses() throws ReflectiveOperationException {
    for (String way : List.of("text", "bytes")) {
      StepCounter loader = loader(List.of("\\p{L}+"));
      drive(loader.loadClass("test.Kind"), way, "aé");
      assertThat(loader.hasLoaded("io.lexenum.runtime.Utf8Window")).isEqualTo(way.equals("bytes"));
      assertThat(loader.hasLoaded("io.lexenum.runtime.TextWindow")).isEqualTo(way.equals("text"));
    }
  }

  /** The enum has a method that lexes, asking for the place of every token and every error. */
  private static StepCounter loader(List<String> regexes) {
    String constants =
        IntStream.range(0, regexes.size())
            .mapToObj(i -> "@Token(" + Tokens.quote(regexes.get(i)) + ") T" + i + ",")
            .collect(Collectors.joining());
    String source =
        """
        public enum Kind {
          %s @Unmatched BAD;

          public static void drive(String way, String text) {
            KindLexer lexer =
                way.equals("text") ? new KindLexer(text)
                : way.equals("reader") ? new KindLexer(new java.io.StringReader(text))
                : KindLexer.ofUtf8(text.getBytes(java.nio.charset.StandardCharsets.UTF_8));
            while (lexer.next() != null) {
              lexer.column();
              lexer.error();
            }
          }
        }
        """
            .formatted(constants);
    return new StepCounter(Javac.classFiles(Javac.compile(Javac.source("Kind", source))));
  }

  private static void drive(Class<?> driver, String way, String text) {
    try {
      driver.getMethod("drive", String.class, String.class).invoke(null, way, text);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(way, e);
    }
  }
}
