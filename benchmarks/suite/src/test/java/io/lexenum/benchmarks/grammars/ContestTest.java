package io.lexenum.benchmarks.grammars;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.benchmarks.FreshJvm;
import io.lexenum.benchmarks.drivers.Driver;
import io.lexenum.benchmarks.drivers.Input;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContestTest {
  @TempDir Path folder;
  private Contest contest;

  @Test
  void anAntlrGrammarIsTimedOnlyWhereBothLexersAgree() throws Exception {
    Agreement agreement =
        agreementOf(
            "Words.g4",
            """
            lexer grammar Words;
            options { superClass = Missing; }
            @members { Missing field; }
            WORD : [a-z\\u{1F600}]+ { missing(); } ;
            NUMBER : [0-9]+ { missing() }? ;
            SPACE : ' ' -> channel(HIDDEN) ;
            """);
    assertThat(agreement.holdsOn("a😀 12 b")).isTrue();
    checkDrivers(agreement, "a😀 12 b");
    assertThat(GrammarBenchmark.fill(contest.tokenSources(false), "a 1")).hasSize(4);
    assertThat(Main.fillsAlike(contest).test("a😀 12 b")).isTrue();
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
    checkDrivers(agreement, "a \"b ? c\" d \"e");
    assertThat(agreement.holdsOn("a ? b")).isFalse();
  }

  @Test
  void aDropInRunsItsCodeAgainstTheProgram() throws Exception {
    Path program = Files.createDirectories(folder.resolve("program/words"));
    Files.writeString(
        program.resolve("Kinds.java"),
        "package words; class Kinds { static int of(String word) { return word.charAt(0); } }");
    Path spec =
        Files.writeString(
            folder.resolve("words.flex"),
            """
            package words;
            %%
            %int
            %%
            [a-z]+ { return Kinds.of(yytext()); }
            " " { }
            """);
    DropInContest dropIn =
        DropInContest.prepare(
            spec, new JflexTool(), folder.resolve("work"), folder.resolve("program").toString());
    assertThat(dropIn.agreement().test("one two")).isTrue();
    assertThat(dropIn.agreement().test("one 2")).isFalse();
    assertThat(dropIn.pass(false).applyAsLong("a"))
        .isNotEqualTo(dropIn.pass(true).applyAsLong("b"));
  }

  @Test
  void anAntlrDropInRunsItsCode() throws Exception {
    Path grammar =
        Files.writeString(
            folder.resolve("Signs.g4"),
            "lexer grammar Signs; A : [ab] {if (getText().equals(\"b\")) setType(C);}; C : 'c';");
    DropInContest dropIn =
        DropInContest.prepare(grammar, new AntlrTool(), folder.resolve("signs"), "");
    assertThat(dropIn.agreement().test("abc")).isTrue();
    assertThat(dropIn.pass(false).applyAsLong("b")).isEqualTo(dropIn.pass(true).applyAsLong("c"));
    assertThat(dropIn.pass(false).applyAsLong("a"))
        .isNotEqualTo(dropIn.pass(true).applyAsLong("c"));
  }

  /** The loops for a fresh JVM give the checksums of the text, as it was compared. */
  private void checkDrivers(Agreement agreement, String text) throws Exception {
    for (FreshJvm.Entrant lexer : new FreshContest(contest, agreement).on(Input.of(text))) {
      Driver driver = (Driver) contest.load(lexer.driver()).getConstructor().newInstance();
      assertThat(driver.scan(Input.of(text))).isEqualTo(lexer.checksum());
      assertThat(driver.scan(Input.of("a"))).isNotEqualTo(lexer.checksum());
    }
  }

  private Agreement agreementOf(String name, String grammar) throws Exception {
    contest =
        Contest.prepare(Files.writeString(folder.resolve(name), grammar), folder.resolve("work"));
    return new Agreement(contest.peer(), contest.lexenum());
  }
}
