package io.lexenum.antlr;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.misc.Interval;

/** Reads what ANTLR's lexer would match against, without moving the stream. */
final class StreamText {
  private StreamText() {}

  /** The rest of the stream, with one code point for each of its indices. */
  static String remaining(CharStream input) {
    int from = input.index();
    int size = input.size();
    // ANTLR's own streams can be copied in one step. Any other may change symbols in LA().
    String text =
        input instanceof CodePointCharStream
            ? input.getText(Interval.of(from, size - 1))
            : lookAhead(input, size - from);
    // Halves of a pair that had an index each are now one code point.
    if (text.codePointCount(0, text.length()) != size - from) {
      throw new IllegalArgumentException(
          input.getClass().getName()
              + " does not give one code point at each index: it splits a character above U+FFFF,"
              + " such as an emoji, or ends before its size. Make the stream with CharStreams");
    }
    return text;
  }

  private static String lookAhead(CharStream input, int count) {
    StringBuilder text = new StringBuilder(count);
    for (int i = 0; i < count; i++) {
      int symbol = input.LA(i + 1);
      if (symbol == IntStream.EOF) {
        break;
      }
      text.appendCodePoint(symbol);
    }
    return text.toString();
  }
}
