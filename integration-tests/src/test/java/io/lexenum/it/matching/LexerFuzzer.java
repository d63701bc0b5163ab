package io.lexenum.it.matching;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.examples.java.JavaTokenLexer;
import io.lexenum.examples.json.JsonLexer;
import io.lexenum.examples.sql.SqlLexer;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.ScriptLexer;
import io.lexenum.it.support.ShellLexer;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Jazzer target: on any bytes the tokens join up to the input, and generated code agrees with the
 * table, which does all the work when input comes one unit at a time.
 */
public final class LexerFuzzer {
  private static final List<Generated> LEXERS =
      Stream.of(
              JavaTokenLexer.class,
              JsonLexer.class,
              SqlLexer.class,
              ScriptLexer.class,
              ShellLexer.class)
          .map(Generated::new)
          .toList();

  private LexerFuzzer() {}

  /** The first byte chooses the lexer, and the second how near the end of a window the rest is. */
  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length < 2) {
      return;
    }
    Generated lexer = LEXERS.get((data[0] & 0xff) % LEXERS.size());
    int padding = data[1] < -96 ? 8192 + 96 + data[1] : 0;
    byte[] bytes = new byte[padding + data.length - 2];
    Arrays.fill(bytes, (byte) ' ');
    System.arraycopy(data, 2, bytes, padding, data.length - 2);

    List<String> fromBytes = tokens(lexer.ofUtf8(bytes), bytes.length);
    assertThat(tokens(lexer.ofUtf8(Input.trickle(bytes)), bytes.length)).isEqualTo(fromBytes);

    String text = new String(bytes, UTF_8);
    List<String> fromText = tokens(lexer.of(text), text.length());
    assertThat(tokens(lexer.of(Input.trickle(text)), text.length())).isEqualTo(fromText);
    if (text.indexOf('\ufffd') < 0) {
      assertThat(fromBytes).isEqualTo(fromText);
    }
  }

  private static List<String> tokens(Lexer<?> lexer, int length) {
    lexer.includeSkipped(true);
    List<String> tokens = new ArrayList<>();
    long covered = -1;
    do {
      String kind;
      try {
        kind = String.valueOf(lexer.next());
      } catch (LexException e) {
        kind = "error at " + e.line() + ":" + e.column();
      }
      LexException error = lexer.error();
      tokens.add(
          kind
              + " "
              + lexer.line()
              + ":"
              + lexer.column()
              + " "
              + lexer.text()
              + (error == null ? "" : " " + error.unfinished()));
      // Only a byte-order mark may come before the first token.
      if (covered < 0 ? lexer.start() > 3 : lexer.start() != covered) {
        throw new AssertionError("A gap before " + tokens);
      }
      covered = lexer.end();
    } while (lexer.length() > 0);
    assertThat(covered).isEqualTo(length);
    return tokens;
  }
}
