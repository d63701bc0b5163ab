package io.lexenum.it.reading;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.runtime.Lexer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Work that a lexer puts off, or does in bulk, must give the same answer when it is asked for. */
class SeldomAskedTest {
  enum Kind {
    @Token("[a-zя😀]+")
    WORD,
    @Literal("/")
    SLASH,
    @Literal("*")
    STAR,
    @Token("(?s)[/{]\\*.*?\\*/")
    COMMENT,
    @Token(value = "\\s+", skip = true)
    SPACE,
    @Unmatched
    ERROR
  }

  private static final Generated LEXER =
      new Generated(Kind.class.getClassLoader(), SeldomAskedTestKindLexer.class.getName());

  @ParameterizedTest
  @EnumSource(Input.class)
  void thePlaceOfTheLastTokenIsRight(Input input) {
    Random random = new Random(1);
    List<String> pieces = List.of("a", "я", "😀", " ", " ", "\n", "\r\n", "\r");
    for (int round = 0; round < 12; round++) {
      StringBuilder text = new StringBuilder();
      // Some texts have no line break, some only line feeds, and the rest all kinds.
      random.ints(30_000, 0, 5 + round % 4).forEach(i -> text.append(pieces.get(i)));
      text.append("я ".repeat(random.nextInt(2) * 5_000));
      List<String> lines = (text + "/").lines().toList();
      String last = lines.get(lines.size() - 1);
      Lexer<?> lexer = input.open(LEXER, text + "/");
      while (lexer.next() != Kind.SLASH) {
        assertThat(lexer.kind()).isEqualTo(Kind.WORD);
      }
      assertThat(lexer.line()).isEqualTo(lines.size());
      assertThat(lexer.column()).isEqualTo(last.codePointCount(0, last.length()));
    }
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void aFailureThatGeneratedCodeFoundExplainsALaterError(Input input) {
    String words = " word".repeat(100);
    Lexer<?> lexer = input.open(LEXER, "/*" + words + " {*" + words);
    assertThat(lexer.next()).isEqualTo(Kind.SLASH);
    while (lexer.next() != Kind.ERROR) {
      assertThat(lexer.kind()).isAnyOf(Kind.STAR, Kind.WORD);
    }
    assertThat(lexer.error()).hasMessageThat().containsMatch("COMMENT.*end of input");
  }
}
