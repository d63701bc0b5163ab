package io.lexenum.it.input;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.it.support.CalcLexer;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Script;
import io.lexenum.it.support.ScriptLexer;
import io.lexenum.it.support.Shell;
import io.lexenum.it.support.ShellLexer;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.Indenter;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import io.lexenum.runtime.Lexer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StreamingTest {
  private static final Generated SCRIPT = new Generated(ScriptLexer.class);

  /** A text, a number of times, noting the largest buffer that it was asked to fill. */
  private static final class Repeating extends Reader {
    private final char[] block;
    private long left;
    private int at;
    int largestBuffer;
    int reads;

    Repeating(String text, long times) {
      block = text.repeat(1000).toCharArray();
      left = text.length() * times;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      reads++;
      largestBuffer = Math.max(largestBuffer, buffer.length);
      int count = (int) Math.min(left, Math.min(length, block.length - at));
      System.arraycopy(block, at, buffer, offset, count);
      at = (at + count) % block.length;
      left -= count;
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() {
      throw new AssertionError("A lexer never closes its reader");
    }
  }

  private static void checkLongStream(long lines) {
    String line = "\"" + "x".repeat(995) + "\" +\n";
    Repeating reader = new Repeating(line, lines);
    CalcLexer lexer = new CalcLexer(reader);
    long count = 0;
    long lastEnd = 0;
    while (lexer.next() != null) {
      count++;
      lastEnd = lexer.end();
    }
    assertThat(List.of(count, lastEnd, (long) lexer.line()))
        .containsExactly(2 * lines, 1000 * lines - 1, lines + 1)
        .inOrder();
    assertThat(reader.largestBuffer).isLessThan(50_000);
  }

  @Test
  void offsetsAreRightPastTwoToThe31() {
    checkLongStream(2_200_000);
  }

  /** Run it with {@code -DargLine=-Xmx64m}. */
  @Test
  @EnabledIfSystemProperty(named = "lexenum.huge", matches = "true")
  void fiveGigabytes() {
    checkLongStream(5_000_000);
  }

  @Test
  void tenMillionSkippedTokensInARow() {
    Repeating reader = new Repeating("/**/ ", 5_000_000);
    assertThat(new ScriptLexer(reader).next()).isEqualTo(Script.END);
    assertThat(reader.largestBuffer).isLessThan(50_000);
  }

  @ParameterizedTest
  @EnumSource(names = {"STRING", "READER", "BYTES", "STREAM"})
  void aTenMegabyteToken(Input input) {
    Lexer<?> lexer = input.open(SCRIPT, "'" + "é".repeat(10_000_000) + "'");
    lexer.next();
    assertThat(lexer.next()).isEqualTo(Script.TEXT);
    assertThat(lexer.length()).isEqualTo(10_000_000 * input.units("é"));
    assertThat(lexer.next()).isEqualTo(Script.QUOTE);
    assertThat(lexer.column()).isEqualTo(10_000_002);
  }

  @Test
  void closedCheckpointsHoldNothingBack() {
    Repeating reader = new Repeating("word ", 100_000);
    ScriptLexer lexer = new ScriptLexer(reader);
    while (lexer.next() != Script.END) {
      try (Checkpoint checkpoint = lexer.checkpoint()) {
        lexer.next();
        lexer.restore(checkpoint);
      }
    }
    assertThat(reader.largestBuffer).isLessThan(50_000);
  }

  @ParameterizedTest
  @EnumSource(names = {"READER", "READER_BY_CHAR", "STREAM", "STREAM_BY_BYTE"})
  void theLimitOnATokenIsExact(Input input) {
    for (String tooLong : List.of("b".repeat(101), "/*" + "b".repeat(97) + "*/")) {
      Lexer<?> lexer =
          input.open(SCRIPT, "a".repeat(100) + " " + tooLong + " c").maxTokenLength(100);
      assertThat(lexer.next()).isEqualTo(Script.WORD);
      LexException e = assertThrows(LexException.class, lexer::next);
      assertThat(e.reason())
          .isEqualTo(
              "a token or its lookahead is longer than 100 units; raise the limit with maxTokenLength(int)");
      assertThat(e.offset()).isEqualTo(101);
      assertThat(Tokens.of(lexer)).containsExactly("WORD:c");
    }
  }

  /** The tokens after the error are those that there would be without a limit. */
  @ParameterizedTest
  @EnumSource(names = {"READER", "READER_BY_CHAR", "STREAM", "STREAM_BY_BYTE"})
  void aTokenThatIsTooLongIsOneErrorAndNoTail(Input input) {
    Generated generated =
        Javac.lexer(
            """
            enum Kind {
              @Token("[a-zé]+(\\\\.[a-z]+)?") NAME, @Literal(".") DOT, @Token("=(?=x*;)") AHEAD,
              @Token(value = "<[^>]*>", push = "IN") OPEN, @Token(value = "[a-z]", modes = "IN") INNER,
              @Literal(";") SEMI, @Token(value = " ", modes = {"DEFAULT", "IN"}, skip = true) GAP
            }""");
    for (int length : List.of(20, 20_000)) {
      String tail = "x".repeat(length);
      assertAfterOneError(input.open(generated, "a " + tail + " b"), "NAME:b");
      assertAfterOneError(
          input.open(generated, "a " + "é".repeat(length) + ". b"), "DOT:.", "NAME:b");
      assertAfterOneError(input.open(generated, "a <" + tail + " c d> b"), "INNER:b");
      assertAfterOneError(input.open(generated, "a =" + tail + "; b"), "SEMI:;", "NAME:b");
      assertAfterOneError(input.open(SCRIPT, "a /*" + tail + " /* c */ d */ b"), "WORD:b");
    }
  }

  private static void assertAfterOneError(Lexer<?> lexer, String... rest) {
    lexer.maxTokenLength(12).next();
    assertThat(assertThrows(LexException.class, () -> lexer.peek(1)).offset()).isEqualTo(2);
    assertThat(lexer.text()).isEqualTo("a");
    assertThat(assertThrows(LexException.class, lexer::next).reason()).contains("longer than 12");
    try (Checkpoint afterError = lexer.checkpoint()) {
      assertThat(Tokens.of(lexer)).containsExactlyElementsIn(rest).inOrder();
      lexer.restore(afterError);
      assertThat(Tokens.of(lexer)).containsExactlyElementsIn(rest).inOrder();
    }
  }

  @Test
  void theRestOfATokenThatIsTooLongIsNotKept() {
    Repeating reader = new Repeating("a", 5_000_000);
    CalcLexer lexer = new CalcLexer(reader).maxTokenLength(100);
    assertThrows(LexException.class, lexer::next);
    assertThat(lexer.next()).isNull();
    assertThat(lexer.column()).isEqualTo(5_000_001);
    assertThat(reader.largestBuffer).isLessThan(50_000);
  }

  @Test
  void aLimitDoesNotMakeReadsSmaller() {
    Repeating free = new Repeating("let x + 1.5\n", 100_000);
    Repeating limited = new Repeating("let x + 1.5\n", 100_000);
    assertThat(new CalcLexer(limited).maxTokenLength(64).stream().count())
        .isEqualTo(new CalcLexer(free).stream().count());
    assertThat(limited.reads).isEqualTo(free.reads);
  }

  @Test
  void anIndenterPeeksPastEndlessCommentsAsALexerDoes() {
    Repeating reader = new Repeating("/*" + "x".repeat(995) + "*/\n", 70_000);
    Indenter<Script> tokens =
        new Indenter<>(new ScriptLexer(reader), Script.SPACE, Script.OPEN, Script.CLOSE);
    assertThat(assertThrows(LexException.class, tokens::peek).reason()).startsWith("peek()");
    assertThat(tokens.next()).isEqualTo(Script.END);
  }

  @Test
  void aPeekDoesNotCountSkippedTokensAsOne() {
    ScriptLexer lexer =
        new ScriptLexer(new StringReader("a" + " /* x y */".repeat(1000) + "b"))
            .maxTokenLength(100);
    lexer.next();
    assertThat(lexer.peek()).isEqualTo(Script.WORD);
    assertThat(Tokens.of(lexer)).containsExactly("WORD:b");
  }

  @Test
  void aPeekPastTooMuchSkippedInputFailsAndLosesNothing() {
    ScriptLexer lexer = new ScriptLexer(new Repeating(" ".repeat(996) + "/**/", 70_000));
    assertThat(assertThrows(LexException.class, lexer::peek).reason()).startsWith("peek()");
    assertThat(lexer.next()).isEqualTo(Script.END);
    assertThat(lexer.end()).isEqualTo(70_000_000);
  }

  @Test
  void anEndlessTokenMeetsTheDefaultLimit() {
    CalcLexer lexer = new CalcLexer(new Repeating("a", 1L << 40));
    assertThat(assertThrows(LexException.class, lexer::next).reason()).contains("67108864");
  }

  @Test
  void aReaderThatFailsCanBeTriedAgainAndNothingIsLost() {
    String text = "\ufeffab ( '\r\nc😀' /* d /* */ */ # ! # ))\r\ne";
    for (boolean peeking : List.of(false, true)) {
      Reader flaky =
          new java.io.FilterReader(Input.trickle(text)) {
            private int calls;

            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
              buffer[offset] = 'z';
              if (calls++ % 3 == 0) {
                throw new IOException("hiccup");
              }
              return calls % 3 == 0 ? 0 : super.read(buffer, offset, length);
            }
          };
      ScriptLexer lexer = new ScriptLexer(flaky);
      List<Lexeme<Script>> tokens = new ArrayList<>();
      int failures = 0;
      for (Script kind = null; kind != Script.END; ) {
        try {
          if (peeking) {
            lexer.peek();
          }
          kind = lexer.next();
          tokens.add(lexer.lexeme());
        } catch (UncheckedIOException e) {
          failures++;
          // A handler may ask where it is, even between the two halves of a line break.
          assertThat(lexer.line()).isEqualTo(lexer.errorHere("failed").line());
        }
      }
      assertThat(failures).isGreaterThan(text.length());
      assertThat(tokens.subList(0, tokens.size() - 1)).isEqualTo(ScriptLexer.tokenize(text));
    }
  }

  @Test
  void askingForTheLineBetweenCarriageReturnAndLineFeedDoesNoHarm() {
    Deque<String> reads = new ArrayDeque<>(List.of("a\r", "", "\nb\r\nc"));
    Reader flaky =
        new StringReader("") {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            String read = reads.poll();
            if (read == null) {
              return -1;
            }
            if (read.isEmpty()) {
              throw new IOException("hiccup");
            }
            read.getChars(0, read.length(), buffer, offset);
            return read.length();
          }
        };
    CalcLexer lexer = new CalcLexer(flaky);
    lexer.next();
    assertThrows(UncheckedIOException.class, lexer::next);
    assertThat(List.of(lexer.line(), lexer.column())).containsExactly(1, 2).inOrder();
    assertThat(lexer.stream().map(Lexeme::line).toList()).containsExactly(2, 3).inOrder();
  }

  @ParameterizedTest
  @CsvSource({
    "';', SEMI",
    "'12;', NUMBER",
    "'=>', ARROW",
    "'= ', EQUALS",
    "'f  (', CALL",
    "'f  x', NAME",
    "'é', ACUTE",
    "'?', BAD",
    "'<a>', TAG",
    "' ;', SEMI",
    "'--x', DASHES"
  })
  void anInteractiveSourceIsAskedOnlyForWhatDecidesTheToken(String typed, String kind) {
    Reader reader =
        new StringReader(typed) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            return orBlock(super.read(buffer, offset, length));
          }
        };
    InputStream stream =
        new ByteArrayInputStream(typed.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return orBlock(super.read(buffer, offset, 1));
          }
        };
    for (Lexer<Shell> lexer : List.of(new ShellLexer(reader), ShellLexer.ofUtf8(stream))) {
      assertThat(lexer.next()).isEqualTo(Shell.valueOf(kind));
      assertThat(lexer.line()).isEqualTo(1);
      assertThat(lexer.error() != null).isEqualTo(kind.equals("BAD"));
    }
  }

  private static int orBlock(int count) {
    assertWithMessage("The lexer would wait for input that it does not need")
        .that(count)
        .isGreaterThan(0);
    return count;
  }
}
