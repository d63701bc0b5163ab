package io.lexenum.processor.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties and case rules, checked on every code point that they could touch. */
class UnicodeTest {
  private static final int[] CASED =
      IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
          .filter(c -> Character.toUpperCase(c) != c || Character.toLowerCase(c) != c || c == 'ß')
          .toArray();

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".",
        "(?d).",
        "\\h",
        "\\V",
        "\\s",
        "\\W",
        "(?U)\\w",
        "(?U)\\s",
        "(?U)\\D",
        "\\pL",
        "\\p{IsNd}",
        "\\P{C}",
        "\\p{Co}",
        "\\p{gc=Sc}",
        "\\p{LC}",
        "(?i)\\p{Lt}",
        "\\p{Punct}",
        "(?U)\\p{Punct}",
        "(?i)\\P{Upper}",
        "\\p{IsHan}",
        "\\p{sc=Hangul}",
        "\\p{InTags}",
        "\\p{InSupplementaryPrivateUseArea-A}",
        "\\p{InCJKUnifiedIdeographsExtensionB}",
        "\\p{IsNoncharacter_Code_Point}",
        "\\p{IsIdeographic}",
        "\\p{IsAlphabetic}",
        "\\p{IsDigit}",
        "\\p{IsLetter}",
        "\\p{javaLetterOrDigit}",
        "\\p{javaWhitespace}",
        "\\p{javaJavaIdentifierStart}",
        "\\p{javaJavaIdentifierPart}",
        "\\p{javaUnicodeIdentifierStart}",
        "\\p{javaUnicodeIdentifierPart}",
        "(?iu)[A-Z]",
        "(?iu)[\\x{100}-\\x{2200}]",
        "(?i)[X-c]"
      })
  void classHasJavasMembers(String pattern) throws PatternException {
    Matcher java = Pattern.compile(pattern).matcher("");
    StringBuilder input = new StringBuilder();
    CodePointSet ours = set(pattern, false);
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      input.setLength(0);
      if (java.reset(input.appendCodePoint(c)).matches() != ours.contains(c)) {
        assertWithMessage("%s at U+%s", pattern, Integer.toHexString(c)).fail();
      }
    }
  }

  @Test
  void everyCategoryHasItsOwnName() throws PatternException {
    String names =
        "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";
    int total = 0;
    for (String name : names.split(" ", -1)) {
      CodePointSet set = set("\\p{" + name + "}", false);
      assertThat(Character.toString(set.first(0))).matches("\\p{" + name + "}");
      total += set.size();
    }
    assertThat(total).isEqualTo(CodePointSet.ALL.size());
  }

  @Test
  void unicodeCaseFlagPairsLettersAsJavaDoes() throws PatternException {
    String letters = new String(CASED, 0, CASED.length);
    for (int c : CASED) {
      String letter = Character.toString(c);
      for (String pattern : new String[] {letter, "[" + letter + "-" + letter + "]"}) {
        CodePointSet.Builder java = new CodePointSet.Builder();
        for (Matcher found = Pattern.compile("(?iu)" + pattern).matcher(letters); found.find(); ) {
          java.add(CodePointSet.anyOf(found.group()));
        }
        assertWithMessage(pattern).that(set("(?iu)" + pattern, false)).isEqualTo(java.build());
      }
    }
  }

  /** The groups are those of Unicode's CaseFolding.txt, less what would cross into ASCII. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kK",
        "sS",
        "iI",
        "\u212a",
        "ſ",
        "ı",
        "İ",
        "éÉ",
        "ßẞ",
        "σςΣ",
        "µμΜ",
        "åÅ\u212b",
        "Ǆǅǆ",
        "θϑΘϴ",
        "ᾀᾈ",
        "𐐀𐐨",
        "1",
        "中"
      })
  void ignoreCaseJoinsExactlyTheseLetters(String group) throws PatternException {
    CodePointSet expected = CodePointSet.anyOf(group);
    for (int c : group.codePoints().toArray()) {
      String letter = Character.toString(c);
      assertThat(set(letter, true)).isEqualTo(expected);
      assertThat(set("[" + letter + "-" + letter + "]", true)).isEqualTo(expected);
      assertThat(set("[^" + letter + "]", true)).isEqualTo(expected.complement());
      assertThat(Patterns.literal(letter, true).regex()).isEqualTo(new Regex.Chars(expected));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "[a-z], [a-zA-Z]",
    "\\P{Lower}, [^a-zA-Z]",
    "[a-z&&[^B]], [ac-zAC-Z]",
    "\\W, \\W",
    "(?-i)a, a",
    "(?-i:)a, [aA]",
    "(?i)é, é",
    "(?iu)k, [kK\\x{212a}]",
    "(?u)k, [kK]"
  })
  void ignoreCaseMeans(String caseless, String exact) throws PatternException {
    assertThat(set(caseless, true)).isEqualTo(set(exact, false));
  }

  private static CodePointSet set(String pattern, boolean ignoreCase) throws PatternException {
    return ((Regex.Chars) Patterns.regex(pattern, ignoreCase).regex()).set();
  }
}
