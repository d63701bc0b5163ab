package io.lexenum.it.steering;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.annotation.LexerMode;
import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Unreliable;
import io.lexenum.runtime.Cursor;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import io.lexenum.runtime.Lexer;
import io.lexenum.runtime.LexerState;
import io.lexenum.runtime.Slot;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the random token sets do not reach: states, streams that stall, runs, and misuse. */
class GuardsTest {
  private static final Slot<Consumer<Cursor<Js>>> MISUSE = Slot.of(cursor -> {});

  @Lexicon(name = "GuardedJsLexer")
  @LexerMode(name = "INNER", includes = "DEFAULT")
  enum Js {
    @Token("[a-z]+")
    NAME,
    @Token(value = "/[^/]+/", when = "expectsOperand")
    REGEX,
    @Literal("/")
    DIVIDE,
    @Literal(value = "async", when = "beforeFunction")
    ASYNC,
    @Token(value = "(?<a>[0-9]+)-(?<b>[0-9]+)", when = "rises")
    RANGE,
    @Token("[0-9]+")
    NUMBER,
    @Literal(value = "{", push = "INNER")
    OPEN,
    @Token(value = "[a-z]+", modes = "INNER", when = "expectsOperand")
    KEY,
    @Literal(value = "$", more = true)
    @Literal(value = "!", when = "isJoined")
    SIGIL,
    @Literal(value = "?", when = "misbehaves")
    ODD,
    @Token(value = " +", skip = true)
    SPACE,
    @Unmatched(runs = true)
    ERROR;

    static boolean expectsOperand(Cursor<Js> cursor) {
      return cursor.previous() != NAME && cursor.previous() != KEY && cursor.previous() != ERROR;
    }

    static boolean beforeFunction(Cursor<Js> cursor) {
      return cursor.lookingAt(" function");
    }

    static boolean rises(Cursor<Js> cursor) {
      return Integer.parseInt(cursor.group("a")) < Integer.parseInt(cursor.group("b"));
    }

    static boolean isJoined(Cursor<Js> cursor) {
      return cursor.text().equals("$!");
    }

    static boolean misbehaves(Cursor<Js> cursor) {
      cursor.get(MISUSE).accept(cursor);
      return false;
    }
  }

  private static String show(Lexer<?> lexer) {
    return lexer.kind() + ":" + lexer.text();
  }

  @ParameterizedTest
  @CsvSource({
    "a /b/ c, NAME:a DIVIDE:/ NAME:b DIVIDE:/ NAME:c",
    "/b/ c, REGEX:/b/ NAME:c",
    "async function async functio, ASYNC:async NAME:function NAME:async NAME:functio",
    "3-10 30-10 12-2, RANGE:3-10 NUMBER:30 ERROR:- NUMBER:10 NUMBER:12 ERROR:- NUMBER:2",
    "{a b, OPEN:{ KEY:a NAME:b",
    "$! ! $$!, SIGIL:$! ERROR:! ERROR:$$!",
    "#?#/b/, ERROR:#?# DIVIDE:/ NAME:b DIVIDE:/"
  })
  void everyKindOfInputGivesTheSameTokens(String text, String tokens) {
    List<String> expected = List.of(tokens.split(" ", -1));
    List<Lexer<?>> lexers = new ArrayList<>();
    for (Input input : Input.values()) {
      lexers.add(input.open(new Generated(GuardedJsLexer.class), text));
    }
    lexers.add(new GuardedJsLexer(Unreliable.reader(text, new Random(1))));
    for (Lexer<?> lexer : lexers) {
      List<String> found = new ArrayList<>();
      while (Unreliable.retrying(lexer::next) != null) {
        found.add(show(lexer));
        Unreliable.retrying(() -> lexer.peek(2));
      }
      assertThat(found).isEqualTo(expected);
    }
    GuardedJsLexer pushed = GuardedJsLexer.pushedUtf8();
    List<String> found = new ArrayList<>();
    for (byte next : text.getBytes(UTF_8)) {
      pushed.feed(ByteBuffer.wrap(new byte[] {next}));
      while (pushed.ready() && pushed.next() != null) {
        found.add(show(pushed));
      }
    }
    pushed.endInput();
    pushed.forEach(token -> found.add(token.kind() + ":" + token.text()));
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void aSavedStateHoldsThePreviousToken() {
    GuardedJsLexer lexer = new GuardedJsLexer("a /b/");
    LexerState atStart = lexer.state();
    lexer.next();
    lexer.peek();
    LexerState afterName = lexer.state();
    assertThat(afterName).isNotEqualTo(atStart);
    lexer.setState(atStart);
    assertThat(lexer.state()).isEqualTo(atStart);
    assertThat(lexer.next()).isEqualTo(Js.REGEX);

    lexer.reset("x /b/ c", 1, afterName);
    assertThat(lexer.stream().map(Lexeme::kind).toList())
        .containsExactly(Js.DIVIDE, Js.NAME, Js.DIVIDE, Js.NAME)
        .inOrder();
    assertThat(lexer.state()).isEqualTo(afterName);
  }

  @Test
  void whatEveryGuardRefusesIsUnexpected() {
    GuardedJsLexer lexer = new GuardedJsLexer("?a");
    assertThat(lexer.next()).isEqualTo(Js.ERROR);
    LexException error = lexer.error();
    assertThat(error.reason()).isEqualTo("unexpected '?'");
    assertThat(error.noPatternMatched()).isTrue();
  }

  @Test
  void aGuardThatChangesAnythingThrowsOnceAndLexingGoesOn() {
    List<Consumer<Cursor<Js>>> changes =
        List.of(
            Cursor::advance,
            Cursor::skip,
            Cursor::popMode,
            cursor -> cursor.consume("x"),
            cursor -> cursor.keep(1),
            cursor -> cursor.emit(Js.NAME),
            cursor -> cursor.fail("no"),
            cursor -> cursor.pushMode(GuardedJsLexer.Mode.INNER),
            cursor -> cursor.switchMode(GuardedJsLexer.Mode.INNER),
            cursor -> cursor.set(MISUSE, other -> {}),
            cursor -> cursor.setValue(1),
            cursor -> cursor.setPosition(1, 1));
    for (Consumer<Cursor<Js>> change : changes) {
      GuardedJsLexer lexer = new GuardedJsLexer("#?a");
      lexer.set(MISUSE, change);
      assertThat(lexer.next() + lexer.text()).isEqualTo("ERROR#");
      assertThat(assertThrows(IllegalStateException.class, lexer::next))
          .hasMessageThat()
          .startsWith("A guard may not call ");
      assertThat(lexer.next() + lexer.text()).isEqualTo("NAMEa");
    }
  }
}
