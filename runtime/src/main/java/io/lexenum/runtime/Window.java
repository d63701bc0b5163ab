package io.lexenum.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * The part of the input that is being scanned, as one byte for each unit of input.
 *
 * <p>An ASCII unit is itself and any other is negative, so one scanner serves text and UTF-8 and
 * asks the window only about what is not ASCII. The byte at {@link #limit} is negative too, which
 * stops every loop without a test of the position. The limit never splits a code point.
 */
abstract class Window {
  /** In place of a code point: there is none. Lower values are malformed input. */
  static final int END = -1;

  /** Units kept before the token, for lookbehind and for the line in an error message. */
  static final int HISTORY = 256;

  /** Units read at a time. The window stays within the first-level cache. */
  static final int CHUNK = 8192;

  /** Room for the sentinel and for a word read just after it. */
  static final int PADDING = 16;

  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 64;
  private static final int BYTE_ORDER_MARK = 0xfeff;
  private static final byte SENTINEL = -1;

  byte[] bytes = new byte[PADDING];

  /** The offset of {@code bytes[0]} in the input. */
  long base;

  int limit;

  /** Whether the input ends at the limit. */
  boolean ended;

  /** The offset of the first token, after any byte-order mark. */
  long first;

  /** The end of what was read. It is past the limit while a code point is incomplete. */
  private int filled;

  private int capacity;
  private boolean expectsMark;

  /** The offset at which an input in memory ends, or -1 for a stream. */
  private long inputEnd;

  final Lines lines = new Lines(this);

  /** Starts on the input from {@code from} up to {@code to}, which is -1 for a stream. */
  final void open(long from, long to) {
    first = from;
    inputEnd = to;
    expectsMark = false;
    seek(from);
    lines.restart();
  }

  /** Makes the first read pass over a byte-order mark. */
  final void skipByteOrderMark() {
    expectsMark = true;
  }

  /** A window on new text: this one, if its buffers suit. */
  Window reopen(CharSequence text) {
    return TextWindow.of(text);
  }

  final boolean inMemory() {
    return inputEnd >= 0;
  }

  final long limitOffset() {
    return base + limit;
  }

  /** Empties the window, so that the next read starts at an offset of an input in memory. */
  final void seek(long offset) {
    base = offset;
    limit = 0;
    filled = 0;
    ended = false;
    bytes[0] = SENTINEL;
  }

  /**
   * Reads at least one more code point, unless the input has ended.
   *
   * @param keep the offset before which input may be dropped
   * @param wanted the most units to ask for
   */
  final void fill(long keep, int wanted) {
    long before = limitOffset();
    while (limitOffset() == before && !ended) {
      int count = inMemory() ? (int) Math.min(wanted, inputEnd - base - filled) : wanted;
      makeRoom(keep, count);
      count = Math.min(count, capacity - filled);
      try {
        count = read(filled, count);
        filled += Math.max(count, 0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        // A stream may write over it and then fail.
        bytes[filled] = SENTINEL;
      }
      ended = count < 0 || base + filled == inputEnd;
      limit = ended ? filled : filled - incompleteUnits(filled);
    }
    if (expectsMark) {
      expectsMark = false;
      if (codePointAt(0) == BYTE_ORDER_MARK) {
        first += width(BYTE_ORDER_MARK);
        lines.restart();
      }
    }
  }

  /** Slides only when at least half is dropped, and grows by doubling, so both cost linear time. */
  private void makeRoom(long keep, int count) {
    int drop = (int) (keep - HISTORY - base);
    if (drop > 0 && drop >= filled - drop) {
      lines.beforeDropping(base + drop);
      shift(drop, filled - drop);
      base += drop;
      limit -= drop;
      filled -= drop;
    }
    boolean cramped = capacity < Math.max(CHUNK, 2L * filled) && capacity - filled < count;
    if (cramped || capacity == 0) {
      if (filled == MAX_CAPACITY) {
        throw new OutOfMemoryError("The lexer must keep more input than an array can hold");
      }
      int grown = (int) Math.min(Math.max(filled + count + 1L, 2L * capacity), MAX_CAPACITY);
      resize(grown + PADDING);
      capacity = grown;
    }
  }

  void shift(int from, int count) {
    System.arraycopy(bytes, from, bytes, 0, count);
  }

  void resize(int length) {
    bytes = Arrays.copyOf(bytes, length);
  }

  /** The units of a code point or of malformed input. */
  final int width(int codePoint) {
    return codePoint < 0 ? END - codePoint : codePoint < 0x80 ? 1 : wideWidth(codePoint);
  }

  /** What lookaround sees of a result of {@link #codePointAt}: malformed input as U+FFFD. */
  static int visible(int codePoint) {
    return codePoint < END ? 0xfffd : codePoint;
  }

  /** The code point before an index as lookbehind sees it, or {@link #END} at the first token. */
  final int previous(int index) {
    if (base + index <= first) {
      return END;
    }
    return bytes[index - 1] >= 0 ? bytes[index - 1] : wideCodePointBefore(index);
  }

  /** Reads up to {@code count} units to index {@code at}. Gives their number, or -1 at the end. */
  abstract int read(int at, int count) throws IOException;

  /** How many units before {@code end} are the beginning of a code point that may go on. */
  abstract int incompleteUnits(int end);

  /** The code point at an index, {@link #END} at the limit, or END less the malformed units. */
  abstract int codePointAt(int index);

  abstract int wideCodePointBefore(int index);

  abstract int wideWidth(int codePoint);

  /** Passes over well-formed code points that are not ASCII. */
  abstract int skipWide(int index);

  /** Passes over code points of a set that holds no ASCII. */
  abstract int skipWide(int index, CharSet set);

  /** As {@link #skipWide(int, CharSet)}, for the rare code points that a tight loop leaves out. */
  final int skipSlowly(int index, CharSet set) {
    int at = index;
    for (int c = codePointAt(at); set.contains(c); c = codePointAt(at)) {
      at += wideWidth(c);
    }
    return at;
  }

  abstract String text(int from, int to);

  /** A second window on the same input in memory. */
  abstract Window duplicate();
}
