package io.lexenum.runtime.internal.position;

import static io.lexenum.runtime.internal.input.Masks.find;

import io.lexenum.runtime.Words;

/** Counts the line ends in a window, eight bytes at a time. */
final class LineEnds {
  private static final long TOPS = 0x8080808080808080L;

  private LineEnds() {}

  /** The last of the bytes must be a line feed. */
  static int count(byte[] bytes, int from, int to) {
    int count = 0;
    long returns = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long word = Words.at(bytes, at);
      count += Long.bitCount(find('\n', word) & TOPS);
      returns |= find('\r', word);
    }
    if ((returns & TOPS) != 0) {
      count += loneReturns(bytes, from, at);
    }
    for (; at < to; at++) {
      count += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
    }
    return count;
  }

  /** A carriage return ends a line only if no line feed follows. */
  private static int loneReturns(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      long beforeFeed = find('\n', Words.at(bytes, at + 1));
      count += Long.bitCount(find('\r', Words.at(bytes, at)) & ~beforeFeed & TOPS);
    }
    return count;
  }
}
