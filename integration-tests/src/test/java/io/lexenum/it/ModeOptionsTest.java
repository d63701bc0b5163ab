package io.lexenum.it;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@link RandomModesTest} leaves out: messages, limits and misuse. */
class ModeOptionsTest {
  private static final Generated LEXER =
      Javac.lexer(
          """
          @LexerMode(name = "COMMENT", mustClose = true)
          enum Kind {
            @Token("[a-z]+") WORD,
            @Token(value = "\\\\s+", skip = true) SPACE,
            @Literal(value = "{", modes = {"DEFAULT", "COMMENT"}, push = "COMMENT", skip = true)
            @Literal(value = "}", modes = "COMMENT", pop = true, skip = true)
            @Token(value = "[^{}]+", modes = "COMMENT", skip = true) COMMENT,
            @Literal(value = "'", more = true, push = "STRING")
            @Token(value = "[^'\\\\n]", modes = "STRING", more = true)
            @Token(value = "'(?<suffix>[0-9]*)", modes = "STRING", pop = true) STRING,
            @Token(value = "[0-9]+\\\\.\\\\.", callback = "beforeDots") NUMBER,
            @Literal("..") DOTS,
            @Literal(value = "#", callback = "nothing") NOTHING,
            @Literal(value = "!", callback = "tooMuch") TOO_MUCH;

            static void beforeDots(Cursor<Kind> cursor) { cursor.keep(cursor.text().length() - 2); }
            static void nothing(Cursor<Kind> cursor) { cursor.keep(0); }
            static void tooMuch(Cursor<Kind> cursor) { cursor.keep(2); }
          }""");

  @Test
  void modesThatDifferInWhatContinuesOneCharacterShareNoTable() {
    Generated lexer =
        Javac.lexer(
            """
            enum Kind {
              @Literal(value = "(", modes = "*") OPEN,
              @Literal(value = ")", modes = "*") CLOSE,
              @Literal(value = ",", modes = "*") COMMA,
              @Literal(value = "+", modes = "*") PLUS,
              @Literal(value = "++", modes = "*") PLUSES,
              @Literal(value = "<", modes = "*") LESS,
              @Literal("<=") AT_MOST,
              @Literal(value = "</", modes = "TAG") END_TAG,
              @Literal(value = "@", push = "TAG") AT;
            }""");
    Tokens.check(lexer, "<=@</,", "AT_MOST:<=", "AT:@", "END_TAG:</", "COMMA:,");
  }

  @Test
  void keepGivesTheRestBack() {
    Tokens.check(LEXER, "12..a", "NUMBER:12", "DOTS:..", "WORD:a");
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void anUnclosedModeIsOneErrorWhereItWasEntered(Input input) {
    Lexer<?> lexer = input.open(LEXER, "a\n b { {c}" + "x\n".repeat(50_000));
    lexer.next();
    lexer.next();
    LexException error = assertThrows(LexException.class, lexer::next);
    assertThat(error)
        .hasMessageThat()
        .contains("the mode COMMENT, which begins here, is not closed at the end of input");
    assertThat(error.line()).isEqualTo(2);
    assertThat(error.column()).isEqualTo(4);
    assertThat(lexer.next()).isNull();
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void aTokenOfManyMatchesHasTheGroupsOfTheLast(Input input) {
    Lexer<?> lexer = input.open(LEXER, "\n 'aé'12 'b");
    lexer.next();
    assertThat(lexer.text()).isEqualTo("'aé'12");
    assertThat(lexer.column()).isEqualTo(2);
    assertThat(lexer.group("suffix")).isEqualTo("12");
    LexException error = assertThrows(LexException.class, lexer::next);
    assertThat(error).hasMessageThat().contains("STRING");
    assertThat(error.column()).isEqualTo(9);
  }

  @Test
  void theLimitHoldsForATokenOfManyMatches() {
    Lexer<?> lexer = Input.READER.open(LEXER, "'" + "x".repeat(50_000) + "' a").maxTokenLength(100);
    assertThat(assertThrows(LexException.class, lexer::next).offset()).isEqualTo(0);
    assertThat(Tokens.of(lexer)).containsExactly("WORD:a");
  }

  @Test
  void aMisuseOfKeepIsNamedAndLexingGoesOn() {
    Lexer<?> lexer = LEXER.of("#!a");
    assertThat(assertThrows(LexException.class, lexer::next))
        .hasMessageThat()
        .contains("kept nothing of this match and did not change the mode");
    assertThat(assertThrows(IllegalArgumentException.class, lexer::next))
        .hasMessageThat()
        .isEqualTo("Cannot keep 2 code points of \"!\"");
    assertThat(Tokens.of(lexer)).containsExactly("WORD:a");
  }
}
