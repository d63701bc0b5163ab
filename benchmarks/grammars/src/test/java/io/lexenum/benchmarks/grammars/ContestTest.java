package io.lexenum.benchmarks.grammars;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContestTest {
  @TempDir Path folder;

  @Test
  void anAntlrGrammarIsTimedOnlyWhereBothLexersAgree() throws Exception {
    Agreement agreement =
        agreementOf(
            "Words.g4",
            """
            lexer grammar Words;
            WORD : [a-z\\u{1F600}]+ ;
            NUMBER : [0-9]+ ;
            SPACE : ' ' -> channel(HIDDEN) ;
            """);
    assertThat(agreement.holdsOn("a😀 12 b")).isTrue();
    assertThat(agreement.holdsOn("a ? b")).isFalse();
  }

  @Test
  void aJflexGrammarKeepsItsChangesOfStateAndLosesItsCode() throws Exception {
    Files.writeString(folder.resolve("macros"), "Word = [a-z]+\n");
    Agreement agreement =
        agreementOf(
            "words.flex",
            """
            import missing.Sym;
            %%
            %class Words
            %unicode
            %cup
            %{
              Missing field;
            %}
            %include macros
            %xstate TEXT
            %%
            {Word} { return symbol(Sym.WORD); }
            " " { /* skipped */ }
            \\" { buffer.clear(); yybegin(TEXT); }
            <TEXT> [^\\"\\n]+ { buffer.add(yytext()); }
            <TEXT> \\" { yybegin(YYINITIAL); return text(); }
            <TEXT> {
              \\n |
              <<EOF>> { return unclosed(); }
            }
            """);
    assertThat(agreement.holdsOn("a \"b ? c\" d \"e")).isTrue();
    assertThat(agreement.holdsOn("a ? b")).isFalse();
  }

  private Agreement agreementOf(String name, String grammar) throws Exception {
    Contest contest =
        Contest.prepare(Files.writeString(folder.resolve(name), grammar), folder.resolve("work"));
    return new Agreement(contest.peer(), contest.lexenum());
  }
}
