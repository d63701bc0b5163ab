package io.lexenum.antlr;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.annotation.EndOfInput;
import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;
import io.lexenum.runtime.Cursor;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.VocabularyImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenMappingTest {
  @Lexicon(name = "KindLexer")
  enum Kind {
    @Token("[a-z]+|!")
    WORD,
    @Token(value = "[0-9]", callback = "refuse")
    DIGIT,
    @Literal(value = "<<<", push = "INNER")
    OPEN,
    @Token(value = "[a-z]+|---", modes = "INNER")
    @Token(value = "(?=!)", modes = "INNER", pop = true, allowEmpty = true)
    INNER_WORD,
    @Token(value = " +|#[^;]*;", skip = true)
    SPACE,
    @Unmatched
    ERROR,
    @EndOfInput
    END;

    static void refuse(Cursor<Kind> cursor) {
      cursor.fail(cursor.text().equals("0") ? "unfinished DIGIT: " + cursor.line() : "no digits");
    }
  }

  private static Vocabulary vocabulary(String... names) {
    return new VocabularyImpl(new String[] {null, null, null, "'<<<'"}, names);
  }

  private static TokenMapping.Builder<Kind> builder(String... names) {
    return TokenMapping.builder(Kind.class, vocabulary(names))
        .map(Kind.OPEN, "'<<<'")
        .omit(Kind.DIGIT, Kind.SPACE, Kind.END);
  }

  private static final TokenMapping<Kind> MAPPING =
      builder(null, "WORD", "INNER_WORD", null).omit(Kind.ERROR).build();

  private static List<String> lex(LexenumTokenSource source) {
    Transcript transcript = new Transcript();
    CommonTokenStream tokens = new CommonTokenStream(transcript.listenTo(source));
    tokens.fill();
    tokens
        .getTokens()
        .forEach(
            t -> transcript.lines.add(t.getType() + " " + t.getText() + " " + t.getStartIndex()));
    return transcript.lines;
  }

  private static List<String> lex(TokenMapping<Kind> mapping, String text) {
    return lex(mapping.tokenSource(CharStreams.fromString(text), KindLexer::new));
  }

  @Test
  void reportsEveryMismatchAtOnce() {
    TokenMapping.Builder<Kind> builder =
        builder(null, "WORDS", "INNER_WORD", null).map(Kind.OPEN, "'<'").hide(Kind.SPACE);
    assertThat(assertThrows(IllegalArgumentException.class, builder::build))
        .hasMessageThat()
        .isEqualTo(
            """
            Kind does not fit the grammar:
              The grammar has no token WORD. Rename, map or omit WORD.
              The grammar has no token '<'. Rename, map or omit OPEN.
              SPACE is omitted, so it cannot be hidden or mapped too.
              The grammar has no token ERROR. Rename, map or omit ERROR.
              No constant stands for the token WORDS. Add one, or map one to it.
              No constant stands for the token '<<<'. Add one, or map one to it.""");
  }

  @Test
  void tokensGoToTheirChannelsThoughTheyAreSkipped() {
    TokenMapping.Builder<Kind> builder =
        TokenMapping.builder(Kind.class, vocabulary(null, "WORD", "SPACE", "OPEN"))
            .omit(Kind.DIGIT, Kind.INNER_WORD, Kind.ERROR, Kind.END)
            .hide(Kind.WORD, Kind.SPACE)
            .channel(7, Kind.SPACE);
    CommonTokenStream tokens =
        new CommonTokenStream(builder.build().tokenSource(new KindLexer("a <<<")));
    tokens.fill();
    assertThat(tokens.getTokens().stream().map(token -> token.getChannel()).toList())
        .containsExactly(1, 7, 0, 0)
        .inOrder();
    assertThat(assertThrows(IllegalArgumentException.class, () -> builder.channel(0, Kind.WORD)))
        .hasMessageThat()
        .startsWith("Channel 0 is not above the default channel");
  }

  @Test
  void unmatchedConstantThatTheGrammarHasIsAToken() {
    assertThat(lex(builder(null, "WORD", "INNER_WORD", null, "ERROR").build(), "<a"))
        .containsExactly("4 < 0", "1 a 1", "-1 <EOF> 2")
        .inOrder();
  }

  @Test
  void omittedUnmatchedConstantIsAnErrorAndTheModeOutlivesIt() {
    assertThat(lex(MAPPING, "<<<--xy"))
        .containsExactly(
            "error 1:3 token recognition error at: '--x'", "3 <<< 0", "2 y 6", "-1 <EOF> 7")
        .inOrder();
  }

  @Test
  void tokenThatACallbackRefusesIsDroppedAlone() {
    assertThat(lex(MAPPING, "1a"))
        .containsExactly("error 1:0 no digits", "1 a 1", "-1 <EOF> 2")
        .inOrder();
  }

  @Test
  void callbacksMessageIsNotTakenForUnmatchedInputAndItsLineIsRightAfterARecovery() {
    assertThat(lex(MAPPING, "#\n\n\n\n\n\n;<<a0b"))
        .containsExactly(
            "error 7:1 token recognition error at: '<<a'",
            "error 7:4 unfinished DIGIT: 7",
            "1 b 12",
            "-1 <EOF> 13")
        .inOrder();
  }

  @Test
  void emptyTokenHasNoText() {
    List<String> expected = List.of("3 <<< 0", "2  3", "1 ! 3", "-1 <EOF> 4");
    assertThat(lex(MAPPING.tokenSource(new KindLexer("<<<!")))).isEqualTo(expected);
    assertThat(lex(MAPPING, "<<<!")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x\n", "\r\n", "xx"})
  void placesCountWhatWasDroppedOfATokenThatIsTooLong(String line) {
    for (int limit = 9; limit <= 10; limit++) {
      String text = "ab #" + line.repeat(50) + ";  cd";
      var expected = lastWord(MAPPING.tokenSource(CharStreams.fromString(text), KindLexer::new));
      var word =
          lastWord(
              MAPPING.tokenSource(new KindLexer(new StringReader(text)).maxTokenLength(limit)));
      assertThat(word.toString()).isEqualTo(expected.toString());
      assertThat(word.getStartIndex()).isEqualTo(107);
      assertThat(word.getLine()).isEqualTo(line.equals("xx") ? 1 : 51);
    }
  }

  private static org.antlr.v4.runtime.Token lastWord(LexenumTokenSource source) {
    CommonTokenStream tokens = new CommonTokenStream(new Transcript().listenTo(source));
    tokens.fill();
    return tokens.get(tokens.size() - 2);
  }

  @Test
  void sourceOverALexerGoesOnAtTheNextCodePoint() {
    assertThat(lex(MAPPING.tokenSource(new KindLexer("😀 <a"))))
        .containsExactly(
            "error 1:0 unexpected '😀' (U+1F600)",
            "error 1:2 unfinished OPEN: it breaks off at line 1, column 4, at 'a'",
            "1 a 3",
            "-1 <EOF> 4")
        .inOrder();
  }

  @Test
  void byteOrderMarkIsPassedOverButKeepsItsIndexInTheStream() {
    assertThat(lex(MAPPING, "\ufeffab")).containsExactly("1 ab 1", "-1 <EOF> 3").inOrder();
  }

  @Test
  void exampleInTheDocsIsTheOneCompiledHere() throws IOException {
    String page = Files.readString(Path.of("../docs/integrate/antlr.md"));
    String example = page.split("```java antlr\n", -1)[1].split("```", -1)[0];
    assertThat(Files.readString(Path.of("src/test/java/io/lexenum/antlr/Scripts.java")))
        .contains(example.indent(2).replaceAll("(?m)^ +$", ""));
    assertThat(Scripts.parse("let a = 1; // one").getText()).isEqualTo("leta=1;<EOF>");
  }
}
