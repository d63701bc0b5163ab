package io.lexenum.it.steering;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Token;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.runtime.Cursor;
import io.lexenum.runtime.Lexer;
import io.lexenum.runtime.Slot;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a callback throws comes out once. Only a failure of the lexer's stream is tried again. */
class ThrowingCallbacksTest {
  private static final Slot<List<Throwable>> TO_THROW = Slot.of(List.of());

  @Lexicon(name = "ThrowingLexer")
  enum Kind {
    @Token("[a-z]")
    NAME,
    @Token(value = "#", callback = "include")
    INCLUDE,
    @Token(value = " ", skip = true)
    SPACE;

    static void include(Cursor<Kind> cursor) {
      cursor.advance();
      cursor.get(TO_THROW).forEach(Kind::sneak);
    }

    @SuppressWarnings("unchecked") // As Kotlin or Lombok throws a checked exception.
    private static <T extends Throwable> void sneak(Throwable thrown) throws T {
      throw (T) thrown;
    }
  }

  @ParameterizedTest
  @EnumSource(Input.class)
  void lexingGoesOnAfterTheToken(Input input) {
    List<Throwable> kinds =
        List.of(
            new UncheckedIOException(new IOException("no such file")),
            new IOException("checked"),
            new StackOverflowError(),
            new IllegalStateException());
    for (Throwable thrown : kinds) {
      for (boolean peeks : List.of(false, true)) {
        Lexer<?> lexer = input.open(new Generated(ThrowingLexer.class), "a #x b");
        lexer.set(TO_THROW, List.of(thrown));
        assertThat(lexer.next()).isEqualTo(Kind.NAME);
        if (peeks) {
          assertThat(assertThrows(Throwable.class, lexer::peek)).isSameInstanceAs(thrown);
        }
        assertThat(assertThrows(Throwable.class, lexer::next)).isSameInstanceAs(thrown);
        assertThat(lexer.next() + lexer.text()).isEqualTo("NAMEb");
      }
    }
  }

  @Test
  void anyFailureOfTheStreamInsideACallbackIsTriedAgain() {
    Reader failsOnce =
        new FilterReader(Input.trickle("#xb")) {
          private int reads;

          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            if (++reads == 2) {
              throw new IllegalStateException("not yet");
            }
            return super.read(buffer, offset, length);
          }
        };
    ThrowingLexer lexer = new ThrowingLexer(failsOnce);
    assertThrows(IllegalStateException.class, lexer::next);
    assertThat(lexer.next() + lexer.text()).isEqualTo("INCLUDE#x");
  }
}
