package io.lexenum.antlr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.antlr.v4.runtime.CharStreams;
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

  private static List<String> check(String text) {
    List<String> expected = byAntlr(text);
    List<LexenumTokenSource> sources = new ArrayList<>();
    sources.add(Scripts.TOKENS.tokenSource(CharStreams.fromString(text), ScriptTokenLexer::new));
    if (!hasLexerError(expected)) {
      sources.add(Scripts.TOKENS.tokenSource(new ScriptTokenLexer(new StringReader(text))));
      sources.add(
          Scripts.TOKENS.tokenSource(
              ScriptTokenLexer.ofUtf8(new ByteArrayInputStream(text.getBytes(UTF_8)))));
    }
    for (LexenumTokenSource source : sources) {
      assertWithMessage("%s", text).that(Transcript.ofParse(source)).isEqualTo(expected);
    }
    return expected;
  }

  private static List<String> byAntlr(String text) {
    return Transcript.ofParse(new ScriptLexer(CharStreams.fromString(text)));
  }

  private static boolean hasLexerError(List<String> transcript) {
    return transcript.stream().anyMatch(line -> line.contains("token recognition error"));
  }
}
