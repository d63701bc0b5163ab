package io.lexenum.it.reading;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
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
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ApiTest {
  private static final Generated CALC = new Generated(CalcLexer.class);

  @Test
  void tokenizeGivesValues() {
    assertThat(CalcLexer.tokenize("let x\r\n + 1.5").toString())
        .isEqualTo(
            "[LET \"let\" at 1:1, NAME \"x\" at 1:5, PLUS \"+\" at 2:2, NUMBER \"1.5\" at 2:4]");
    assertThat(CalcLexer.tokenize("a b")).isEqualTo(CalcLexer.tokenize("a b"));
    assertThat(CalcLexer.tokenize("a b").get(1).hashCode())
        .isEqualTo(CalcLexer.tokenize("c b").get(1).hashCode());
    assertThat(CalcLexer.tokenize("a b").get(1)).isNotEqualTo(CalcLexer.tokenize("a  b").get(1));
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void offsetsCountUnitsAndColumnsCountCodePoints(Input input) {
    Lexer<?> lexer = input.open(CALC, "\ufeff𝒳é +");
    lexer.next();
    assertThat(List.of(lexer.start(), lexer.end()))
        .containsExactly((long) input.units("\ufeff"), (long) input.units("\ufeff𝒳é"))
        .inOrder();
    assertThat(lexer.length()).isEqualTo(input.units("𝒳é"));
    assertThat(lexer.column()).isEqualTo(1);
    lexer.next();
    assertThat(lexer.column()).isEqualTo(4);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void onlyOneByteOrderMarkIsPassedOverAndOnlyAtTheStart(Input input) {
    assertThat(input.open(CALC, "\ufeff").next()).isNull();
    Lexer<?> lexer = input.open(CALC, "\ufeff\ufeffa");
    assertThat(assertThrows(LexException.class, lexer::peek).column()).isEqualTo(1);
  }

  @Test
  void byteOrderMarkIsKeptOnRequestAndOtherwiseIsNotBeforeTheStart() {
    Tokens.check(
        Javac.lexer("@Lexicon(keepByteOrderMark = true) enum Kind { @Token(\".\") ANY }"),
        "\ufeffa",
        "ANY:\ufeff",
        "ANY:a");
    Tokens.check(
        Javac.lexer("enum Kind { @Token(\".\") ANY, @Token(\"\\\\Aa\") FIRST }"),
        "\ufeffaa",
        "FIRST:a",
        "ANY:a");
  }

  @Test
  void everyCharIsOrdinaryInput() {
    Generated lexer = Javac.lexer("enum Kind { @Token(\"[^a]\") ONE, @Token(\"a[^a]*a\") RUN }");
    Tokens.check(
        lexer,
        "\0\uffff\u00ff\u0080a\0\uffffa",
        "ONE:\0",
        "ONE:\uffff",
        "ONE:\u00ff",
        "ONE:\u0080",
        "RUN:a\0\uffffa");
    Tokens.check(
        lexer,
        "\udc00\ud800\ud800\udc00a\ud800a\ud800",
        "ONE:\udc00",
        "ONE:\ud800",
        "ONE:\ud800\udc00",
        "RUN:a\ud800a",
        "ONE:\ud800");
  }

  @Test
  void charsThatEndLikeAsciiAreNotAscii() {
    String lookalikes = "\u012b\u0122\u0120\u4e0a\u00e9".repeat(40);
    String text = "\"" + "x".repeat(100) + lookalikes + "x".repeat(200) + "\u0122\"";
    Tokens.check(CALC, text + "+", "STRING:" + text, "PLUS:+");
  }

  @Test
  void rangesKeepTheIndicesOfTheArray() {
    for (CalcLexer lexer :
        List.of(
            new CalcLexer("x\n12345".toCharArray(), 3, 6),
            CalcLexer.ofUtf8("x\n12345".getBytes(UTF_8), 3, 6))) {
      lexer.next();
      assertThat(lexer.lexeme().toString()).isEqualTo("NUMBER \"234\" at 1:1");
      assertThat(List.of(lexer.start(), lexer.end())).containsExactly(3L, 6L).inOrder();
    }
    assertThrows(IndexOutOfBoundsException.class, () -> new CalcLexer(new char[2], 1, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> CalcLexer.ofUtf8(new byte[2], 2, 1));
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void theEndComesAgainAndAgain(Input input) {
    Lexer<?> calc = input.open(CALC, "");
    Lexer<?> script = input.open(new Generated(ScriptLexer.class), " \n");
    for (int i = 0; i < 3; i++) {
      assertThat(calc.peek()).isNull();
      assertThat(calc.next()).isNull();
      assertThat(script.next()).isEqualTo(Script.END);
      assertThat(script.lexeme().toString()).isEqualTo("END \"\" at 2:1");
    }
    assertThrows(IllegalStateException.class, calc::lexeme);
    assertThrows(NoSuchElementException.class, script.iterator()::next);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void resetStartsAfresh(Input input) {
    Lexer<?> lexer = input.open(new Generated(ScriptLexer.class), "\n# 'a").includeSkipped(true);
    assertThat(Tokens.of(lexer)).hasSize(5);
    lexer.peek();
    lexer.reset("\ufeffb #");
    assertThat(lexer.stream().toList().toString())
        .isEqualTo("[WORD \"b\" at 1:1, SPACE \" \" at 1:2, ODD \"#\" at 1:3]");
    lexer.reset("");
    assertThat(lexer.next()).isEqualTo(Script.END);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void linesAreRightWhenFirstAskedForLate(Input input) {
    for (int shift = 0; shift < 7; shift++) {
      Lexer<?> lexer =
          input.open(
              CALC,
              "\ufeff" + " ".repeat(shift) + "𝒳\r\n\r\n".repeat(9000) + "𝒳 ".repeat(9000) + "+");
      while (lexer.next() != Calc.PLUS) {
        assertThat(lexer.length()).isEqualTo(input.units("𝒳"));
      }
      assertThat(lexer.lexeme().toString()).isEqualTo("PLUS \"+\" at 18001:18001");
    }
  }

  @Test
  void lexiconOptions() {
    Compilation compilation =
        Javac.compile(
            Javac.source(
                "Kind",
                "@Lexicon(name = \"Sql\", ignoreCase = true) enum Kind { @Literal(\"select\") SELECT, @Token(value = \"[A-Za-z]+\") NAME, @Literal(value = \"N\", ignoreCase = false) N, @Unmatched BAD }"));
    Tokens.check(
        new Generated(Javac.load(compilation), "test.Sql"),
        "SeLect\u017fn.N",
        "SELECT:SeLect",
        "BAD:\u017f",
        "NAME:n",
        "BAD:.",
        "N:N");
  }

  @Test
  void anEnumThatLexesWhileItIsInitializedIsToldSo() {
    Generated lexer =
        Javac.lexer(
            "enum Kind { @Token(\"a\") A; static final Object EARLY = KindLexer.tokenize(\"a\"); }");
    assertThat(assertThrows(ExceptionInInitializerError.class, () -> lexer.of("")))
        .hasCauseThat()
        .hasMessageThat()
        .contains("Move that static field");
  }

  @Test
  void nextAllocatesNothing() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    ScriptLexer lexer = new ScriptLexer("word ( 'é' )) /* a */ ? ".repeat(50_000));
    for (int i = 0; i < 50_000; i++) {
      lexer.next();
    }
    long before = threads.getCurrentThreadAllocatedBytes();
    int count = 0;
    while (lexer.next() != Script.END) {
      count++;
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(count).isEqualTo(300_000);
    // The JVM itself allocates a little, as when it compiles.
    assertThat(allocated).isLessThan(count / 100);
  }
}
