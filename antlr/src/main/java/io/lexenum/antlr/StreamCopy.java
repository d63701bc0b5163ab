package io.lexenum.antlr;

import java.util.Arrays;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What {@code LA} gives for the rest of a stream, as a text, and a place in both. An <i>index</i>
 * counts the stream's symbols, and an <i>offset</i> the text's chars.
 */
@SuppressWarnings("ReferenceEquality") // An equal stream can stand elsewhere.
final class StreamCopy {
  private static final int FIRST_CAPACITY = 256;

  String text = "";
  int offset;

  /** The offset of the next line feed, or the length of the text. */
  int lineEnd;

  /** Whether a stream is refused that gives a character above U+FFFF as two symbols. */
  private final boolean refusesHalves;

  private @Nullable CharStream stream;
  private int index;

  /** The index at which the text starts. */
  private int origin;

  /** Whether some symbol takes two chars, so that they have to be counted. */
  boolean hasPairs;

  StreamCopy(boolean refusesHalves) {
    this.refusesHalves = refusesHalves;
  }

  boolean isOf(CharStream input) {
    return input == stream;
  }

  /** A stream that is given again may hold another text. */
  void forget() {
    stream = null;
  }

  /** Goes to where the stream stands. Gives true if that took a new copy, which starts there. */
  boolean moveTo(CharStream input) {
    int target = input.index();
    if (input != stream || target < origin || (target == origin && index > origin)) {
      read(input);
      return true;
    }
    int newOffset = offsetOf(target);
    if (newOffset < offset) {
      lineEnd = lineEndFrom(newOffset);
    }
    standAt(newOffset, target);
    return false;
  }

  /** Goes on to a place that is known by both numbers. */
  void standAt(int newOffset, int newIndex) {
    offset = newOffset;
    index = newIndex;
    if (lineEnd < newOffset) {
      lineEnd = lineEndFrom(newOffset);
    }
  }

  int offsetOf(int otherIndex) {
    return hasPairs
        ? text.offsetByCodePoints(offset, otherIndex - index)
        : offset + otherIndex - index;
  }

  int symbolsTo(int end) {
    return symbolsBetween(offset, end);
  }

  int symbolsBetween(int from, int to) {
    return hasPairs ? text.codePointCount(from, to) : to - from;
  }

  int lineEndFrom(int from) {
    int found = text.indexOf('\n', from);
    return found < 0 ? text.length() : found;
  }

  private void read(CharStream input) {
    origin = input.index();
    // ANTLR's own streams can be copied in one step. Any other may change symbols in LA().
    if (input instanceof CodePointCharStream) {
      text = input.getText(Interval.of(origin, input.size() - 1));
      hasPairs = text.length() != input.size() - origin;
    } else {
      readSymbols(input);
    }
    stream = input;
    index = origin;
    offset = 0;
    lineEnd = lineEndFrom(0);
  }

  private void readSymbols(CharStream input) {
    char[] chars = new char[FIRST_CAPACITY];
    int length = 0;
    int count = 0;
    for (int symbol; (symbol = input.LA(count + 1)) != IntStream.EOF; count++) {
      if (length + 2 > chars.length) {
        chars = Arrays.copyOf(chars, 2 * chars.length);
      }
      if (symbol < Character.MIN_SURROGATE) {
        chars[length++] = (char) symbol;
      } else {
        boolean joins =
            length > 0
                && Character.isBmpCodePoint(symbol)
                && Character.isSurrogatePair(chars[length - 1], (char) symbol);
        length += Character.toChars(joins ? standIn(input) : symbol, chars, length);
      }
    }
    text = new String(chars, 0, length);
    hasPairs = length != count;
  }

  /** A first half in place of the second keeps the two from becoming one code point. */
  private int standIn(CharStream input) {
    if (refusesHalves) {
      throw new IllegalArgumentException(
          input.getClass().getName()
              + " splits a character above U+FFFF, such as an emoji, into halves that this lexer"
              + " cannot match. Make the stream with CharStreams");
    }
    return Character.MIN_HIGH_SURROGATE;
  }
}
