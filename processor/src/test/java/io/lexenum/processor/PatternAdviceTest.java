package io.lexenum.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits a pattern as its error or warning says. The part between « and » is what is replaced. */
class PatternAdviceTest {
  /** The replacement is the first string after the phrase. The two texts have Java's escapes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
          «*»abc                       ¦ character * itself           ¦ *abc       ¦ abc
          a«(»b                        ¦ character ( itself           ¦ a(b        ¦ ab
          a«)»                         ¦ character ) itself           ¦ a)         ¦ a
          «[»ab                        ¦ character [ itself           ¦ [ab        ¦ a
          int«[]»                      ¦ two brackets themselves      ¦ int[]      ¦ int[
          [«\\»]                       ¦ character \\ itself          ¦ \\\\       ¦ ]
          (?x)[«#»]                    ¦ character # itself           ¦ \\043      ¦ x
          [z«-»a]                      ¦ character - itself           ¦ -          ¦ m
          [a«-»\\d]                    ¦ character - itself           ¦ -          ¦ b
          «[\\p{L}--\\p{Lu}]»          ¦ that subtracts: write        ¦ b          ¦ a
          [a«&»&]                      ¦ character & itself           ¦ &          ¦ b
          [a-z&&[b]«&»c]               ¦ character & itself           ¦ c          ¦ a
          «[a&&[b]c&&d]»               ¦ brackets of its own          ¦ b          ¦ m
          [«\\b»]                      ¦ For a backspace              ¦ \\b        ¦ b
          [«\\R»]                      ¦ Write                        ¦ \\n        ¦ R
          [\\v«-»]                     ¦ Write the - as               ¦ \\n        ¦ v
          a«{»b}                       ¦ character { itself           ¦ a{b}       ¦ ab
          a«{,3}»                      ¦ A count is written           ¦ aaa        ¦ aaaa
          a«{3,2}»                     ¦ smaller number first         ¦ aa         ¦ a
          «a{2}{3}»                    ¦ put it in a group            ¦ aaaaaa     ¦ aa
          a«\\»                        ¦ character \\ itself          ¦ a\\\\      ¦ a
          «\\y»                        ¦ a backslash and then y       ¦ \\\\y      ¦ y
          «\\0»                        ¦ U+0000                       ¦ \\0        ¦ 0
          «\\x1»                       ¦ Write two digits             ¦ \\033      ¦ 1
          «\\x{110000}»|a              ¦ The last one is              ¦ a          ¦ 1
          «\\u12»                      ¦ Write four digits            ¦ é          ¦ e
          «\\u»ser                     ¦ backslash and then u         ¦ \\\\user   ¦ user
          «\\ca»                       ¦ a capital letter             ¦ \\001      ¦ !
          «\\N{DASH}»                  ¦ full Unicode name            ¦ —          ¦ -
          «\\p{}»                      ¦ a property such as           ¦ é          ¦ 1
          «\\p{Nope}»                  ¦ a script as in               ¦ α          ¦ a
          «\\p{Arrows}»                ¦ The nearest                  ¦ →          ¦ a
          «\\P{Arrows}»                ¦ The nearest                  ¦ a          ¦ →
          «(?<1>abc)»                  ¦ as in                        ¦ abc        ¦ a
          «(?j)»a                      ¦ the flags                    ¦ A          ¦ j
          «(['`])[^'`]*\\1»            ¦ Spell out each case          ¦ `a`        ¦ `a'
          «(?>»a|ab)c                  ¦ Write                        ¦ ac         ¦ a
          «[a-z]++(?![(])»             ¦ To forbid that               ¦ ab         ¦ ab(
          C+«+»                        ¦ character + itself           ¦ C+         ¦ C
          «\\X»                        ¦ combining marks              ¦ é          ¦ ab
          a«\\b{g}»                    ¦ end it with                  ¦ a          ¦ ab
          a«^»b|c                      ¦ character ^ itself           ¦ a^b        ¦ ab
          «$»a|c                       ¦ character $ itself           ¦ $a         ¦ a
          «(?:a|^){2}»b                ¦ Write the rounds out         ¦ ab         ¦ aaab
          «(?<![a-z]+)»1               ¦ Use one character            ¦ 1          ¦ a1
          «(a*|b)*»c+?                 ¦ one character: write         ¦ aabc       ¦ cc
          («\\R\\R{2}»)+               ¦ Write the line break as      ¦ \\r\\n     ¦ a
          «-?[0-9]*»                   ¦ as in                        ¦ -1         ¦ -
          «x{0,3}»                     ¦ as in                        ¦ xxx        ¦ xxxx
          «yes|no|»                    ¦ as in                        ¦ no         ¦ n
          «(?:a*b)?»                   ¦ as in                        ¦ b          ¦ a
          «(?s).*?(?=<%|\\z)»          ¦ stops before the delimiter   ¦ a<b        ¦ <%a
          [«[:alpha:]»_]               ¦ Write                        ¦ b          ¦ :
          [«[:^alpha:]»]               ¦ Write                        ¦ 1          ¦ b
          «[^:space:]»                 ¦ Write                        ¦ s          ¦ \\n
          [_«:alnum:»]                 ¦ Write                        ¦ 7          ¦ :
          «[:jletter:]»                ¦ Write                        ¦ $          ¦ 1
          «[:jletterdigit:]»           ¦ Write                        ¦ 1          ¦ :
          «[:letter:]»                 ¦ Write                        ¦ α          ¦ :
          «[:uppercase:]»              ¦ Write                        ¦ É          ¦ u
          «[:lowercase:]»              ¦ Write                        ¦ é          ¦ :
          «[:digit:]»                  ¦ as in JFlex                  ¦ ٣          ¦ d
          «[[:<:]]»a                   ¦ a word boundary              ¦ a          ¦ <a
          [«[=a=]»]                    ¦ Write                        ¦ a          ¦ =
          [a«[.-.]»z]                  ¦ Write                        ¦ -          ¦ .
          «[[a-z]--[aeiou]]»           ¦ Write                        ¦ b          ¦ a
          «[a-z--[aeiou]--[x]]»        ¦ Write                        ¦ b          ¦ x
          «[\\w--_]»                   ¦ Write                        ¦ b          ¦ _
          «[^a-z--[a]]»                ¦ Write                        ¦ a          ¦ b
          «[a-z--[^aeiou]]»            ¦ Write                        ¦ a          ¦ b
          «[a-z&&[a-m]--[a]]»          ¦ Write                        ¦ b          ¦ a
          «[a-z-[aeiou]]»              ¦ Write                        ¦ b          ¦ a
          «[[a-m]~~[g-z]]»             ¦ Write                        ¦ z          ¦ h
          «[\\w~~\\d]»                 ¦ Write                        ¦ z          ¦ ~
          «[[a-z]||[0-9]]»             ¦ Write                        ¦ 0          ¦ |
          «r?(?:'[^']*'|'''.*?''')»    ¦ first: write                 ¦ r'''a'''   ¦ r'a'b
          «(?:<|<=)|@.*?@»             ¦ first: write                 ¦ <=         ¦ =
          «%.*?(?:\\r|\\r\\n)»         ¦ first: write                 ¦ %\\r\\n    ¦ %
          «'(?:[^']|\\\\.)*?'»         ¦ first: write                 ¦ 'a\\\\'b'  ¦ 'a'b'
          «x(?:a|(?i)ab|c)-??»         ¦ first: write                 ¦ xAB        ¦ xA
          """)
  void adviceThatGivesTheText(String marked, String phrase, String wanted, String unwanted) {
    String mended = replace(marked, Checked.quotedAfter(phrase, messageOf(marked)).get(0));
    Checked lexer = Checked.of(mended);
    assertWithMessage("%s", mended).that(lexer.takesWhole(wanted.translateEscapes())).isTrue();
    assertWithMessage("%s", mended).that(wanted.translateEscapes()).matches(mended);
    assertWithMessage("%s", mended).that(lexer.takesWhole(unwanted.translateEscapes())).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
          ab«)»                        ¦ Remove it                    ¦ ¬¬         ¦ ab
          (ab«»                        ¦ Add a )                      ¦ )          ¦ ab
          [ab«»                        ¦ Add a ]                      ¦ ]          ¦ b
          \\p{L«»                      ¦ Add the }                    ¦ }          ¦ b
          [«z-a»]                      ¦ Put the lower character first ¦ a-z        ¦ m
          «\\»y                        ¦ Remove the backslash         ¦ ¬¬         ¦ y
          [«\\»A]                      ¦ Remove the backslash         ¦ ¬¬         ¦ A
          a«\\E»                       ¦ Remove it                    ¦ ¬¬         ¦ a
          «\\G»a                       ¦ Remove it                    ¦ ¬¬         ¦ a
          «(?c)»a                      ¦ Remove it                    ¦ ¬¬         ¦ a
          a+«+»                        ¦ Remove the last +            ¦ ¬¬         ¦ aa
          (?<n>a)«(?<n>»b)             ¦ Write a plain (              ¦ (          ¦ ab
          «[ab]*(?:(?=a[ab]{18}b)a|b)+» ¦ fewer or shorter ones       ¦ [ab]*(?:(?=ab)a|b)+ ¦ aab
          «a(?=b)c»                    ¦ a lookaround that           ¦ a(?=c)c    ¦ ac
          a«{1001}»                    ¦ Write + or *                 ¦ +          ¦ aaa
          «(?:(?:a{1000}){1000}){9}»   ¦ Write + or *                 ¦ a+         ¦ aaa
          «a*|b*»                      ¦ write + for *                ¦ a+|b+      ¦ bb
          «[a&&b]»                     ¦ a character class that is empty ¦ [ab]       ¦ b
          """)
  void adviceInWords(String marked, String phrase, String replacement, String wanted) {
    assertThat(messageOf(marked)).contains(phrase);
    assertThat(Checked.of(replace(marked, replacement)).takesWhole(wanted)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "Nope, a property as in, a",
    "WB=Nope, a value, a",
    "Script, a value, α",
    "scx=, a value, α",
    "gc:Q, a value, A",
    "Block=x, a value, →",
    "GCB=x, a value, \u0301",
    "Line_Break, a value, a"
  })
  void anUnknownPropertyGetsAnExample(String name, String phrase, String member) {
    Checked lexer = Checked.of(Checked.quotedAfter(phrase, messageOf("\\p{" + name + "}")).get(0));
    assertThat(lexer.takesWhole(member)).isTrue();
    assertThat(lexer.takesWhole("1")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[+--]",
        "[--/]",
        "[a-z--/]",
        "[\\w--]",
        "[\\w-]",
        "[:;]",
        "[::]",
        "[:a-z:]",
        "[:abc:]",
        "[\\:alpha:]",
        "[\\Q:alpha:\\E]",
        ":alpha:",
        "[a-z:]alpha:",
        "[a-z-[0-9]]",
        "[a-z\\-[a]]",
        "[a~~b]",
        "[!-~~a]",
        "[\\w||&]",
        "[.,.]",
        "a--[b]",
        "(?s)/\\*.*?\\*/",
        "//.*|/\\*.*?\\*/",
        "\".*?\"|'.*?'",
        "(?s)'''.*?'''|'[^'\\n]*'",
        "(?s)/\\*.*?(?:\\*/|\\z)",
        "(?s)/\\*.*?\\*/|/\\*.*",
        "'(?:\\\\.|.)*?'",
        "'(?:\\\\.|[^'])*?'",
        "<(?:'[^']*'|[^>])*?>",
        "%.*?(?:\\r\\n|\\r|\\n)",
        "%.*?\\R",
        "%.*?(?=<|<=)",
        "[0-9]+(?:\\.[0-9]+)?|<.*?>",
        "(?s)(?:(?!\\{\\{).)+",
        "(?:(?:^|,)a)+",
        "a$\\s^b",
        "<|<="
      })
  void ordinaryPatternsGetNoWarning(String pattern) {
    assertThat(Checked.of(pattern).messages()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Alnum", "Alpha", "ASCII", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct",
        "Space", "Upper", "XDigit"
      })
  void eachPosixClassGetsItsNamesake(String name) {
    String pattern = "[[:" + name.toLowerCase(Locale.ROOT) + ":]]";
    Checked checked = Checked.of(pattern);
    assertThat(Checked.quotedAfter("Write", checked.onlyMessage()).get(0))
        .isEqualTo("\\p{" + name + "}");
    // The warning does not change what the pattern means.
    for (char c = 0; c < 128; c++) {
      assertThat(checked.effect(String.valueOf(c), 0, 1) == 0)
          .isEqualTo(String.valueOf(c).matches(pattern));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '¬',
      value = {
        "(?s)'[^'\\n]*'|'''.*?''' '''a'''",
        "'.*?'|'''.*?''' '''a'''",
        "if|[a-z]+|<.*?> iffy",
        "<.*?>|xa?(?:ab)? xab",
        "(?i)a|(?-i)-.*?-|(?i)ab AB"
      })
  void anAlternativeThatLosesAMatchGetsATokenOfItsOwn(String pattern, String wanted) {
    String message = Checked.of(pattern).onlyMessage();
    String shown = Checked.quotedAfter("Of", message).get(0);
    Matcher java = Pattern.compile(pattern).matcher(shown);
    assertThat(java.lookingAt()).isTrue();
    assertThat(java.group()).isEqualTo(Checked.quotedAfter("takes only", message).get(0));
    assertThat(java.group()).isNotEqualTo(shown);

    Checked split =
        new Checked(
            Checked.quotedAfter("one @Token for each", message).stream()
                .map(it -> Checked.pattern(it, 0, 0, "DEFAULT"))
                .toList());
    assertThat(split.takesWhole(shown)).isTrue();
    assertThat(split.takesWhole(wanted)).isTrue();
  }

  /** Against splitting with {@code java.util.regex}, on every short text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"\\{\\{ {a", "<% <%a", "\\{\\{|\\{%|- {%-a", "a-a|& a-&", "< <a"})
  void textStopsBeforeEachDelimiter(String delimiter, String letters) {
    for (String written : List.of("(?s).+?(?=%s|\\z)", "(?s).*?(?=%s|\\z)")) {
      List<String> messages = Checked.of(delimiter, written.formatted(delimiter)).messages();
      assertThat(messages).isNotEmpty();
      assertThat(String.join("\n", messages)).doesNotContain("priority =");
      Checked lexer =
          Checked.of(
              delimiter, Checked.quotedAfter("stops before the delimiter", messages.get(0)).get(0));
      Pattern oracle = Pattern.compile("(" + delimiter + ")|(?:(?!" + delimiter + ").)+");
      for (String text : PriorityAdviceTest.words(letters, 5)) {
        List<String> expected = new ArrayList<>();
        oracle
            .matcher(text)
            .results()
            .forEach(it -> expected.add((it.group(1) == null ? "T1:" : "T0:") + it.group()));
        assertWithMessage("%s", text).that(lexer.tokens(text)).isEqualTo(expected);
      }
    }
  }

  @Test
  void aRunThatSwallowsTagsIsReportedDespiteAPriority() {
    String run = "(?s).+?(?=\\{\\{|\\z)";
    Checked checked =
        new Checked(
            List.of(
                Checked.pattern("\\{\\{", 0, 1, "DEFAULT"), Checked.pattern(run, 1, 0, "DEFAULT")));
    assertThat(checked.onlyMessage())
        .containsMatch("^\\[Suspicious] T1: .* where T0 does, and swallows it");
    assertThat(Checked.of(run).messages()).isEmpty();
  }

  @Test
  void adviceThatChangesTheMeaningSaysSo() {
    assertThat(messageOf("[0-9]*\\.?[0-9]*")).contains("That no longer matches \".\"");
    assertThat(messageOf("[0-9]*")).doesNotContain("no longer");
    assertThat(messageOf("\\p{alpha}")).contains("only ASCII");
    assertThat(messageOf("\\p{Arrows}")).contains("a block");
  }

  private static String messageOf(String marked) {
    return Checked.of(marked.replaceAll("[«»]", "")).onlyMessage();
  }

  private static String replace(String marked, String replacement) {
    return marked.replaceFirst("«.*»", Matcher.quoteReplacement(replacement));
  }
}
