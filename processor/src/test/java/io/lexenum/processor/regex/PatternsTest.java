package io.lexenum.processor.regex;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.processor.regex.Regex.Ahead;
import io.lexenum.processor.regex.Regex.Behind;
import io.lexenum.processor.regex.Regex.Chars;
import io.lexenum.processor.regex.Regex.Choice;
import io.lexenum.processor.regex.Regex.Repeat;
import io.lexenum.processor.regex.Regex.Sequence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shape of the trees. */
class PatternsTest {
  private static final Regex A = new Chars(CodePointSet.of('a'));
  private static final Regex B = new Chars(CodePointSet.of('b'));

  @Test
  void buildsTheTree() throws PatternException {
    Regex expected =
        new Choice(
            List.of(
                new Sequence(List.of(new Behind(CodePointSet.of('b'), true), A, B)),
                new Sequence(List.of(new Repeat(A, 2, 3, false), new Ahead(B, false)))));
    ParsedPattern parsed = Patterns.regex("(?<!b)(a)b|a{2,3}(?=b)", false);
    assertThat(parsed.regex()).isEqualTo(expected);
    assertThat(parsed.lazy()).isFalse();
  }

  @Test
  void reportsLazyQuantifiers() throws PatternException {
    assertThat(Patterns.regex("a+?", false))
        .isEqualTo(new ParsedPattern(new Repeat(A, 1, Repeat.UNBOUNDED, true), true));
  }

  @Test
  void leavesEmptyPatternsToTheCaller() throws PatternException {
    assertThat(tree("")).isEqualTo(new Sequence(List.of()));
    assertThat(Patterns.literal("", false).regex()).isEqualTo(new Sequence(List.of()));
  }

  @Test
  void literalHasNoSyntax() throws PatternException {
    assertThat(Patterns.literal("(\\E😀\ud800+", false).regex())
        .isEqualTo(tree("\\(\\\\E\\x{1f600}\\x{d800}\\+"));
  }

  @Test
  void lookbehindSeesWholeCodePoints() throws PatternException {
    assertThat(new Interpreter("😀a").first(tree("(?<=\\x{1f600})a"), 2)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"aé", "a\u0301"})
  void wordBoundaryFollowsWordCharacters(String input) throws PatternException {
    assertThat(new Interpreter(input).first(tree("a\\b"), 0)).isEqualTo(1);
    assertThat(new Interpreter(input).first(tree("(?U)a\\b"), 0)).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({
    "\\bif\\b, (?<!\\w)if(?!\\w)",
    "(?d)^#.*$, (?<![^\\n])#[^\\n]*(?![^\\n])",
    "^#.*$, (?<!.)#.*(?!.)",
    "a(?=b\\b), a(?=b(?!\\w))",
    "\\R+, (?:\\r\\n|\\v)+",
    "a\\R?, a(?:\\r\\n|\\v)?",
    "(a\\R)+b, (a(?:\\r\\n|\\v))+b"
  })
  void keepsOnlyTheLookaroundThatMatters(String pattern, String plain) throws PatternException {
    assertThat(tree(pattern)).isEqualTo(tree(plain));
  }

  @Test
  void acceptsPatternsAtTheLimits() throws PatternException {
    assertThat(tree("(".repeat(250) + "a" + ")".repeat(250))).isEqualTo(A);
    assertThat(tree("[".repeat(250) + "a" + "]".repeat(250))).isEqualTo(A);
    assertThat(tree("(".repeat(250) + "a" + "b|a)+".repeat(250) + "$"))
        .isInstanceOf(Sequence.class);
    assertThat(tree("a{1000}")).isEqualTo(new Repeat(A, 1000, 1000, false));
  }

  @Test
  void longPatternsStayFlat() throws PatternException {
    assertThat(((Sequence) tree("(a)".repeat(20_000))).items()).hasSize(20_000);
    assertThat(((Choice) tree("ab|".repeat(20_000) + "a")).options()).hasSize(20_001);
    assertThat(tree("[a" + "&&a".repeat(20_000) + "]")).isEqualTo(A);
  }

  private static Regex tree(String pattern) throws PatternException {
    return Patterns.regex(pattern, false).regex();
  }
}
