package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.migrate.draft.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code in a specification is proved to leave the tokens alone, or else gets a TODO. */
class JflexCodeTest {
  @TempDir Path folder;

  @Test
  void helpersThatOnlyWrapTheKindGiveTheTokensOfTheScanner() throws Exception {
    JflexCheck check =
        check(
            """
            import java_cup.runtime.*;
            %%
            %cup
            %line
            %state TEXT
            %{
              interface sym { int EOF = 0, WORD = 1, TEXT = 2, PLUS = 3, MINUS = 4, QUOTE = 5; }
              private int unused;
              private Symbol symbol(int type) { return symbol(null, type); }
              /** Not symbol(type) { yybegin(TEXT); }. */
              private Symbol symbol(final Object value, int type) {
                return new Symbol(type, yyline + 1, yycolumn, value);
              }
            %}
            %init{
              this.unused = 1;
            %init}
            %%
            <TEXT> [^']+ { return symbol(yytext(), sym.TEXT); }
            <TEXT> '     { yybegin(YYINITIAL); return symbol(sym.QUOTE); }
            '            { yybegin(TEXT); return symbol(sym.QUOTE); }
            [a-z]+       { return symbol(yytext(), sym.WORD); }
            "+"          { return new Symbol(sym.PLUS); }
            "-" [a-z]    { yypushback(1); return (new java_cup.runtime.Symbol(sym.MINUS)); }
            [^]          { }
            """);
    assertWithMessage("%s", check.migration.draft().notes)
        .that(check.migration.draft().needsWork())
        .isFalse();
    assertThat(check.scanner).isNotNull();
    assertThat(check.difference(3)).isNull();
  }

  /** Also shows that the comparison sees what the code does. */
  @Test
  void helpersThatChangeTheTokensNeedWork() throws Exception {
    JflexCheck check =
        check(
            """
            %%
            %type Kind
            %{
              enum Kind { ID, IF, NUMBER }
              Kind keywordOr(Kind kind) { return yytext().equals("if") ? Kind.IF : kind; }
              Kind checked(Kind kind) { Byte.parseByte(yytext()); return kind; }
            %}
            %%
            [a-z]+ { return keywordOr(Kind.ID); }
            [0-9]+ { return checked(Kind.NUMBER); }
            """);
    assertThat(Grammars.notes(check.migration.draft()))
        .containsAtLeast(
            "spec.flex:9: to do: the action of ID is not translated.",
            "spec.flex:10: to do: the action of NUMBER is not translated.");
    assertThat(check.differenceOn("of12")).isNull();
    assertThat(check.differenceOn("if")).contains("kind=IF");
    assertThat(check.differenceOn("999")).contains("kind=error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | | return missing(ID); | action of ID
          | | return new Token(ID); | action of ID
          | | return new Symbol(ID); | action of ID
          %cup | | return newSymbol(ID); | action of ID
          %cup | | return new Symbol(yyline, ID); | action of ID
          %cup | | return new Symbol(ID, parse(yytext())); | action of ID
          %cup | class Symbol { } | return new Symbol(ID); | action of ID
          | int t(int k) { throw new Error(); } | return t(ID); | action of ID
          | int t(int k) { return k + 1; } | return t(ID); | action of ID
          | int t(int k) { return OTHER; } | return t(ID); | action of ID
          | int t(int k) { return t(k); } | return t(ID); | action of ID
          | int t(int k) { return u(k); } int u(int k) { return n++; } | return t(ID); | action of ID
          | int t(long k) { return k; } int t(int k) { return 0; } | return t(ID); | action of ID
          | int t(long k) { return k; } @A(b = 1) int t(int k) { return 0; } | return t(ID); | action of ID
          | int t(int k, String s) { return k; } | return t(ID); | action of ID
          | int t(int k) { return k; } | return other.t(ID); | action of ID
          | class C { int t(int k) { return k; } } | return t(ID); | action of ID
          | abstract int t(int k); | return t(ID); | action of ID
          %implements I | int t(long k) { return k; } | return t(ID); | action of ID
          %extends Base | | return enterString(QUOTE); | action of QUOTE
          %extends Base | | return ID; | :2: to do: the scanner extends Base
          | | yypushback(010); return ID; | action of ID
          | | /* \\u002a/ count++; /* */ return ID; | action of ID
          | int Last; void set(int k) { Last = k; } | return Last; | action of Last
          | int N = 1; void next() { ++N; } | return this.N; | action of N
          %init{~Kind = given;~%init} | int Kind; | return Kind; | action of Kind
          %init{~in = Inputs.STANDARD;~%init} | | return ID; | code in %init is not
          | { yybegin(1); } | return ID; | steers the scanner
          | int next() { yylex(); return yylex(); } | return ID; | steers the scanner
          %function scan | int next() { scan(); return scan(); } | return ID; | steers the scanner
          %init{~in.skip(1);~%init} | | return ID; | code in %init is not
          %token_size_limit 9 | | return ID; | :2: to do: %token_size_limit is not
          %eof{~check();~%eof} | | return ID; | code in %eof is not
          """)
  void whatIsNotProvedNeedsWork(
      @Nullable String option, @Nullable String members, String action, String todo)
      throws IOException {
    Draft draft =
        draft(
                "%%\n"
                    + (option == null ? "" : option.replace('~', '\n') + "\n")
                    + (members == null ? "" : "%{\n" + members + "\n%}\n")
                    + "%%\n[a-z]+ { "
                    + action
                    + " }\n")
            .draft();
    assertThat(draft.notes.stream().filter(Draft.Note::needsWork).toList().toString())
        .contains(todo);
  }

  @Test
  void constantsAreNamedAfterWhatIsReturnedOrElseWhatIsMatched() throws IOException {
    Migration migration =
        draft(
            """
            %%
            %xstate CHAR
            Blank = [ \\t]
            Name = [a-z]+
            %%
            "+"              { log(Kind.OPERATOR); return new Symbol(sym.PLUS); }
            "-"              { log(Kind.OPERATOR); }
            "*"              { log(Kind.OPERATOR); }
            {Blank}* {Name}  { count++; }
            [ \\t\\n]+       { }
            \\r              { }
            [0-9]+           { if (big()) return token(sym.LONG); return token(sym.INT); }
            [^]              { fail(); }
            <CHAR> "\\\\\\"'" { return symbol(CHARACTER_LITERAL, '"'); }
            <CHAR> [^]* "'"  { return symbol(CHARACTER_LITERAL, yycharat(0)); }
            <CHAR> [^']+     { }
            """);
    assertThat(migration.draft().constants.stream().map(it -> it.name).toList())
        .containsExactly(
            "PLUS",
            "OPERATOR",
            "NAME",
            "WHITESPACE",
            "LINE_BREAK",
            "LONG",
            "INT",
            "OTHER",
            "CHARACTER_LITERAL",
            "CHAR_TEXT");
    // Two actions on one constant still have a place each.
    assertThat(migration.source()).contains("// TODO The action of line 14 goes here.");
    assertThat(migration.source()).contains("// TODO The action of line 15 goes here.");
  }

  @Test
  void sharedCallbackIsNamedAfterWhatItDoes() throws IOException {
    String source =
        draft(
                """
                %%
                %%
                a. { yypushback(1); return A; }
                b. { yypushback(1); return B; }
                c.. { yypushback(2); return C; }
                d+ / .. { yypushback(1); return D; }
                e+ / .. { yypushback(1); return E; }
                """)
            .source();
    for (String use :
        List.of("pushBack1\") A", "pushBack1\") B", "onC\") C", "onD\") D", "onE\") E")) {
      assertThat(source).contains("callback = \"" + use);
    }
  }

  private JflexCheck check(String text) throws Exception {
    return new JflexCheck(Files.writeString(folder.resolve("spec.flex"), text), folder);
  }

  private Migration draft(String text) throws IOException {
    return Grammars.draft(Files.writeString(folder.resolve("spec.flex"), text));
  }
}
