package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.migrate.AntlrSwap.lexerOn;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.migrate.antlr.AntlrDropIn;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Imported;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ANTLRInputStream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedCharStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.tree.ParseTree;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The class that {@code --drop-in} writes for ANTLR, beside the one that ANTLR generates. */
@SuppressWarnings({"deprecation", "NullAway.Init"}) // Programs still use ANTLRInputStream.
class AntlrDropInTest {
  private static final String TEXT =
      "rem \uD83D\uDE00\rLet a: 3\uD83D\uDE00\n\uD83D\uDE00+ \"x\\\"\n\" $~ '\uD83D\uDE00' ?\r\n"
          + "[A]-'] loose let $~ \"x\\\" rem \u2212 'ab \"c";

  private static AntlrSwap steered;

  @TempDir Path folder;

  @BeforeAll
  static void importSteered(@TempDir Path shared) throws Exception {
    steered = AntlrSwap.of(Grammars.named("Steered.g4"), shared);
  }

  private static List<String> read(Lexer lexer, int limit) throws ReflectiveOperationException {
    return new AntlrTranscript(lexer).read(limit).lines;
  }

  @Test
  void hasTheSameConstantsAndNames() throws Exception {
    steered.assertAlike(AntlrSwap::names);
  }

  @Test
  void codeRunsAsUnderAntlr() throws Exception {
    List<String> texts =
        new ArrayList<>(List.of(TEXT, "", "a !! b ! c", "@a @@a #--a #a %%a &&a @"));
    texts.addAll(new AntlrInputs(steered.grammar()).texts(200, 60));
    for (String text : texts) {
      assertThat(steered.difference(text, 0)).isNull();
    }
  }

  @Test
  void aPredicateAtTheEndIsAGuard() throws Exception {
    assertThat(Files.readString(steered.run().written().get(0)))
        .containsMatch("@Literal\\(value = \"let\",.* when = \"allowsLet\"\\) LET,");
  }

  @Test
  void followsResetsSeeksAndOtherStreams() throws Exception {
    steered.assertAlike(
        type -> {
          CharStream first = CharStreams.fromString(TEXT);
          first.seek(6);
          Lexer lexer = lexerOn(type, first);
          AntlrTranscript transcript = new AntlrTranscript(lexer).read(99);
          lexer.reset();
          transcript.read(8);
          first.seek(7);
          transcript.read(2);
          lexer._input = CharStreams.fromString("included\n");
          transcript.read(1);
          lexer._input = first;
          transcript.read(3);
          lexer.setInputStream(CharStreams.fromString("let \n b"));
          lexer.setLine(40);
          return transcript.read(99).lines;
        });
  }

  @Test
  void readsEveryKindOfStream() throws Exception {
    steered.assertAlike(type -> read(lexerOn(type, new ANTLRInputStream(TEXT)), 99));
    steered.assertAlike(type -> read(lexerOn(type, new Shifted("nft b; c")), 99));
    steered.assertAlike(
        type -> {
          Lexer lexer = lexerOn(type, new UnbufferedCharStream(new StringReader("let \"a\"\n b+")));
          lexer.setTokenFactory(new CommonTokenFactory(true));
          return lexer.getAllTokens().toString();
        });
  }

  /** As a stream that changes case, it shows the lexer other symbols than its text has. */
  private static final class Shifted extends ANTLRInputStream {
    Shifted(String text) {
      super(text);
    }

    @Override
    public int LA(int distance) {
      int symbol = super.LA(distance);
      return symbol > ' ' ? symbol - 1 : symbol;
    }
  }

  @Test
  void aCallerMayInstallAnInterpreterWithACacheOfItsOwn() throws Exception {
    steered.assertAlike(
        type -> {
          Lexer lexer = lexerOn(type, CharStreams.fromString(TEXT));
          ATN atn = lexer.getATN();
          DFA[] cache = new DFA[atn.getNumberOfDecisions()];
          for (int i = 0; i < cache.length; i++) {
            cache[i] = new DFA(atn.getDecisionState(i), i);
          }
          lexer.setInterpreter(
              new LexerATNSimulator(lexer, atn, cache, new PredictionContextCache()));
          return read(lexer, 99);
        });
  }

  @Test
  void aProjectGoesOnWithoutItsLexerGrammar() throws Exception {
    Path lexerGrammar =
        Files.copy(Grammars.named("OutlineLexer.g4"), folder.resolve("OutlineLexer.g4"));
    Path parserGrammar =
        Files.copy(Grammars.named("OutlineParser.g4"), folder.resolve("OutlineParser.g4"));
    Run run = Run.of(lexerGrammar, "--drop-in", "-d", folder.resolve("java"));
    Path home = folder.resolve("java/org/example/outline");
    assertThat(run.exitCode()).isEqualTo(Migrate.SAME);
    assertThat(run.written())
        .containsExactlyElementsIn(
            Stream.of("OutlineToken.java", "OutlineLexer.java", "OutlineLexer.tokens")
                .map(home::resolve)
                .toList());

    Files.delete(lexerGrammar);
    assertThat(AntlrTool.generate(parserGrammar, home, List.of("-lib", home.toString())).errors)
        .isEmpty();
    List<Path> sources = new ArrayList<>(AntlrSwap.sourcesOf(run));
    sources.add(home.resolve("OutlineParser.java"));
    Compiled program = new Compiled(sources, folder.resolve("classes"), "-nowarn");

    String text = "- fruit (ripe (mostly))\n  - sloe - gin\n- nuts\n";
    Lexer lexer =
        lexerOn(program.type("org.example.outline.OutlineLexer"), CharStreams.fromString(text));
    Class<?> type = program.type("org.example.outline.OutlineParser");
    Parser parser =
        (Parser) type.getConstructor(TokenStream.class).newInstance(new CommonTokenStream(lexer));
    assertThat(((ParseTree) type.getMethod("outline").invoke(parser)).toStringTree(parser))
        .isEqualTo("(outline (item - fruit > (item - sloe - gin) <) (item - nuts) <EOF>)");
  }

  @Test
  void librariesHoldImportsAndVocabularies() throws Exception {
    Path first = Files.createDirectory(folder.resolve("first"));
    Path second = Files.createDirectory(folder.resolve("second"));
    Files.writeString(first.resolve("Words.tokens"), "OTHER=1\nHALF=7\n");
    Files.writeString(second.resolve("Base.g4"), "lexer grammar Base; HALF : [\\uD800-\\uDBFF];");
    Path grammar =
        Files.writeString(
            folder.resolve("Top.g4"),
            "lexer grammar Top; options { tokenVocab = Words; } import Base; A : 'a';");
    assertThat(Run.of(grammar, "-d", folder, "-lib", first).err()).contains("name it with -lib");
    assertThat(Migration.draft(grammar, new GrammarFiles(null, List.of(first, second)), null).rules)
        .hasSize(2);

    Run run =
        Run.of(grammar, "--drop-in", "--package", "p", "-d", folder, "-lib", first, "-lib", second);
    assertThat(Files.readString(folder.resolve("p/Top.tokens")))
        .isEqualTo("OTHER=1\nHALF=7\nA=8\n'a'=8\n");
    Class<?> type = new Compiled(AntlrSwap.sourcesOf(run), folder.resolve("classes")).type("p.Top");
    assertThat(lexerOn(type, new ANTLRInputStream("\uD800")).nextToken().getType()).isEqualTo(7);
    Lexer onPair = lexerOn(type, new ANTLRInputStream("\uD83D\uDE00"));
    assertThat(assertThrows(IllegalArgumentException.class, onPair::nextToken))
        .hasMessageThat()
        .contains("Make the stream with CharStreams");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          options { language = Python3; } A : 'a' {pass};  # this code is Python3
          A : 'a' {not self.strict}?;                      # the grammar's code is not Java
          A : 'a'+ {keep(getText());} 'b';                 # this action's distance
          A : 'a' {count++ < 3}?;                          # this predicate changes a variable
          A : 'a' {keep(getSerializedATN());};             # the code uses getSerializedATN
          """)
  void codeThatCannotBeKeptIsMarked(String rules, String cause) throws Exception {
    Path grammar = Files.writeString(folder.resolve("G.g4"), "lexer grammar G; " + rules);
    Imported imported = AntlrDropIn.read(grammar, new GrammarFiles(null), null, null);
    assertThat(imported.companions().get().get("G.java"))
        .containsMatch("// TODO G.g4(:1)?: " + cause);
    assertThat(imported.draft().needsWork()).isTrue();
  }

  @Test
  void namesStayOutOfTheWayOfTheGrammarsOwn() throws Exception {
    Path grammar =
        Files.writeString(
            folder.resolve("CommonLexer.g4"),
            "lexer grammar CommonLexer; @header { /* package no; */ package old; }"
                + " A : 'a' {emit(new CommonToken(A));};");
    Imported imported = AntlrDropIn.read(grammar, new GrammarFiles(null), "fresh", null);
    assertThat(imported.draft().enumName).isEqualTo("CommonTokenRule");
    assertThat(imported.companions().get().get("CommonLexer.java"))
        .startsWith("/* package no; */ package fresh;\n");
    Run run = Run.of(grammar, "--drop-in", "--name", "Common", "-d", folder);
    assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
    assertThat(run.err()).contains("two classes would be called CommonLexer");
  }
}
