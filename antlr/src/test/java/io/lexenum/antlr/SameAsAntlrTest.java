package io.lexenum.antlr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedCharStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is the lexer that ANTLR generates from the same grammar. */
class SameAsAntlrTest {
  private static final String PROGRAM =
      """
      // 🦊 counts as one column
      fn größe(a, 𝒳) {\r
        let face = "😀 \\"quoted\\" 👩‍👩‍👧"; /* two
        lines 🎉 */ if a <= 1.5e3 && !𝒳 { return 🍎🍐 + 1...9; } else { a = a.b(2, -3) / 4; }\r\
        while (a != 0 || 名前 == "") { print(a * 2); }
      }
      """;
  private static final int[] NOISE =
      "\"\\&|#./*=e1 \n\r\t;(){}😀𝒳é\u2028\0\uffff".codePoints().toArray();

  @Test
  void soundProgram() {
    assertThat(byAntlr(PROGRAM).get(0)).startsWith("(program (statement fn größe");
    check(PROGRAM);
    check(PROGRAM.repeat(200));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\n",
        "a\rb;",
        "let 😀 = 1;",
        "let a = (1;",
        "a # b;",
        "a &😀 b;",
        "a &",
        "\"😀",
        "\"😀\n1;",
        "\"a\\q\" + \"b\";",
        "1..2;",
        "/* 😀",
        "&a&a&a"
      })
  void brokenOrOddProgram(String text) {
    check(text);
  }

  @Test
  void manyErrorsInLongText() {
    check("let a = \"😀 never closed\n1 &x 2;\n".repeat(1000));
  }

  @Test
  void mutatedPrograms() {
    Random random = new Random(6);
    int lexerErrors = 0;
    int parserErrors = 0;
    for (int i = 0; i < 1500; i++) {
      List<String> transcript = check(mutate(random));
      lexerErrors += hasLexerError(transcript) ? 1 : 0;
      parserErrors += transcript.toString().contains(" expecting ") ? 1 : 0;
    }
    assertThat(lexerErrors).isGreaterThan(300);
    assertThat(parserErrors).isGreaterThan(300);
  }

  private static String mutate(Random random) {
    List<Integer> text = new ArrayList<>(PROGRAM.codePoints().boxed().toList());
    for (int edits = 1 + random.nextInt(5); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.size());
      switch (random.nextInt(10)) {
        case 0 -> text.subList(at, text.size()).clear();
        case 1, 2, 3 -> text.remove(at);
        case 4, 5 -> text.set(at, NOISE[random.nextInt(NOISE.length)]);
        default -> text.add(at, NOISE[random.nextInt(NOISE.length)]);
      }
    }
    return new String(text.stream().mapToInt(c -> c).toArray(), 0, text.size());
  }

  @Test
  void streamThatHasBeenMoved() {
    String text = PROGRAM + "a &😀 # \"b";
    for (int index = 0; index <= text.codePointCount(0, text.length()); index++) {
      int start = index;
      checkStream(() -> movedTo(start, CharStreams.fromString(text)));
      checkStream(() -> movedTo(start, new LowerCaseStream(CharStreams.fromString(text))));
    }
  }

  @Test
  void streamThatFoldsCaseAsItIsRead() {
    String text = "LET Größe = \"Ab 😀\"; If 𐐀 { RETURN 1E3; } &X \"Not\\Q";
    assertThat(checkStream(() -> new LowerCaseStream(CharStreams.fromString(text))))
        .containsAtLeast(
            "[@-1,0:2='LET',<" + ScriptLexer.LET + ">,1:0]",
            "error 1:41 token recognition error at: '&X'");
  }

  @Test
  @SuppressWarnings("deprecation") // Older programs still use it.
  void streamOfCharsIsRefusedOnlyIfItSplitsACharacter() {
    checkStream(() -> new org.antlr.v4.runtime.ANTLRInputStream("let 名前 = \"é\"; &x"));
    checkStream(() -> movedTo(2, new org.antlr.v4.runtime.ANTLRInputStream("😀 a;")));
    CharStream split = new org.antlr.v4.runtime.ANTLRInputStream("let a = \"😀\";");
    for (CharStream input : List.of(split, new LowerCaseStream(split))) {
      assertThat(assertThrows(IllegalArgumentException.class, () -> adapter(input)))
          .hasMessageThat()
          .contains("Make the stream with CharStreams");
    }
  }

  @Test
  void streamOfUnknownSizeIsRefused() {
    CharStream input = new UnbufferedCharStream(new StringReader("a;"));
    assertThrows(UnsupportedOperationException.class, () -> adapter(input));
  }

  @Test
  @SuppressWarnings("deprecation") // getTokenNames
  void namesOfTokenTypes() {
    ScriptLexer antlr = new ScriptLexer(CharStreams.fromString(""));
    LexenumTokenSource source = adapter(CharStreams.fromString(""));
    assertThat(source.getTokenNames()).isEqualTo(antlr.getTokenNames());
    assertThat(source.getTokenTypeMap()).isEqualTo(antlr.getTokenTypeMap());
    for (int type = Token.EOF; type <= ScriptLexer.VOCABULARY.getMaxTokenType(); type++) {
      assertThat(source.getVocabulary().getDisplayName(type))
          .isEqualTo(antlr.getVocabulary().getDisplayName(type));
    }
  }

  private static CharStream movedTo(int index, CharStream input) {
    input.seek(index);
    return input;
  }

  private static LexenumTokenSource adapter(CharStream input) {
    return Scripts.TOKENS.tokenSource(input, ScriptTokenLexer::new);
  }

  private static List<String> checkStream(Supplier<CharStream> input) {
    List<String> expected = Transcript.ofTokens(new ScriptLexer(input.get()));
    assertThat(Transcript.ofTokens(adapter(input.get()))).isEqualTo(expected);
    return expected;
  }

  private static List<String> check(String text) {
    List<String> parse = byAntlr(text);
    List<String> tokens = Transcript.ofTokens(new ScriptLexer(CharStreams.fromString(text)));
    List<Supplier<LexenumTokenSource>> sources = new ArrayList<>();
    sources.add(() -> adapter(CharStreams.fromString(text)));
    if (!hasLexerError(parse)) {
      sources.add(() -> Scripts.TOKENS.tokenSource(new ScriptTokenLexer(new StringReader(text))));
      sources.add(
          () ->
              Scripts.TOKENS.tokenSource(
                  ScriptTokenLexer.ofUtf8(new ByteArrayInputStream(text.getBytes(UTF_8)))));
    }
    for (Supplier<LexenumTokenSource> source : sources) {
      assertWithMessage("%s", text).that(Transcript.ofParse(source.get())).isEqualTo(parse);
      assertWithMessage("%s", text).that(Transcript.ofTokens(source.get())).isEqualTo(tokens);
    }
    return parse;
  }

  private static List<String> byAntlr(String text) {
    return Transcript.ofParse(new ScriptLexer(CharStreams.fromString(text)));
  }

  private static boolean hasLexerError(List<String> transcript) {
    return transcript.stream().anyMatch(line -> line.contains("token recognition error"));
  }
}
