package io.lexenum.processor.regex;

import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.processor.regex.PatternException.Kind;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pattern has the meaning that {@code java.util.regex} gives it, or is refused. */
class AgreementWithJavaTest {
  @Property(tries = 8000, seed = "1")
  void jumbledSyntax(@ForAll Random random) {
    RandomPatterns source = new RandomPatterns(random);
    expectAccepted(15, acceptedAlike(source.syntax(), source, 12));
  }

  @Property(tries = 3000, seed = "2")
  void jumbledClasses(@ForAll Random random) {
    RandomPatterns source = new RandomPatterns(random);
    expectAccepted(30, acceptedAlike(source.characterClass(), source, 40));
  }

  @Property(tries = 2500, seed = "3")
  void structuredPatterns(@ForAll Random random) {
    RandomPatterns source = new RandomPatterns(random);
    expectAccepted(50, acceptedAlike(source.structured(), source, 25));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]a]",
        "[^]a]",
        "[a-]",
        "[\\d-z]",
        "[a-[b]]",
        "[\\t-\\v]",
        "[\\v-\\r]",
        "[^a[b]]",
        "[a-z&&[^b]&&[^c]]",
        "[^a-z&&b-d]",
        "[a&b]",
        "[\\Qa-c]\\E]",
        "a]}",
        "\\Qa*",
        "\\Qab\\E+",
        "a\\Q\\E*",
        "\\01\\Q1\\E",
        "\\0377\\0400",
        "\\cJ\\c?",
        "\\N{LATIN SMALL LETTER A}",
        "\\uD83D\\uDE00+",
        "\\x{D83D}\\x{DE00}",
        "\\uD83D\\u0061",
        "(?x) a b # c\n c",
        "(?x)[ ^a]",
        "(?x)[a - c #]\n]",
        "(?x)\\x 6 1 {1, 2} ?",
        "(?x)a\\ b",
        "a(?i)b|k",
        "(a(?i)b)k",
        "(?iu)ß",
        "(?iu)aß",
        "(?iu)aß+",
        "(?iu)ßa",
        "(?iu)[ß]",
        "(?iu)k",
        "(?iu)[J-L]",
        "(?i)é",
        "(?i)\\p{Lower}",
        "(?i)[^a]",
        "(?iU)é",
        "(?iU-u)é",
        "\\R\\n",
        "\\R?\\n",
        "(\\R)?\\n",
        "(\\R){0,1}\\n",
        "\\R{2}",
        "\\R+\\n",
        "(a\\R)+\\n",
        "(\\R\\R)+",
        "(\\R\\n){1}\\n",
        "(\\R|a)+\\n",
        "\\R+$",
        "\\r$",
        "^\\n",
        "^",
        "a\\Z",
        "(?d)a$",
        "(?-m)^a$",
        "(?U)é\\b",
        "\\b-?\\B",
        "a(?=\\s*$)",
        "a(?!b\\b)",
        "a(?=\\bb)",
        "(?<!b|\\n)a",
        "(?s)/\\*.*?\\*/",
        "(a|ab)(b*?)",
        "a+?(?=(b*)*k)",
        "(?s)(?:(?!ab).)+",
        "(?!ab\\b)[a-c]+",
        "(?=.*b)(?=.*k)\\w+",
        "(?:a$\\R^)+b",
        "(?:\\b\\w|\\B-)+",
        "(?:a|\\b)+-",
        "(?:a|\\b|){2}-",
        "a(?=(?:(?!k).)*b\\Z)\\w",
        ".*?(?<!a)b(?!k).",
        "(?:(?!\\n)\\R)+\\n",
        "(a*)*b",
        "(a?){3}",
        "(?<name>a)"
      })
  void quirksAreAccepted(String pattern) {
    assertWithMessage(pattern)
        .that(acceptedAlike(pattern, new RandomPatterns(new Random(4)), 500))
        .isTrue();
  }

  /** Refusing everything would agree with Java too. */
  private static void expectAccepted(double percent, boolean accepted) {
    Statistics.collect(accepted);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > percent));
  }

  /** Fails on any disagreement, and tells whether the pattern was accepted. */
  static boolean acceptedAlike(String pattern, RandomPatterns source, int inputs) {
    String shown = Hints.quoted(pattern);
    ParsedPattern parsed;
    try {
      parsed = Patterns.regex(pattern, false);
    } catch (PatternException e) {
      assertWithMessage("%s: span %s to %s", shown, e.from(), e.to())
          .that(0 <= e.from() && e.from() < e.to() && e.to() <= pattern.length())
          .isTrue();
      assertWithMessage("%s: mend", shown).that(e.mend()).matches("[A-Z].*\\.(\n[A-Z].*\\.)*");
      // Java reads on in its own way after an odd &, and it rejects some long lookbehinds.
      boolean lookbehind = pattern.contains("(?<=") || pattern.contains("(?<!");
      if (!e.problem().contains("&") && !(lookbehind && e.kind() == Kind.UNSUPPORTED)) {
        assertWithMessage("%s is malformed (%s)", shown, e.problem())
            .that(e.kind() == Kind.SYNTAX)
            .isEqualTo(!JavaOracle.accepts(pattern));
      }
      return false;
    }
    assertWithMessage("Java accepts %s", shown).that(JavaOracle.accepts(pattern)).isTrue();
    JavaOracle java = new JavaOracle(pattern);
    for (int i = 0; i < inputs; i++) {
      String before = source.noise(1);
      String text = i % 3 == 0 ? source.noise(3) : source.nearMatch(parsed.regex());
      String input = before + text + source.noise(2);
      if (java.isReliableOn(input)) {
        Interpreter ours = new Interpreter(input);
        int start = before.length();
        assertWithMessage("%s on %s from %s", shown, Hints.quoted(input), start)
            .that(
                parsed.lazy()
                    ? ours.first(parsed.regex(), start)
                    : ours.longest(parsed.regex(), start))
            .isEqualTo(parsed.lazy() ? java.first(input, start) : java.longest(input, start));
      }
    }
    return true;
  }
}
