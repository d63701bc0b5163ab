package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.migrate.draft.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.antlr.v4.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AntlrImportTest {
  @TempDir Path folder;

  @Test
  void modesChannelsNestingAndPredicatesGiveTheTokensOfTheGeneratedLexer() throws Exception {
    assertSameTokens(
        Grammars.named("Mixed.g4"),
        "/* a /* b */ c */ d",
        "/* a /* b */ c",
        "/* /*/ a */",
        "/* a",
        "a //",
        "[==[ ]=] ]==] [=x",
        "1..2 1.5e2. STRAßE x\u212a \ud839\udc30",
        "#a #b\n#c \"x\\\"y\" @!}a b}");
  }

  @Test
  void tieIsSettledOnceItsWinnerIsLeftOutForALongerMatch() throws Exception {
    String rules =
        """
        lexer grammar Tie;
        EARLY : 'a' {_input.LA(1) == '!'}? ;
        ONE   : [ab] {_input.LA(1) == '!' || _input.LA(1) == '1'}? ;
        TWO   : [ac] {_input.LA(1) == '!' || _input.LA(1) == '2'}? ;
        LONG  : 'a!' ;
        REST  : . ;
        """;
    assertSameTokens(Files.writeString(folder.resolve("Tie.g4"), rules), "a!a1a2b!c!");
  }

  @Test
  void predicateComparesExactlyWhereCaseIsIgnored() throws Exception {
    String rules =
        """
        lexer grammar Exact;
        options { caseInsensitive = true; }
        LETTER  : '1' {_input.LA(1) == 'a'}? ;
        NUMERAL : '1' {_input.LA(1) == '\\u2160'}? ;
        REST    : . ;
        """;
    assertSameTokens(Files.writeString(folder.resolve("Exact.g4"), rules), "1a1A1\u21601\u2170");
  }

  @Test
  void commandsMayHaveACapital() throws Exception {
    String rules =
        """
        lexer grammar Capitals;
        WORD  : [a-z]+ ;
        NOTE  : '#' -> Channel(HIDDEN) ;
        BLANK : ' ' -> Skip ;
        """;
    assertSameTokens(Files.writeString(folder.resolve("Capitals.g4"), rules), "a #b");
  }

  /** One grammar, so that it is compiled once. Each rule has its own first letter. */
  @Test
  void randomLazyRulesGiveAntlrsTokens() throws Exception {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("lexer grammar Random;\n");
    for (char first = 'A'; first <= 'T'; first++) {
      String end = random.nextInt(4) == 0 ? " ('c' | EOF)" : "";
      text.append("P%s : '%s' %s;\n".formatted(first, first, expression(random, 1)));
      text.append("R%s : '%s' F%s%s;\n".formatted(first, first, first, end));
      text.append("fragment F%s : %s;\n".formatted(first, expression(random, first < 'I' ? 2 : 3)));
    }
    Path grammar =
        Files.writeString(
            folder.resolve("Random.g4"), text + "OTHER : [a-c]; RIVAL : [A-H] [ac]+ -> skip;");
    assertSameTokens(grammar);
  }

  /** Never empty, since ANTLR refuses a loop of what can be. */
  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return List.of("'a'", "'b'", "'c'", "[ab]", "~[aA-Z]", "'ab'").get(random.nextInt(6));
    }
    String one = expression(random, depth - 1);
    String other = expression(random, random.nextInt(depth));
    String quantifier = List.of("*", "+", "?", "*?", "+?", "??").get(random.nextInt(6));
    return switch (random.nextInt(4)) {
      case 0 -> "(" + one + " | " + other + ")";
      case 1 -> one + " (" + other + ")" + quantifier;
      default -> "(" + one + ")" + quantifier + " " + other;
    };
  }

  private void assertSameTokens(Path grammar, String... chosen) throws Exception {
    Draft draft = Grammars.draft(grammar).draft();
    assertWithMessage("%s", draft.notes).that(draft.needsWork()).isFalse();
    AntlrComparison comparison = AntlrComparison.of(draft, folder);
    for (String text :
        Stream.concat(Stream.of(chosen), comparison.inputs().texts(1000, 12).stream()).toList()) {
      assertThat(comparison.difference(text)).isNull();
    }
  }

  @Test
  void generatedParserRunsOnTheEnumAndItsMapping() throws Exception {
    Path grammar = Grammars.named("Calc.g4");
    Run run = Run.of(grammar, "-d", folder, "--package", "demo", "--mapping");
    assertThat(run.exitCode()).isEqualTo(Migrate.SAME);
    Path demo = folder.resolve("demo");
    assertThat(run.written())
        .containsExactly(demo.resolve("CalcToken.java"), demo.resolve("CalcTokenMapping.java"));

    String[] options = {
      "-Xexact-output-dir",
      "-no-listener",
      "-package",
      "demo",
      "-o",
      demo.toString(),
      grammar.toString()
    };
    new Tool(options).processGrammarsOnCommandLine();
    Path use =
        Files.writeString(
            demo.resolve("Use.java"),
            """
            package demo;
            import org.antlr.v4.runtime.*;
            public class Use {
              public static String parse(String text) {
                TokenSource source = CalcTokenMapping.of(CalcParser.VOCABULARY)
                    .tokenSource(CharStreams.fromString(text), CalcTokenLexer::new);
                CalcParser parser = new CalcParser(new CommonTokenStream(source));
                return parser.program().toStringTree(parser);
              }
            }
            """);
    String page = Files.readString(Path.of("../docs/integrate/migrating.md"));
    assertThat(Files.readString(use))
        .contains(page.replaceFirst("(?s).*```java antlr\n(.*?)```.*", "$1").indent(4));
    List<Path> sources =
        List.of(use, demo.resolve("CalcParser.java"), run.written().get(0), run.written().get(1));
    Object tree =
        new Compiled(sources, folder, "-nowarn")
            .type("demo.Use")
            .getMethod("parse", String.class)
            .invoke(null, "let x = 1 /* or */ \u2212 True;");
    assertThat(tree).isEqualTo("(program let x = (sum (sum 1) \u2212 (sum True)) ; <EOF>)");
  }

  @Test
  void manualShowsWhatIsWritten() throws IOException {
    String page = Files.readString(Path.of("../docs/integrate/migrating.md"));
    assertThat(page).contains("```antlr\n" + Files.readString(Grammars.named("Calc.g4")) + "```");
    assertThat(page)
        .contains("```java\n" + Grammars.draft(Grammars.named("Calc.g4")).source() + "```");
  }

  @Test
  void codeIsMarkedInPlaceAndListed() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("Code.g4"),
            """
            lexer grammar Code;
            options { superClass = Base; }
            @members { public void reset() {} boolean strict() { return true; } }
            A : 'a' { System.exit(3); } ;
            B : {strict()}? 'b' ;
            """);
    Migration migration = Grammars.draft(grammar);
    assertThat(Grammars.notes(migration.draft()))
        .containsExactly(
            "Code.g4:2: to do: the lexer extends Base, whose code is not translated.",
            "Code.g4:3: to do: the code in @members is not translated.",
            "Code.g4:4: to do: an action of A is not translated.",
            "Code.g4:5: to do: a predicate of B is not translated. Do that in a guard.");
    assertThat(migration.source())
        .contains(
            """
              // TODO Code.g4:4: an action of A is not translated.
              //     { System.exit(3); }
              @Literal("a") A,
            """);
  }

  @Test
  void eachActionOnOneLineKeepsItsCode() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("Two.g4"), "lexer grammar Two; A : 'a' { one(); } 'b' { two(); } ;");
    Migration migration = Grammars.draft(grammar);
    assertThat(migration.source()).containsMatch("(?s)TODO.*one\\(\\);.*TODO.*two\\(\\);");
    assertThat(Grammars.notes(migration.draft()))
        .containsExactly("Two.g4:1: to do: an action of A is not translated.");
  }

  @Test
  void fragmentsWithoutAConstantAreNamed() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("Few.g4"),
            "lexer grammar Few; A : F 'x' ; fragment F : 'f' ; fragment G : [g-k] ;");
    assertThat(Grammars.notes(Grammars.draft(grammar).draft()))
        .containsExactly(
            "Few.g4: note: the enum has no fragment for F, G: unused, or written out where used.");
  }

  @Test
  void parserGrammarLeadsToItsLexerAndAddsItsOwnTokens() throws IOException {
    Files.writeString(folder.resolve("ListLexer.g4"), "lexer grammar ListLexer; ITEM : 'i' ;");
    Path parser =
        Files.writeString(
            folder.resolve("ListParser.g4"),
            "parser grammar ListParser; options { tokenVocab = ListLexer; } tokens { GAP } list : ITEM* ;");
    assertThat(Grammars.draft(parser).source())
        .contains("enum ListToken {\n  @Literal(\"i\") ITEM,\n  GAP;\n}");
  }
}
