package io.lexenum.it.reading;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.annotation.EndOfInput;
import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.it.support.Calc;
import io.lexenum.it.support.CalcLexer;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.ColumnUnit;
import io.lexenum.runtime.Cursor;
import io.lexenum.runtime.Indenter;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import io.lexenum.runtime.Slot;
import io.lexenum.runtime.TokenReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a parser sees, from a lexer and from an indenter alike. */
class TokenReaderTest {
  @Lexicon(name = "ParsedLexer")
  enum Parsed {
    @Token(value = "[a-zé😀]+", callback = "note")
    NAME,
    @Token("if")
    IF,
    @Literal(value = "Select", ignoreCase = true, priority = 1)
    SELECT,
    @Literal(")")
    CLOSE,
    @Literal("+")
    @Literal("-")
    SIGN,
    @Literal(value = "!", callback = "explode")
    BANG,
    @Token(value = "[ \t]+|#[a-z]*", skip = true, callback = "note")
    SPACE,
    @Token("\r\n?|\n")
    NEWLINE,
    INDENT,
    DEDENT,
    @EndOfInput
    END;

    /** Mutable on purpose, so that it shows every run of a callback. */
    static final Slot<List<String>> LOG = Slot.of(List.of("unset"));

    static void note(Cursor<Parsed> cursor) {
      if (cursor.get(LOG) instanceof ArrayList<String> log) {
        log.add(cursor.text());
      }
    }

    static void explode(Cursor<Parsed> cursor) {
      note(cursor);
      throw new ArithmeticException("from the callback");
    }
  }

  private final List<String> log = new ArrayList<>();

  private TokenReader<Parsed> open(String text, boolean indented) {
    ParsedLexer lexer = new ParsedLexer(text);
    lexer.set(Parsed.LOG, log);
    return indented ? new Indenter<>(lexer, Parsed.NEWLINE, Parsed.INDENT, Parsed.DEDENT) : lexer;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a x|CLOSE|expected ')' but found NAME \"x\"",
        "a )|NAME|expected NAME but found ')'",
        "a +|IF|expected 'if' but found SIGN \"+\"",
        "a if|SIGN|expected SIGN but found 'if'",
        "a SELECT|END|expected the end of input but found SELECT \"SELECT\"",
        "a x|SELECT|expected 'Select' but found NAME \"x\""
      })
  void expectNamesBothTokensAndTakesNothing(String text, Parsed wanted, String reason) {
    for (boolean indented : List.of(false, true)) {
      TokenReader<Parsed> tokens = open(text, indented);
      tokens.expect(Parsed.NAME);
      LexException e = assertThrows(LexException.class, () -> tokens.expect(wanted));
      assertThat(e)
          .hasMessageThat()
          .isEqualTo("line 1, column 3: " + reason + "\n  " + text + "\n    ^");
      assertThat(tokens.lexeme()).isEqualTo(Lexeme.of(Parsed.NAME, "a", 0, 1, 1, 1));
      assertThat(tokens.accept(wanted)).isFalse();
      assertThat(tokens.accept(tokens.peek())).isTrue();
      assertThat(tokens.text()).isEqualTo(text.substring(2));
    }
  }

  @Test
  void expectAtTheEndAtAMadeTokenAndAtALongOne() {
    assertThat(
            assertThrows(LexException.class, () -> open("", false).expect(Parsed.CLOSE)).reason())
        .isEqualTo("expected ')' but found the end of input");
    assertThat(
            assertThrows(LexException.class, () -> open(" a", true).expect(Parsed.NAME)).reason())
        .isEqualTo("expected NAME but found INDENT");
    assertThat(
            assertThrows(LexException.class, () -> open("a".repeat(99), false).expect(Parsed.IF))
                .reason())
        .isEqualTo("expected 'if' but found NAME \"" + "a".repeat(50) + "...\"");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachCallbackRunsOnceHoweverOftenItsTokenIsLookedAt(boolean indented) {
    TokenReader<Parsed> tokens = open("a\n#x\n  b c\nd", indented);
    do {
      for (int distance : new int[] {0, 0, 0, 3, 1, Integer.MAX_VALUE}) {
        tokens.peek(distance);
      }
    } while (tokens.next() != Parsed.END);
    assertThat(log).containsExactly("a", "#x", "  ", "b", " ", "c", "d").inOrder();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPeekThrowsTheFirstErrorOnItsWay(boolean indented) {
    TokenReader<Parsed> tokens = open("a?b!c", indented);
    assertThat(assertThrows(LexException.class, () -> tokens.peek(2)).offset()).isEqualTo(1);
    assertThat(tokens.kind()).isNull();
    assertThat(tokens.next()).isEqualTo(Parsed.NAME);
    assertThrows(LexException.class, () -> tokens.accept(Parsed.NAME));
    assertThrows(LexException.class, tokens::next);
    assertThat(tokens.kind()).isNull();
    assertThrows(ArithmeticException.class, () -> tokens.peek(1));
    assertThat(tokens.next()).isEqualTo(Parsed.NAME);
    assertThrows(ArithmeticException.class, tokens::next);
    assertThat(tokens.next()).isEqualTo(Parsed.NAME);
    assertThat(log).containsExactly("a", "b", "!", "c").inOrder();
    assertThrows(IllegalArgumentException.class, () -> tokens.peek(-1));
  }

  @Test
  void theSpliteratorIsOrderedAndGivesNoNull() {
    CalcLexer lexer = new CalcLexer("a");
    for (TokenReader<Calc> reader :
        List.of(lexer, new Indenter<>(lexer, Calc.PLUS, Calc.NAME, Calc.NUMBER))) {
      assertThat(reader.spliterator().characteristics())
          .isEqualTo(Spliterator.ORDERED | Spliterator.NONNULL);
    }
  }

  @Test
  void steeringTheLexerDropsWhatItsIndenterPeekedAt() {
    ParsedLexer lexer = new ParsedLexer("a\n b");
    Indenter<Parsed> tokens = new Indenter<>(lexer, Parsed.NEWLINE, Parsed.INDENT, Parsed.DEDENT);
    tokens.next();
    assertThat(tokens.peek(1)).isEqualTo(Parsed.INDENT);
    lexer.set(Parsed.LOG, log);
    assertThat(tokens.stream().map(Lexeme::text).toList())
        .containsExactly("\n", "", "b", "", "")
        .inOrder();
    assertThat(log).containsExactly(" ", "b").inOrder();
    try (Checkpoint outer = tokens.checkpoint();
        Checkpoint inner = lexer.checkpoint()) {
      assertThrows(IllegalArgumentException.class, () -> lexer.restore(outer));
      assertThrows(IllegalArgumentException.class, () -> tokens.restore(inner));
    }
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void columnsCanCountCharsAndTabStops(Input input) {
    ParsedLexer lexer = (ParsedLexer) input.open(new Generated(ParsedLexer.class), "😀é\t)\r\nb");
    lexer.columns(ColumnUnit.UTF16).tabWidth(8).next();
    assertThat(lexer.endColumn()).isEqualTo(4);
    lexer.next();
    assertThat(lexer.column()).isEqualTo(9);
    lexer.next();
    assertThat(List.of(lexer.endLine(), lexer.endColumn())).containsExactly(2, 1).inOrder();
    lexer.reset("😀 )");
    assertThat(lexer.stream().map(Lexeme::column).toList()).containsExactly(1, 4).inOrder();
  }

  @Test
  void aDeclaredPositionHoldsFromTheEndOfTheCurrentToken() {
    ParsedLexer lexer = new ParsedLexer("ab c\nd");
    lexer.next();
    lexer.setPosition(40, 10);
    assertThat(lexer.lexeme().toString()).isEqualTo("NAME \"ab\" at 1:1");
    assertThat(lexer.stream().toList().toString())
        .isEqualTo("[NAME \"c\" at 40:11, NEWLINE \"\\n\" at 40:12, NAME \"d\" at 41:1]");
  }

  @Test
  void badArgumentsAreRefused() {
    ParsedLexer lexer = new ParsedLexer("abc");
    lexer.next();
    assertThrows(IndexOutOfBoundsException.class, () -> lexer.copyText(new char[3], 1));
    assertThrows(IllegalArgumentException.class, () -> lexer.setPosition(0, 1));
    assertThrows(IllegalArgumentException.class, () -> lexer.tabWidth(0));
    assertThrows(IllegalArgumentException.class, () -> lexer.setState(new CalcLexer("").state()));
    assertThrows(IndexOutOfBoundsException.class, () -> lexer.reset(new char[1], 0, 2));
    assertThrows(IndexOutOfBoundsException.class, () -> lexer.resetUtf8(new byte[1], 1, 0));
    assertThrows(IllegalArgumentException.class, () -> Lexeme.of(Parsed.IF, "if", 2, 0, 1, 1));
    assertThat(lexer.text()).isEqualTo("abc");
  }
}
