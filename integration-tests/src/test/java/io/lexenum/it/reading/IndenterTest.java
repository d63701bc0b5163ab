package io.lexenum.it.reading;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Unreliable;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.Indenter;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import io.lexenum.runtime.Lexer;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class IndenterTest {
  private static final Grammar PLAIN =
      Grammar.of(
          """
          @Token("#[^\\\\r\\\\n]*") COMMENT,
          @Token(value = "[ \\\\t\\\\f]+|\\\\\\\\\\\\n", skip = true) SPACE,
          @Token("\\\\r\\\\n?|\\\\n") NEWLINE
          """);

  /** The same language with every choice made the other way. */
  private static final Grammar ODD =
      Grammar.of(
          """
          @Token(value = "#[^\\\\r\\\\n]*", skip = true) COMMENT,
          @Token(value = "[ \\\\t]", skip = true) SPACE,
          @Token(value = "[\\\\r\\\\n]+ *", skip = true) NEWLINE,
          @Unmatched ERROR,
          @EndOfInput END
          """);

  private record Grammar(Generated lexers, ClassLoader classes) {
    static Grammar of(String constants) {
      String source =
          """
          enum Kind {
            @Token("[a-z\u00e9]") WORD, @Literal("(") OPEN, @Literal(")") CLOSE, INDENT, DEDENT, %s
          }
          """
              .formatted(constants);
      ClassLoader classes = Javac.load(Javac.compile(Javac.source("Kind", source)));
      return new Grammar(new Generated(classes, "test.KindLexer"), classes);
    }

    @SuppressWarnings("unchecked") // The lexer and the enum were compiled together.
    <K extends Enum<K>> K kind(String name) {
      try {
        return Enum.valueOf((Class<K>) classes.loadClass("test.Kind"), name);
      } catch (ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }

    <K extends Enum<K>> Indenter<K> over(Lexer<K> lexer) {
      return new Indenter<K>(lexer, kind("NEWLINE"), kind("INDENT"), kind("DEDENT"))
          .brackets(kind("OPEN"), kind("CLOSE"))
          .comments(kind("COMMENT"));
    }
  }

  private static Indenter<?> plain(String text) {
    return PLAIN.over(PLAIN.lexers().of(text));
  }

  private static Indenter<?> odd(String text) {
    return ODD.over(ODD.lexers().of(text));
  }

  @Provide
  Arbitrary<List<String>> lines() {
    Arbitrary<String> margins =
        Arbitraries.of("", "", " ", "  ", "  ", "    ", "      ", "\t", "\t ", "  \t");
    Arbitrary<String> bodies =
        Arbitraries.of("", "a", "a", "a", "\u00e9 b ", "a # (", "#", "(", "a)", ")", "(a)");
    return Combinators.combine(margins, bodies).as(String::concat).list().ofMaxSize(14);
  }

  @Property(seed = "3", tries = 500)
  void agreesWithALineByLineModel(@ForAll("lines") List<String> lines, @ForAll boolean peeking) {
    List<String> expected = model(lines);
    List<String> uncommented = expected.stream().filter(kind -> !kind.equals("COMMENT")).toList();
    for (String lineBreak : List.of("\n", "\r\n", "\r")) {
      String bare = String.join(lineBreak, lines);
      for (String text : List.of(bare, bare + lineBreak, "\ufeff" + bare)) {
        for (Input input :
            List.of(Input.STRING, Input.READER_BY_CHAR, Input.BYTES, Input.STREAM_BY_BYTE)) {
          assertWithMessage("%s: %s", input, text)
              .that(drain(PLAIN.over(input.open(PLAIN.lexers(), text)), peeking))
              .isEqualTo(expected);
        }
        assertWithMessage("%s", text).that(drain(odd(text), peeking)).isEqualTo(uncommented);
      }
    }
  }

  private static List<String> model(List<String> lines) {
    List<String> kinds = new ArrayList<>();
    Deque<String> blocks = new ArrayDeque<>(List.of(""));
    int brackets = 0;
    for (String line : lines) {
      String code = line.replaceAll("#.*", "").strip();
      String margin = line.substring(0, line.length() - line.stripLeading().length());
      if (brackets == 0 && !code.isEmpty()) {
        if (margin.startsWith(blocks.peek()) && !margin.equals(blocks.peek())) {
          kinds.add("INDENT");
          blocks.push(margin);
        }
        boolean fits = blocks.contains(margin);
        int left = 0;
        for (; !margin.startsWith(blocks.peek()); left++) {
          blocks.pop();
        }
        if (!fits) {
          kinds.add("error");
          blocks.push(margin);
          left--;
        }
        kinds.addAll(Collections.nCopies(left, "DEDENT"));
      }
      for (char c : code.replace(" ", "").toCharArray()) {
        kinds.add(c == '(' ? "OPEN" : c == ')' ? "CLOSE" : "WORD");
        brackets = Math.max(0, brackets + (c == '(' ? 1 : c == ')' ? -1 : 0));
      }
      if (line.contains("#")) {
        kinds.add("COMMENT");
      }
      if (brackets == 0 && !code.isEmpty()) {
        kinds.add("NEWLINE");
      }
    }
    if (brackets > 0) {
      kinds.add("NEWLINE");
    }
    kinds.addAll(Collections.nCopies(blocks.size() - 1, "DEDENT"));
    return kinds;
  }

  private static List<String> drain(Indenter<?> tokens, boolean peeking) {
    List<String> kinds = new ArrayList<>();
    while (true) {
      String before = describe(tokens);
      String peeked = peeking ? outcome(tokens::peek) : null;
      assertThat(describe(tokens)).isEqualTo(before);
      String kind = outcome(tokens::next);
      if (peeking) {
        assertThat(peeked).isEqualTo(kind);
      }
      if (kind.equals("null") || kind.equals("END")) {
        assertThat(outcome(tokens::next)).isEqualTo(kind);
        return kinds;
      }
      kinds.add(kind);
    }
  }

  private static String describe(Indenter<?> tokens) {
    return tokens.text() + " " + tokens.line() + ":" + tokens.column() + " " + tokens.length();
  }

  private static String outcome(Supplier<?> step) {
    try {
      return String.valueOf(step.get());
    } catch (LexException e) {
      return "error";
    }
  }

  /** The reference is a plain run of {@code next()}, which the model above checks. */
  @Property(seed = "4", tries = 40)
  void peeksAndCheckpointsLeaveNoTrace(@ForAll("lines") List<String> lines, @ForAll long seed) {
    Random random = new Random(seed);
    String text =
        (String.join("\r\n", lines) + "\n?)))))\n").repeat(random.nextBoolean() ? 1 : 150);
    for (Grammar grammar : List.of(PLAIN, ODD)) {
      List<String> kinds = new ArrayList<>();
      List<String> descriptions = new ArrayList<>();
      Indenter<?> reference = grammar.over(grammar.lexers().of(text));
      for (int ends = 0; ends < 40; ) {
        descriptions.add(describeFully(reference));
        kinds.add(outcome(reference::next));
        ends += List.of("null", "END").contains(kinds.get(kinds.size() - 1)) ? 1 : 0;
      }
      Generated lexers = grammar.lexers();
      wander(grammar.over(lexers.of(text)), kinds, descriptions, random);
      wander(grammar.over(lexers.of(Unreliable.reader(text, random))), kinds, descriptions, random);
      wander(
          grammar.over(lexers.ofUtf8(Unreliable.stream(text, random))),
          kinds,
          descriptions,
          random);
    }
  }

  private static String describeFully(Indenter<?> tokens) {
    return tokens.kind() + " " + tokens.text() + " " + tokens.line() + ":" + tokens.column();
  }

  private static void wander(
      Indenter<?> tokens, List<String> kinds, List<String> descriptions, Random random) {
    Checkpoint checkpoint = tokens.checkpoint();
    for (int at = 0, saved = 0; at < kinds.size() - 20; ) {
      int action = random.nextInt(12);
      if (action < 4) {
        int distance = random.nextInt(1 + 5 * action);
        boolean throwsFirst = kinds.subList(at, at + distance).contains("error");
        assertEquals(
            throwsFirst ? "error" : kinds.get(at + distance),
            outcome(() -> Unreliable.retrying(() -> tokens.peek(distance))));
      } else if (action < 6) {
        checkpoint.close();
        checkpoint = tokens.checkpoint();
        saved = at;
      } else if (action == 6) {
        tokens.restore(checkpoint);
        at = saved;
      } else {
        assertEquals(kinds.get(at++), outcome(() -> Unreliable.retrying(tokens::next)));
      }
      assertEquals(descriptions.get(at), describeFully(tokens));
    }
  }

  @Test
  void madeTokensAreEmptyAndHaveAPlace() {
    assertThat(plain("a\n  b").stream().map(Lexeme::toString).collect(joining(", ")))
        .isEqualTo(
            "WORD \"a\" at 1:1, NEWLINE \"\\n\" at 1:2, INDENT \"\" at 2:3, WORD \"b\" at 2:3, "
                + "NEWLINE \"\" at 2:4, DEDENT \"\" at 2:4");
    List<String> spans = new ArrayList<>();
    for (Lexeme<?> token : odd(" a")) {
      spans.add(token.start() + "-" + token.end());
    }
    assertThat(spans).containsExactly("1-1", "1-2", "2-2", "2-2").inOrder();
  }

  @Test
  void errorsNameTheirCause() {
    assertThat(assertThrows(LexException.class, () -> odd("a\n    b\n  c").forEach(token -> {})))
        .hasMessageThat()
        .isEqualTo(
            "line 3, column 3: inconsistent dedent: this line is indented by 2, but the nearest"
                + " open blocks by 0 and 4\n    c\n    ^");
    assertThat(
            assertThrows(LexException.class, () -> odd("a\n  b\n \tc").forEach(token -> {}))
                .reason())
        .isEqualTo(
            "ambiguous indentation: this line has a tab where its block has a space, at column 2");
  }

  @Test
  void badInputKeepsTheIndentationOfItsLine() {
    assertThat(drain(plain(" a\n ? b"), true))
        .containsExactly("INDENT", "WORD", "NEWLINE", "error", "WORD", "NEWLINE", "DEDENT")
        .inOrder();
    Indenter<?> tokens = odd(" ?");
    assertThat(outcome(tokens::next)).isEqualTo("INDENT");
    assertThat(tokens.error()).isNull();
    assertThat(outcome(tokens::next)).isEqualTo("ERROR");
    assertThat(tokens.error()).hasMessageThat().contains("unexpected '?'");
  }

  @Test
  void joinedLinesAndFormFeedsDoNotIndent() {
    assertThat(drain(plain("a\\\n  b\n \fc"), true))
        .containsExactly("WORD", "WORD", "NEWLINE", "WORD", "NEWLINE")
        .inOrder();
  }

  @Test
  void deepBlocksAllClose() {
    String text = IntStream.range(0, 300).mapToObj(i -> " ".repeat(i) + "a\n").collect(joining());
    assertThat(Collections.frequency(drain(plain(text), true), "DEDENT")).isEqualTo(299);
  }

  @Test
  void goesOnAfterTheStreamFails() {
    String text = "a\n  b\n\n  (c\n)\nd\n";
    Reader flaky =
        new FilterReader(Input.trickle(text)) {
          private int calls;

          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            if (calls++ % 2 == 1) {
              throw new IOException("try again");
            }
            return super.read(buffer, offset, length);
          }
        };
    Indenter<?> tokens = PLAIN.over(PLAIN.lexers().of(flaky));
    List<String> kinds = new ArrayList<>();
    int failures = 0;
    while (!kinds.contains("null")) {
      try {
        kinds.add(String.valueOf(tokens.next()));
      } catch (UncheckedIOException e) {
        failures++;
      }
    }
    assertThat(failures).isGreaterThan(5);
    assertThat(kinds.subList(0, kinds.size() - 1)).isEqualTo(model(text.lines().toList()));
  }

  @Test
  void aConstantHasOneRole() {
    assertOneRole(PLAIN.lexers().of(""));
  }

  private static <K extends Enum<K>> void assertOneRole(Lexer<K> lexer) {
    Indenter<K> tokens = PLAIN.over(lexer);
    K open = PLAIN.kind("OPEN");
    K newline = PLAIN.kind("NEWLINE");
    assertThrows(IllegalArgumentException.class, () -> tokens.comments(open));
    assertThrows(IllegalArgumentException.class, () -> tokens.brackets(open, newline));
    assertThrows(IllegalArgumentException.class, () -> new Indenter<>(lexer, newline, open, open));
    assertThrows(IllegalStateException.class, tokens::lexeme);
  }

  @Test
  void allocatesNothingPerToken() {
    Indenter<?> tokens = plain("a\n  " + "b (c) ".repeat(100_000));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int count = 0;
    long before = 0;
    for (; tokens.peek() != null; tokens.next()) {
      if (++count == 100_000) {
        before = threads.getCurrentThreadAllocatedBytes();
      }
    }
    assertThat(count).isEqualTo(400_005);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
  }
}
