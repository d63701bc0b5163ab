package io.lexenum.it.input;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.it.support.Calc;
import io.lexenum.it.support.CalcLexer;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Script;
import io.lexenum.it.support.ScriptLexer;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lexers from {@code pushedUtf8()}. {@code RandomModesTest} feeds them too. */
class PushedInputTest {
  private static final Generated SCRIPT = new Generated(ScriptLexer.class);

  @ParameterizedTest
  @ValueSource(
      strings = {"ab 'é😀'\r\n#", "a/*b/*é*/*/))", "\uFEFFa )x ! b\nc", "'open", "a /* open"})
  void everySplitGivesTheSameTokens(String text) {
    checkEverySplit(text.getBytes(UTF_8));
  }

  @Test
  void theAdviceForAFarPeekWorks() {
    CalcLexer lexer = CalcLexer.pushedUtf8();
    lexer.feed(UTF_8.encode("a b"));
    assertThat(lexer.ready()).isTrue();
    assertThat(assertThrows(IllegalStateException.class, () -> lexer.peek(1)))
        .hasMessageThat()
        .endsWith("Call feed() or endInput(), and try again");
    lexer.endInput();
    assertThat(lexer.peek(1)).isEqualTo(Calc.NAME);
  }

  @Test
  void malformedInputIsTheSameInEverySplit() {
    checkEverySplit(
        new byte[] {'a', (byte) 0xf0, (byte) 0x9f, '\'', (byte) 0xc3, 'b', (byte) 0xe2});
  }

  /** Bit i of {@code cuts} cuts the input after byte i. */
  private static void checkEverySplit(byte[] bytes) {
    List<String> expected = new ArrayList<>();
    takeAll(SCRIPT.ofUtf8(bytes), expected);
    for (int cuts = 0; cuts < 1 << bytes.length; cuts++) {
      Lexer<?> lexer = ScriptLexer.pushedUtf8();
      List<String> tokens = new ArrayList<>();
      for (int from = 0, to = 1; to <= bytes.length; to++) {
        if (to == bytes.length || (cuts >> (to - 1) & 1) != 0) {
          lexer.feed(ByteBuffer.wrap(bytes, from, to - from));
          from = to;
          while (lexer.ready()) {
            tokens.add(next(lexer));
          }
        }
      }
      lexer.endInput();
      takeAll(lexer, tokens);
      assertWithMessage("cuts %s", Integer.toBinaryString(cuts)).that(tokens).isEqualTo(expected);
    }
  }

  private static void takeAll(Lexer<?> lexer, List<String> tokens) {
    do {
      tokens.add(next(lexer));
    } while (lexer.kind() != Script.END);
  }

  private static String next(Lexer<?> lexer) {
    return List.of(lexer.next(), lexer.start(), lexer.line(), lexer.column(), lexer.text())
        .toString();
  }

  @Test
  void aTokenIsReadyAsSoonAsNoInputCanChangeIt() {
    ScriptLexer lexer = ScriptLexer.pushedUtf8();
    assertThat(lexer.ready()).isFalse();
    feed(lexer, "ab");
    assertThat(lexer.ready()).isFalse();
    assertThat(assertThrows(IllegalStateException.class, lexer::next))
        .hasMessageThat()
        .contains("feed() or endInput()");
    feed(lexer, "c(");
    assertThat(lexer.next()).isEqualTo(Script.WORD);
    assertThat(lexer.ready()).isTrue();
    assertThat(lexer.text()).isEqualTo("abc");
    lexer.next();
    assertThat(lexer.text()).isEqualTo("(");
    assertThat(lexer.ready()).isFalse();
    lexer.endInput();
    assertThat(lexer.ready()).isTrue();
    assertThat(lexer.next()).isEqualTo(Script.END);
  }

  @Test
  void aParserCanGoBackWhenItsMessageIsIncomplete() {
    ScriptLexer lexer = ScriptLexer.pushedUtf8();
    feed(lexer, "a b c");
    try (Checkpoint start = lexer.checkpoint()) {
      assertThat(lexer.peek(1)).isEqualTo(Script.WORD);
      assertThrows(IllegalStateException.class, () -> lexer.peek(2));
      lexer.next();
      lexer.next();
      feed(lexer, "d".repeat(50_000));
      assertThat(lexer.ready()).isFalse();
      lexer.restore(start);
    }
    lexer.endInput();
    assertThat(Tokens.of(lexer)).containsExactly("WORD:a", "WORD:b", "WORD:c" + "d".repeat(50_000));
  }

  /** Scanning the token again for each byte would take some 10^13 steps, and so never end. */
  @ParameterizedTest
  @ValueSource(strings = {"x", "'", "/*"})
  void aTokenOfTenMegabytesMayComeByteByByte(String opener) {
    Lexer<?> lexer = Holder.LONG_TOKENS.pushedUtf8();
    feed(lexer, opener);
    ByteBuffer one = ByteBuffer.wrap(new byte[] {'x'});
    int size = 10_000_000;
    for (int i = 0; i < size; i++) {
      lexer.feed(one.rewind());
      if (lexer.ready()) {
        throw new AssertionError("Ready after " + i + " bytes");
      }
    }
    feed(lexer, "*/'");
    lexer.next();
    assertThat(lexer.error()).isNull();
    assertThat(lexer.length()).isGreaterThan(size);
  }

  @Test
  void aTokenPastTheLimitIsOneError() {
    ScriptLexer lexer = ScriptLexer.pushedUtf8();
    lexer.maxTokenLength(100);
    List<String> seen = new ArrayList<>();
    byte[] piece = new byte[1000];
    Arrays.fill(piece, (byte) 'x');
    for (int i = 0; i <= 100; i++) {
      lexer.feed(ByteBuffer.wrap(i < 100 ? piece : " ok ".getBytes(UTF_8)));
      while (lexer.ready()) {
        try {
          seen.add(lexer.next() + ":" + lexer.text());
        } catch (LexException e) {
          seen.add("error at " + e.offset());
        }
      }
    }
    assertThat(seen).containsExactly("error at 0", "WORD:ok").inOrder();
  }

  @Test
  void misuseSaysWhatIsWrong() {
    ScriptLexer ended = ScriptLexer.pushedUtf8();
    ended.endInput();
    assertThat(assertThrows(IllegalStateException.class, () -> feed(ended, "a")))
        .hasMessageThat()
        .contains("endInput()");
    assertThat(assertThrows(IllegalStateException.class, () -> feed(new ScriptLexer("a"), "a")))
        .hasMessageThat()
        .contains("pushedUtf8()");
  }

  private static void feed(Lexer<?> lexer, String text) {
    lexer.feed(ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  private static final class Holder {
    static final Generated LONG_TOKENS =
        Javac.lexer(
            """
            enum Kind {
              @Token("x+") WORD,
              @Token("'[^']*'") STRING,
              @Literal(value = "/*", more = true, push = "IN") OPEN,
              @Token(value = "(?s).", modes = "IN", more = true) PART,
              @Literal(value = "*/", modes = "IN", pop = true) COMMENT
            }""");
  }
}
