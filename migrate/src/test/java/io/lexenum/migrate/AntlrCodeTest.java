package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.migrate.draft.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A grammar's code needs work, unless it is shown to leave the tokens alone. */
class AntlrCodeTest {
  private static final String RULES = " A : 'a' ; mode OTHER; B : 'a' ;";

  @TempDir Path folder;

  private Migration draft(String text) throws IOException {
    return Grammars.draft(Files.writeString(folder.resolve("G.g4"), "lexer grammar G; " + text));
  }

  @Test
  void comparisonRunsTheInitializerThatTheImporterMarks() throws Exception {
    Draft draft = draft("@members { { _mode = 1; } }" + RULES).draft();
    assertThat(Grammars.notes(draft))
        .containsExactly("G.g4:1: to do: the code in @members is not translated.");
    assertThat(AntlrComparison.of(draft, folder).difference("a"))
        .startsWith("ANTLR gives B \"a\" at 0 on channel 0 but the enum A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@members { int unused = _mode = 1; }",
        "@members { int unused = enter(); int enter() { return _mode = 1; } }",
        "@members { Object spy = new Spy(this); }",
        "@members { Object spy = new Object() { { mode(1); } }; }",
        "@members { static { System.exit(1); } }",
        "@members { public Token nextToken() { return null; } }",
        "@members { @Override void ofAnotherVersion() {} }",
        "@members { G(CharStream input, int mode) { this(input); mode(mode); } }",
        "@members { LexerATNSimulator _interp; }",
        "@members { class LexerATNSimulator {} }",
        "@members { self._mode = 1 }",
        "@header { class Lexer {} }",
        "@definitions { int x; }",
        "options { language = CSharp; } @members { int Mode = 1; }",
        "options { language = JavaScript; } C : 'c' {this._input.LA(1) != 'a'}? ;",
        "C : 'c' {self._input.LA(1) != 'a'}? ;",
        "C : 'c' {_input.LA(1) != Mine.EOF}? ;",
        "C : 'c' -> channel(HIDDEN), more ;",
        "C : 'c' ; D : {getCharPositionInLine() == 0}? 'c' ('d' | EOF) ;"
      })
  void whatCanChangeTokensNeedsWork(String code) throws IOException {
    assertThat(draft(code + RULES).draft().needsWork()).isTrue();
  }

  @Test
  void membersThatNothingCallsAreANote() throws Exception {
    String code =
        """
        @header { package demo; import java.util.*; }
        @members {
          // Neither this nextToken() { } nor the string counts.
          static final String NAME = "{ _mode = 1; }";
          int depth = -1, unset;
          final List<String> seen = new ArrayList<>(4);
          public void enter() { _mode = 1; }
        }
        """;
    Migration migration = draft(code + RULES);
    assertThat(Grammars.notes(migration.draft()))
        .containsExactly(
            "G.g4:2: note: @members is left out:"
                + " it does nothing unless an action or a predicate uses it.");
    assertThat(migration.source()).contains("public void enter() { _mode = 1; }");
    assertThat(AntlrComparison.of(migration.draft(), folder).difference("aa")).isNull();
  }

  @Test
  void labelsThatTheBaseContextOfAntlrsForkRepeatsDoNotMatter() throws IOException {
    Files.writeString(folder.resolve("SumLexer.g4"), "lexer grammar SumLexer; N : 'n'; P : '+';");
    Path parser =
        Files.writeString(
            folder.resolve("SumParser.g4"),
            """
            parser grammar SumParser;
            options { tokenVocab = SumLexer; }
            sum : sum P right=sum #add | N #number | P right=term #signed ;
            term options { baseContext = sum; } : N #number | P term #signed ;
            """);
    Migration migration = Grammars.draft(parser);
    assertThat(migration.draft().notes).isEmpty();
    assertThat(migration.source()).contains("@Literal(\"n\") N,\n  @Literal(\"+\") P;");
  }
}
