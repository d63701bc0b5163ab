package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import io.lexenum.migrate.draft.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JflexImportTest {
  @TempDir Path folder;

  @Test
  void plainActionsGiveTheTokensOfTheGeneratedScanner() throws Exception {
    JflexCheck check = new JflexCheck(Grammars.named("Notes.flex"), folder);
    Migration migration = check.migration;
    assertWithMessage("%s", migration.draft().notes).that(migration.draft().needsWork()).isFalse();
    assertThat(migration.source()).startsWith("// Notes with tags.\n");
    assertThat(migration.source()).contains("// No digits in a word.\n@Fragment(name = \"Word\",");
    assertThat(migration.source())
        .containsMatch("// Before a bracket, a word is a call.\n  @Token\\(.*\\) CALL,");

    assertThat(check.scanner).isNotNull();
    List<String> pieces =
        List.of(
            "\u212aey", "S\u212aIP", "`", "[", "]", "\r\n", "\f#", " (", "{-", "-}", "1..", "a");
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String text = random.ints(6, 0, pieces.size()).mapToObj(pieces::get).collect(joining());
      assertThat(check.differenceOn(text)).isNull();
    }
    assertThat(check.scannerDifference(3)).isNull();
  }

  @Test
  void contextOfAnyLengthTakesLinearTimeAndNoStack() throws Exception {
    String text =
        """
        %%
        %type Kind
        %{
          enum Kind { CALL, LABEL, WORD, SPLIT, OTHER }
        %}
        Ws = \\r\\n | [ \\t\\n]
        %%
        [a-z]+ / {Ws}* "("       { return Kind.CALL; }
        [a-z]+ / {Ws}* ":"       { return Kind.LABEL; }
        [a-z]+                   { return Kind.WORD; }
        [01]+ / 1 [01]* "!"      { return Kind.SPLIT; }
        {Ws}+                    { }
        [01]+ | [^]              { return Kind.OTHER; }
        """;
    JflexCheck check = new JflexCheck(Files.writeString(folder.resolve("a.lex"), text), folder);
    assertThat(check.migration.draft().needsWork()).isFalse();
    assertThat(check.migration.source()).doesNotContain("regex");
    assertThat(check.difference(3)).isNull();
    assertThat(check.differenceOn("f" + " ".repeat(500_000) + "(")).isNull();
    assertThat(check.differenceOn("f" + "\r\n".repeat(250_000) + ":")).isNull();
    assertThat(check.differenceOn("011" + "0".repeat(500_000) + "!")).isNull();
    assertThat(check.differenceOn("f (g:".repeat(50_000))).isNull();
  }

  /** One specification, so that it is compiled once. Each state has a few rules of its own. */
  @Test
  void randomRulesWinWhatTheyWinInJflex() throws Exception {
    Random random = new Random(1);
    List<String> states = IntStream.range(0, 12).mapToObj(number -> "S" + number).toList();
    String kinds =
        IntStream.range(0, 4 * states.size()).mapToObj(it -> "R" + it).collect(joining(", "));
    StringBuilder text =
        new StringBuilder("%%\n%type Kind\n%{\nenum Kind { " + kinds + " }\n%}\n")
            .append("%xstate " + String.join(", ", states) + "\n%%\n");
    for (int state = 0; state < states.size(); state++) {
      text.append(
          "\"%x\" { yybegin(S%d); return Kind.R%d; }\n"
              .formatted(state, state, 3 * states.size() + state));
    }
    for (int rule = 0; rule < 3 * states.size(); rule++) {
      String start = random.nextInt(6) == 0 ? "^" : "";
      String context =
          List.of("", "", " $", " / " + expression(random, 1), " / " + expression(random, 2))
              .get(random.nextInt(5));
      text.append(
          "<%s> %s[ab] %s%s { return Kind.R%d; }\n"
              .formatted(states.get(rule / 3), start, expression(random, 2), context, rule));
    }
    JflexCheck check =
        new JflexCheck(Files.writeString(folder.resolve("random.jflex"), text), folder);
    Draft draft = check.migration.draft();
    assertWithMessage("%s", draft.notes).that(draft.needsWork()).isFalse();
    assertThat(check.difference(5)).isNull();
    assertThat(check.winners.compared).isGreaterThan(5_000);
    assertThat(draft.borders).isNotEmpty();
    for (int i = 0; i < 600; i++) {
      String letters =
          random.ints(8, 0, 5).mapToObj(it -> "aabb\n".substring(it, it + 1)).collect(joining());
      assertThat(check.differenceOn(Integer.toHexString(i % states.size()) + letters)).isNull();
    }
  }

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return List.of("a", "b", "\"ab\"", "[^a]", ".", "\\R").get(random.nextInt(6));
    }
    String one = expression(random, depth - 1);
    String other = expression(random, random.nextInt(depth));
    // JFlex's time grows with the square of what it negates.
    String small = List.of("a", "\"ab\"", "(a|\"ba\")", "(a+b)", "(b?)").get(random.nextInt(5));
    return List.of(
            "(%s | %s)",
            "(%s %s)", "((%s)* %s)", "(%s (%s){1,2})", "(~%3$s %s)", "(%s ~%3$s)", "(!%3$s %s)")
        .get(random.nextInt(7))
        .formatted(one, other, small);
  }

  @Test
  void contextIsLookaheadOnlyWhereThatKeepsTheWinner() throws IOException {
    String source =
        draft(
                "%%\n%%\n[a-z]+ / \"(\" { return CALL; }\n[0-9] / \".\" { return DIGIT; }\n\"1.\" { return ONE; }\n")
            .source();
    assertThat(source).contains("@Token(\"[a-z]+(?=\\\\()\") CALL,");
    assertThat(source).contains("@Token(value = \"[0-9]\\\\.\", callback = \"onDigit\") DIGIT,");
  }

  @Test
  void codeIsMarkedInPlaceAndListed() throws IOException {
    Migration migration =
        draft(
            """
            %%
            %state TEXT
            %{
              void leave() { yybegin(YYINITIAL); }
            %}
            %%
            \\" { buffer.setLength(0); yybegin(TEXT); }
            [0-9]+ { return token(Kind.INT, parse(yytext())); }
            <TEXT> <<EOF>> { throw new Error("*/ \\u000a"); }
            """);
    assertThat(Grammars.notes(migration.draft()))
        .containsExactly(
            "spec.flex:4: to do: the code in %{ %} steers the scanner, and is not translated.",
            "spec.flex:7: to do: the action of DQUOTE is not translated.",
            "spec.flex:8: to do: the action of INT is not translated.",
            "spec.flex:9: to do: the action for <<EOF>> in TEXT is not translated.");
    assertThat(migration.source()).contains("//     throw new Error(\"*/ \\\\u000a\");\n");
    // No part of an action is translated unless all of it is.
    assertThat(migration.source()).doesNotContain("switchTo");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          %int # return Kind.END;            #                             # END   #
          %cup # return new Symbol(sym.END); #                             # END   #
          %int # return Kind.END;            # <<EOF>> { return Kind.B; }  # B     #
          %int # return YYEOF;               #                             #       #
          %int #                             # <<EOF>> { return YYEOF; }   #       #
          %cup #                             #                             #       #
          %cup # throw new Error();          #                             #       # to do: the code in %eofval is not
          %int #                             # b { return YYEOF; }         #       # to do: the action of YYEOF is not
          %int #                             # <<EOF>> { return Kind.A; }  # A_2   # note: the end of input is A_2
          """)
  void endOfInputIsTranslatedOrMarked(
      String option,
      @Nullable String eofval,
      @Nullable String rule,
      @Nullable String constant,
      @Nullable String note)
      throws IOException {
    String block = eofval == null ? "" : "%eofval{\n" + eofval + "\n%eofval}\n";
    String rules = "a { return Kind.A; }\n" + (rule == null ? "" : rule + "\n");
    Draft draft = draft("%%\n" + option + "\n" + block + "%%\n" + rules).draft();
    assertThat(draft.constants.stream().filter(it -> it.endOfInput).map(it -> it.name).toList())
        .isEqualTo(Stream.ofNullable(constant).toList());
    if (note == null) {
      assertThat(draft.notes).isEmpty();
    } else {
      assertThat(Grammars.notes(draft).toString()).contains(note);
    }
  }

  private Migration draft(String text) throws IOException {
    return Grammars.draft(Files.writeString(folder.resolve("spec.flex"), text));
  }
}
