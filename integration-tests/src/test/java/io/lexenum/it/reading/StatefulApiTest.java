package io.lexenum.it.reading;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.it.support.Unreliable.retrying;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.it.models.ScriptModel;
import io.lexenum.it.models.ScriptModel.Token;
import io.lexenum.it.support.Script;
import io.lexenum.it.support.ScriptLexer;
import io.lexenum.it.support.ScriptLexer.Mode;
import io.lexenum.it.support.Unreliable;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.ColumnUnit;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.LexerState;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random calls of the whole stateful API, on one lexer that is reset to every kind of input. After
 * each call, all that can be seen must be as {@link ScriptModel} says.
 */
class StatefulApiTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "word",
          " ",
          " ",
          " ",
          "\t",
          "\n",
          "\n",
          "\r",
          "\r\n",
          "(",
          "))",
          "))",
          ")",
          "'",
          "'é\r'",
          "#",
          "@",
          "!",
          "!<",
          "/* /*\n*/ 😀*/",
          "é",
          "名",
          "😀",
          "?");

  /** A declared position, or the start of the input. */
  private record Origin(int index, int line, int column) {}

  private record Saved(Checkpoint checkpoint, Token token, List<Origin> origins) {}

  private final ScriptLexer lexer = new ScriptLexer("");
  private final List<Saved> checkpoints = new ArrayList<>();
  private Random random;

  private String text;
  private long[] offsets;
  private Token current = Token.before(0);
  private List<Origin> origins;
  private boolean includeSkipped;
  private boolean utf16;
  private int tabWidth;
  private LexerState savedState = lexer.state();
  private Token tokenOfSavedState = current;

  static LongStream seeds() {
    return LongStream.range(0, 12L * Integer.getInteger("lexenum.rounds", 1))
        .map(seed -> seed + Long.getLong("lexenum.seed", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithTheModel(long seed) {
    random = new Random(seed);
    for (int kind = 0; kind < 10; kind++) {
      reset((int) (kind + seed) % 10);
      // Places are counted lazily, so some runs ask for them only now and then.
      int placesEvery = List.of(1, 1, 7, 900).get(random.nextInt(4));
      for (int step = 0; step < 3000; step++) {
        act();
        compare(random.nextInt(placesEvery) == 0);
      }
      checkpoints.forEach(saved -> saved.checkpoint().close());
    }
  }

  private String randomText() {
    StringBuilder built = new StringBuilder(random.nextInt(4) == 0 ? "\ufeff" : "");
    for (int length = random.nextInt(5) == 0 ? 300 : 60_000; built.length() < length; ) {
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(900)) {
        case 0 -> built.append("/*").append("x😀\r\n".repeat(random.nextInt(4000))).append("*/");
        case 1 -> built.append(piece.substring(0, piece.offsetByCodePoints(0, 1)).repeat(700));
        case 2 -> built.append("b".repeat(random.nextInt(12_000)));
        case 3 -> built.append("!😀>");
        case 4, 5, 6 -> built.append("%a% %");
        default -> built.append(piece);
      }
    }
    return built.toString();
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // The builder is what is tested.
  private void reset(int kind) {
    text = randomText();
    utf16 = random.nextBoolean();
    tabWidth = random.nextBoolean() ? 1 : 4;
    lexer.columns(utf16 ? ColumnUnit.UTF16 : ColumnUnit.CODE_POINTS).tabWidth(tabWidth);
    int first = text.startsWith("\ufeff") ? 1 : 0;
    current = Token.before(first);
    byte[] bytes = ("__" + text + "a").getBytes(UTF_8);
    switch (kind) {
      case 0 -> lexer.reset(text);
      case 1 -> lexer.reset(new StringBuilder(text));
      case 2 -> lexer.reset(CharBuffer.wrap(text));
      case 3 -> lexer.reset(new StringReader(text));
      case 4 -> lexer.reset(Unreliable.reader(text, new Random(random.nextLong())));
      case 5 -> {
        int index = text.offsetByCodePoints(first, random.nextInt(text.length() / 2));
        lexer.reset(text, index, savedState);
        current = Token.before(index).with(tokenOfSavedState.modes(), tokenOfSavedState.hashes());
      }
      case 6 -> lexer.reset(("__" + text + "a").toCharArray(), 2, 2 + text.length());
      case 7 -> lexer.resetUtf8(bytes, 2, bytes.length - 1);
      case 8 -> lexer.resetUtf8(new ByteArrayInputStream(text.getBytes(UTF_8)));
      default -> lexer.resetUtf8(Unreliable.stream(text, new Random(random.nextLong())));
    }
    offsets = new long[text.length() + 1];
    offsets[0] = kind == 6 || kind == 7 ? 2 : 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int bytesOfChar = c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
      offsets[i + 1] = offsets[i] + (kind >= 7 ? bytesOfChar : 1);
    }
    origins = List.of(new Origin(first, 1, 1));
    checkpoints.forEach(
        old -> assertThrows(IllegalArgumentException.class, () -> lexer.restore(old.checkpoint())));
    checkpoints.clear();
  }

  private Token ahead(int distance) {
    Token token = current;
    for (int i = 0; i <= distance; i++) {
      token = ScriptModel.after(token, text, includeSkipped);
    }
    return token;
  }

  private void take() {
    moveOn();
    assertEquals(current.kind(), retrying(lexer::next));
  }

  private void moveOn() {
    current = ahead(0);
    if (current.past().declaredAt() >= 0) {
      origins = new ArrayList<>(origins);
      origins.add(new Origin(current.past().declaredAt(), 500, 3));
    }
  }

  private void act() {
    Script guess = random.nextBoolean() ? ahead(0).kind() : Script.WORD;
    switch (random.nextInt(40)) {
      case 0, 1, 2, 3, 4 -> assertEquals(ahead(0).kind(), retrying(() -> lexer.peek()));
      case 5, 6, 7 -> {
        int distance = random.nextInt(random.nextInt(20) == 0 ? 300 : 5);
        assertEquals(ahead(distance).kind(), retrying(() -> lexer.peek(distance)));
      }
      case 8 -> peekAndGiveUpOnFailure();
      case 9, 10 -> {
        assertEquals(ahead(0).kind() == guess, retrying(() -> lexer.accept(guess)));
        if (ahead(0).kind() == guess) {
          moveOn();
        }
      }
      case 11 -> expect(guess);
      case 12 -> checkpoints.add(new Saved(lexer.checkpoint(), current, origins));
      case 13, 14 -> restoreOrClose();
      case 15, 16, 17 -> steer();
      case 18 -> {
        for (int i = random.nextInt(random.nextInt(10) == 0 ? 1500 : 10); i > 0; i--) {
          take();
        }
      }
      default -> take();
    }
  }

  private void peekAndGiveUpOnFailure() {
    try {
      assertEquals(ahead(2).kind(), lexer.peek(2));
    } catch (UncheckedIOException e) {
      assertEquals(current.kind(), lexer.kind());
    }
  }

  private void expect(Script kind) {
    Token next = ahead(0);
    try {
      retrying(
          () -> {
            lexer.expect(kind);
            return kind;
          });
      assertEquals(kind, next.kind());
      moveOn();
    } catch (LexException e) {
      assertThat(next.kind()).isNotEqualTo(kind);
      assertEquals(offsets[next.start()], e.offset());
      if (next.past().declaredAt() < 0) {
        assertEquals(placeOf(next.start()), e.line() + ":" + e.column());
      }
    }
  }

  private void restoreOrClose() {
    if (checkpoints.isEmpty()) {
      return;
    }
    Saved saved = checkpoints.get(random.nextInt(checkpoints.size()));
    if (random.nextInt(3) == 0) {
      lexer.restore(saved.checkpoint());
      current = saved.token();
      origins = saved.origins();
    } else {
      saved.checkpoint().close();
      checkpoints.remove(saved);
    }
  }

  private void steer() {
    switch (random.nextInt(11)) {
      case 0 -> {
        Mode mode = List.of(Mode.values()).get(random.nextInt(3));
        lexer.pushMode(mode);
        current = current.pushed(mode);
      }
      case 1 -> {
        current = current.with(current.modes(), random.nextInt(3));
        lexer.set(Script.HASHES, current.hashes());
      }
      case 2 -> {
        includeSkipped = !includeSkipped;
        lexer.includeSkipped(includeSkipped);
      }
      case 3 -> {
        boolean same =
            current.modes().equals(tokenOfSavedState.modes())
                && current.hashes() == tokenOfSavedState.hashes();
        assertEquals(same, lexer.state().equals(savedState));
        savedState = lexer.state();
        tokenOfSavedState = current;
      }
      case 4 -> {
        lexer.setState(savedState);
        current = current.with(tokenOfSavedState.modes(), tokenOfSavedState.hashes());
      }
      case 5 -> declarePosition();
      case 6 -> {
        Mode mode = List.of(Mode.values()).get(random.nextInt(3));
        lexer.switchMode(mode);
        current = current.switched(mode);
      }
      case 7 -> keep();
      default -> {
        if (current.modes().size() == 1) {
          assertThrows(IllegalStateException.class, lexer::popMode);
        } else {
          lexer.popMode();
          current = current.popped();
        }
      }
    }
  }

  private void keep() {
    if (current.kind() == null) {
      assertThrows(IllegalStateException.class, () -> lexer.keep(0));
      return;
    }
    int length = text.codePointCount(current.start(), current.end());
    assertThrows(IllegalArgumentException.class, () -> lexer.keep(length + 1));
    int kept = random.nextInt(length + 1);
    lexer.keep(kept);
    current = current.endingAt(text.offsetByCodePoints(current.start(), kept));
    origins = origins.stream().filter(origin -> origin.index() <= current.end()).toList();
  }

  private void declarePosition() {
    if (random.nextInt(10) == 0) {
      Origin origin = new Origin(current.end(), 1 + random.nextInt(99), 1 + random.nextInt(9));
      lexer.setPosition(origin.line(), origin.column());
      origins = new ArrayList<>(origins);
      origins.add(origin);
    }
  }

  private void compare(boolean withPlaces) {
    String expected = text.substring(current.start(), current.end());
    assertEquals(current.kind(), lexer.kind());
    assertEquals(expected, lexer.text());
    assertEquals(expected, lexer.textView().toString());
    assertEquals(current.value(), lexer.value());
    // Before its first token, a stream need not have shown its byte-order mark.
    if (current.kind() != null) {
      assertEquals(offsets[current.start()], lexer.start());
      assertEquals(offsets[current.end()], lexer.end());
    }
    assertEquals(current.skipped(), lexer.isSkipped());
    assertEquals(current.mode(), lexer.mode());
    assertEquals(current.hashes(), lexer.get(Script.HASHES));
    char[] copy = new char[1 + lexer.length()];
    assertEquals(expected, new String(copy, 1, lexer.copyText(copy, 1)));
    assertEquals(expected.equals("a"), lexer.textEquals("a"));
    assertEquals(true, lexer.textEquals(expected));
    if (withPlaces) {
      assertEquals(placeOf(current.start()), lexer.line() + ":" + lexer.column());
      assertEquals(
          placeOf(current.end()), retrying(() -> lexer.endLine() + ":" + lexer.endColumn()));
      if (random.nextInt(10) == 0) {
        assertEquals(current.kind() == Script.ERROR, lexer.error() != null);
      }
    }
  }

  // The place that was worked out last, from which the next one can go on.
  private Origin countedFrom;
  private Origin counted;

  private String placeOf(int index) {
    Origin origin = origins.get(0);
    for (Origin declared : origins) {
      origin = declared.index() <= index ? declared : origin;
    }
    @SuppressWarnings("ReferenceEquality") // An equal origin may be of another text.
    Origin from = origin == countedFrom && counted.index() <= index ? counted : origin;
    int line = from.line();
    int column = from.column();
    for (int i = from.index(); i < index; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
        column = 1;
      } else if (c == '\t') {
        column = (column + tabWidth - 1) / tabWidth * tabWidth + 1;
      } else if (utf16 || !Character.isLowSurrogate(c)) {
        column++;
      }
    }
    if (index <= current.start()) {
      countedFrom = origin;
      counted = new Origin(index, line, column);
    }
    return line + ":" + column;
  }
}
