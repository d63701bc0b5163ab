package io.lexenum.it.reading;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.it.support.Calc;
import io.lexenum.it.support.CalcLexer;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Script;
import io.lexenum.it.support.ScriptLexer;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RunTimeErrorsTest {
  private static final Generated CALC = new Generated(CalcLexer.class);

  private static LexException firstError(Lexer<?> lexer) {
    return assertThrows(LexException.class, () -> Tokens.of(lexer));
  }

  @Test
  void showsThePlaceAndGoesOn() {
    CalcLexer lexer = new CalcLexer("a\r\nb\t名 ? c\nd");
    LexException e = firstError(lexer);
    assertThat(e)
        .hasMessageThat()
        .isEqualTo("line 2, column 5: unexpected '?'\n  b\\t名 ? c\n        ^");
    assertThat(List.of(e.offset(), e.breakOffset())).containsExactly(7L, 7L);
    assertThat(e.unfinished()).isNull();
    assertThat(Tokens.of(lexer)).containsExactly("NAME:c", "NAME:d").inOrder();
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void anUnclosedStringIsReportedAsThat(Input input) {
    LexException e = firstError(input.open(CALC, "x + \"héllo\ny"));
    assertThat(e)
        .hasMessageThat()
        .isEqualTo(
            "line 1, column 5: unfinished STRING: it breaks off at line 1, column 11, at a line break\n  x + \"héllo\n      ^");
    assertThat(e.unfinished()).isEqualTo(Calc.STRING);
    assertThat(e.breakOffset()).isEqualTo(input.units("x + \"héllo"));
    assertThat(firstError(input.open(CALC, "\"" + "a".repeat(20_000))).reason())
        .isEqualTo("unfinished STRING: it breaks off at line 1, column 20002, at the end of input");
  }

  @Test
  void rememberedFailuresStillSayWhereTheyBrokeOff() {
    Lexer<?> lexer =
        Javac.lexer("enum Kind { @Token(\"<[^>]*>\") TAG, @Unmatched BAD }").of("<".repeat(100));
    while (lexer.next() != null) {
      assertThat(lexer.error().reason())
          .isEqualTo("unfinished TAG: it breaks off at line 1, column 101, at the end of input");
    }
  }

  @Test
  void longLinesAreCutAndControlsEscaped() {
    LexException e = firstError(new CalcLexer("a ".repeat(9000) + "\u001b" + "b".repeat(9000)));
    assertThat(e)
        .hasMessageThat()
        .isEqualTo(
            "line 1, column 18001: unexpected U+001B\n  ..."
                + "a ".repeat(25)
                + "\\u001B"
                + "b".repeat(49)
                + "...\n"
                + " ".repeat(55)
                + "^");
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void theSameDetailIsAtHandAfterAnUnmatchedToken(Input input) {
    Lexer<?> lexer = input.open(new Generated(ScriptLexer.class), "a ) ))\n /* x");
    List<String> reasons = new ArrayList<>();
    while (lexer.next() != Script.END) {
      lexer.peek();
      reasons.add(lexer.error() == null ? "fine" : lexer.error().reason());
    }
    assertThat(reasons)
        .containsExactly(
            "fine",
            "unfinished CLOSE: it breaks off at line 1, column 4, at ' '",
            "CLOSE returns from a mode, but none was pushed",
            "comment from 2:2 is not closed")
        .inOrder();
    assertThat(lexer.error()).isNull();
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void peekThrowsWhatNextWillAndKeepsTheCurrentToken(Input input) {
    Lexer<?> lexer = input.open(CALC, "a\n\n?b");
    lexer.next();
    assertThat(assertThrows(LexException.class, lexer::peek).line()).isEqualTo(3);
    assertThat(lexer.lexeme().toString()).isEqualTo("NAME \"a\" at 1:1");
    assertThat(assertThrows(LexException.class, lexer::next).line()).isEqualTo(3);
    assertThat(Tokens.of(lexer)).containsExactly("NAME:b");
  }

  @Test
  void namesALikelyCauseInTheEncoding() {
    assertThat(
            firstError(CalcLexer.ofUtf8("\"café\"".getBytes(StandardCharsets.ISO_8859_1))).reason())
        .isEqualTo(
            "unfinished STRING: it breaks off at line 1, column 5, at malformed UTF-8 (0xE9); the input may be in UTF-16 or in a legacy code page such as windows-1252");
    assertThat(firstError(CalcLexer.ofUtf8("ab".getBytes(StandardCharsets.UTF_16LE))).reason())
        .contains("UTF-16");
  }

  @Test
  void aPopAfterASwitchNamesTheSlip() {
    Generated lexer =
        Javac.lexer(
            "enum Kind { @Literal(value = \"<\", switchTo = \"TAG\") OPEN, @Literal(value = \">\", modes = \"TAG\", pop = true) CLOSE }");
    assertThat(firstError(lexer.of("<>")).reason())
        .isEqualTo(
            "CLOSE returns from a mode, but none was pushed; TAG was entered by switchTo, which keeps no way back");
  }

  @Test
  void anErrorNamesTheModeInWhichItWasMet() {
    ScriptLexer lexer = new ScriptLexer("?\n))");
    lexer.next();
    lexer.pushMode(ScriptLexer.Mode.RAW);
    assertThat(lexer.error().reason()).isEqualTo("unexpected '?'");
    lexer.next();
    lexer.popMode();
    assertThat(lexer.error().reason()).isEqualTo("unexpected line break in mode RAW");
    lexer.next();
    lexer.pushMode(ScriptLexer.Mode.RAW);
    assertThat(lexer.error().reason()).isEqualTo("CLOSE returns from a mode, but none was pushed");
  }

  @Test
  void parsersCanPointAtTheCurrentToken() {
    CalcLexer lexer = new CalcLexer("1 + +");
    lexer.next();
    lexer.next();
    assertThat(lexer.errorHere("no plus"))
        .hasMessageThat()
        .isEqualTo("line 1, column 3: no plus\n  1 + +\n    ^");
  }
}
