package io.lexenum.it.cost;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.it.support.CalcLexer;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.OptionalPrograms;
import io.lexenum.it.support.ScriptLexer;
import io.lexenum.runtime.Cursor;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a lexer allocates, and what it holds. */
class MemoryTest {
  private static final int TIMES = 20_000;

  @Lexicon(name = "FlipLexer")
  enum Flip {
    @Literal(value = "<", switchTo = "IN", callback = "look")
    OPEN,
    @Literal(value = ">", modes = "IN", switchTo = "DEFAULT", callback = "look")
    CLOSE;

    static void look(Cursor<Flip> cursor) {
      cursor.peek();
    }
  }

  @Lexicon(name = "EndingLexer")
  enum Ending {
    @Token("[a-z0-9]*[0-9](?=;)")
    WORD,
    @Literal(";")
    SIGN
  }

  /**
   * The bytes for one run, after as many to warm up. The JVM's own few bytes round down to none.
   */
  private static long allocatedBy(Runnable action) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    for (int i = 0; i < 2 * TIMES; i++) {
      before = i == TIMES ? threads.getCurrentThreadAllocatedBytes() : before;
      action.run();
    }
    return (threads.getCurrentThreadAllocatedBytes() - before) / TIMES;
  }

  private static void drain(Lexer<?> lexer) {
    while (lexer.next() != null) {
      lexer.column();
    }
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void peeksModesAndCallbacksAllocateNothing(Input input) {
    Lexer<?> script =
        input.open(new Generated(ScriptLexer.class), "a ( 'é' )) /* */?".repeat(TIMES));
    Lexer<?> flip = input.open(new Generated(FlipLexer.class), "<>".repeat(2 * TIMES));
    char[] text = new char[8];
    Runnable step =
        () -> {
          script.peek();
          script.next();
          script.peek(2);
          script.next();
          script.copyText(text, 0);
          flip.next();
        };
    assertThat(allocatedBy(step)).isEqualTo(0);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void summingNumbersThroughTheViewAllocatesNothing(Input input) {
    Lexer<?> lexer = input.open(new Generated(CalcLexer.class), "1234 ".repeat(2 * TIMES));
    long[] sum = {0};
    Runnable add =
        () -> {
          lexer.next();
          CharSequence view = lexer.textView();
          sum[0] += Long.parseLong(view, 0, view.length(), 10);
        };
    assertThat(allocatedBy(add)).isEqualTo(0);
    assertThat(sum[0]).isEqualTo(1234L * 2 * TIMES);
  }

  @Test
  void resetsAllocateNothingOnceTheBuffersExist() {
    String text = "let é + 1.5 " + "x".repeat(100);
    char[] chars = text.toCharArray();
    byte[] bytes = text.getBytes(UTF_8);
    StringReader reader = new StringReader(text);
    ByteArrayInputStream stream = new ByteArrayInputStream(bytes);
    CalcLexer lexer = new CalcLexer("");
    Runnable eachKind =
        () -> {
          try {
            reader.reset();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          stream.reset();
          lexer.reset(reader);
          drain(lexer);
          lexer.resetUtf8(stream);
          drain(lexer);
          lexer.reset(chars, 0, chars.length);
          drain(lexer);
          lexer.resetUtf8(bytes, 0, bytes.length);
          drain(lexer);
          lexer.reset(text);
          drain(lexer);
        };
    assertThat(allocatedBy(eachKind)).isEqualTo(0);
  }

  @Test
  void aNewLexerOnAShortStreamIsSmall() {
    String text = "let x + 1.5 ".repeat(10);
    byte[] bytes = text.getBytes(UTF_8);
    assertThat(allocatedBy(() -> drain(new CalcLexer(new StringReader(text))))).isLessThan(4096);
    assertThat(allocatedBy(() -> drain(CalcLexer.ofUtf8(new ByteArrayInputStream(bytes)))))
        .isLessThan(4096);
  }

  @Test
  void whatGrowsForOneTokenOrPeekFitsAModestHeapAndIsLetGo(@TempDir Path scratch) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    List<String> command = List.of(java, "-Xmx512m", "-cp", path, HugeToken.class.getName());
    List<String> printed = OptionalPrograms.run(command, scratch).lines().toList();
    assertThat(printed.get(0)).isEqualTo("STRING 100000002 100000004");
    assertThat(printed).hasSize(7);
    for (String heap : printed.subList(1, 6)) {
      assertThat(Long.parseLong(heap)).isLessThan(5_000_000);
    }
    assertThat(printed.get(6)).startsWith("peek(distance) cannot keep more than 1048576 tokens");
  }

  /** Prints what it finds, the heap in use after each thing that grew, and the limit on peeks. */
  static final class HugeToken {
    private HugeToken() {}

    public static void main(String[] args) {
      CalcLexer lexer = new CalcLexer('"' + "x".repeat(100_000_000) + "\" +");
      System.out.print(lexer.next() + " " + lexer.text().length());
      lexer.next();
      System.out.println(" " + lexer.column());
      lexer.reset("x");
      printHeap(lexer);
      lexer.reset(new StringReader("x".repeat(20_000_000)));
      lexer.next();
      lexer.resetUtf8(new byte[0], 0, 0);
      printHeap(lexer);
      manyPlacesToEnd();
      pushed();
      farPeek();
    }

    private static void manyPlacesToEnd() {
      EndingLexer lexer = new EndingLexer("a0".repeat(2_000_000) + ";");
      lexer.next();
      lexer.reset("");
      printHeap(lexer);
    }

    private static void pushed() {
      CalcLexer lexer = CalcLexer.pushedUtf8();
      for (int i = 0; i < 200; i++) {
        lexer.feed(ByteBuffer.wrap((i < 190 ? "xx" : " x").repeat(50_000).getBytes(UTF_8)));
        while (lexer.ready()) {
          lexer.next();
        }
      }
      printHeap(lexer);
    }

    private static void farPeek() {
      CalcLexer lexer = new CalcLexer("+".repeat(1_100_000));
      String reason = "";
      try {
        lexer.peek(10_000_000);
      } catch (LexException e) {
        reason = e.reason();
      }
      int count = 0;
      while (lexer.next() != null) {
        count++;
      }
      printHeap(lexer);
      System.out.println(count == 1_100_000 ? reason : "tokens were lost");
    }

    private static void printHeap(Object lexer) {
      try {
        System.gc();
      } finally {
        Reference.reachabilityFence(lexer);
      }
      System.out.println(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
  }
}
