package io.lexenum.it.reading;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.Cursor;
import io.lexenum.runtime.Indenter;
import io.lexenum.runtime.Lexeme;
import io.lexenum.runtime.Lexer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@link StatefulApiTest} does not reach: joined matches, groups, pushed input, indenters. */
class ValuesAndSteeringTest {
  @Lexicon(name = "ValuedLexer")
  enum Kind {
    @Token(value = "[0-9]+", callback = "parse")
    NUMBER,
    @Literal(value = "'", more = true, callback = "count")
    @Token("(?<head>[a-zé])(?<tail>[a-z]*)")
    NAME,
    @Token(value = " +", skip = true)
    SPACE,
    @Literal("\n")
    NEWLINE,
    INDENT,
    DEDENT;

    static void parse(Cursor<Kind> cursor) {
      CharSequence digits = cursor.textView();
      cursor.setValue(Integer.parseInt(digits, 0, digits.length(), 10));
    }

    static void count(Cursor<Kind> cursor) {
      cursor.setValue(cursor.value() == null ? 1 : (Integer) cursor.value() + 1);
      cursor.peek(1); // On pushed input, this makes the callback start again.
    }
  }

  private static final String TEXT = "1 '''ab\n  20 é\n300";
  private static final List<String> INDENTED =
      List.of(
          "1=1", "'''ab=3", "\n=null", "=null", "20=20", "é=null", "\n=null", "=null", "300=300",
          "=null");

  private static Indenter<Kind> indenter(Lexer<Kind> lexer) {
    return new Indenter<>(lexer, Kind.NEWLINE, Kind.INDENT, Kind.DEDENT);
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void valuesTravelThroughAnIndentersPeeksAndCheckpoints(Input input) {
    Indenter<Kind> tokens =
        indenter((ValuedLexer) input.open(new Generated(ValuedLexer.class), TEXT));
    List<String> found = new ArrayList<>();
    while (tokens.next() != null) {
      tokens.peek(3);
      try (Checkpoint here = tokens.checkpoint()) {
        tokens.next();
        tokens.restore(here);
      }
      found.add(tokens.textView() + "=" + tokens.value());
      assertThat(tokens.lexeme().value()).isEqualTo(tokens.value());
    }
    assertThat(found).isEqualTo(INDENTED);
  }

  @Test
  void anIndenterOnPushedInputTellsWhenItIsReady() {
    ValuedLexer lexer = ValuedLexer.pushedUtf8();
    Indenter<Kind> tokens = indenter(lexer);
    List<String> found = new ArrayList<>();
    for (byte next : TEXT.getBytes(UTF_8)) {
      lexer.feed(ByteBuffer.wrap(new byte[] {next}));
      while (tokens.ready()) {
        tokens.next();
        found.add(tokens.text() + "=" + tokens.value());
      }
      assertThrows(IllegalStateException.class, tokens::peek);
    }
    assertThat(found).hasSize(7);
    lexer.endInput();
    tokens.forEach(token -> found.add(token.text() + "=" + token.value()));
    assertThat(found).isEqualTo(INDENTED);
    assertThrows(IllegalStateException.class, indenter(new ValuedLexer(""))::ready);
  }

  @Test
  void readyAtADistanceTellsWhetherThatPeekIsDecided() {
    ValuedLexer lexer = ValuedLexer.pushedUtf8();
    lexer.feed(UTF_8.encode("a b c"));
    assertThat(List.of(lexer.ready(0), lexer.ready(1), lexer.ready(2)))
        .containsExactly(true, true, false)
        .inOrder();
    assertThrows(IllegalStateException.class, () -> lexer.peek(2));
    lexer.endInput();
    assertThat(lexer.ready(9)).isTrue();
    assertThat(lexer.stream().map(Lexeme::text).toList()).containsExactly("a", "b", "c").inOrder();
    assertThrows(IllegalArgumentException.class, () -> lexer.ready(-1));
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void aShortenedTokenKeepsItsGroups(Input input) {
    Lexer<?> lexer = input.open(new Generated(ValuedLexer.class), "ébc");
    lexer.next();
    lexer.keep(1);
    assertThat(lexer.text() + " " + lexer.group("tail")).isEqualTo("é bc");
    lexer.next();
    assertThat(lexer.text() + " " + lexer.group("tail") + " " + lexer.column()).isEqualTo("bc c 2");
  }

  @Test
  void aViewRefusesWhatLiesOutsideIt() {
    ValuedLexer lexer = new ValuedLexer("abc d");
    lexer.next();
    assertThat(lexer.textView().subSequence(1, 3).toString()).isEqualTo("bc");
    lexer.next();
    assertThrows(IndexOutOfBoundsException.class, () -> lexer.textView().charAt(1));
  }
}
