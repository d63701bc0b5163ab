package io.lexenum.runtime;

/** An offset with its line and column, which can move forward through a window. */
final class Position {
  long offset;
  private long line = 1;

  // Columns are counted only on demand, so they may lag behind on the same line.
  private long columnOffset;
  private long column = 1;

  void restart(long first) {
    offset = first;
    columnOffset = first;
    line = 1;
    column = 1;
  }

  void set(Position other) {
    offset = other.offset;
    line = other.line;
    columnOffset = other.columnOffset;
    column = other.column;
  }

  Position copy() {
    Position copy = new Position();
    copy.set(this);
    return copy;
  }

  int line() {
    return (int) Math.min(line, Integer.MAX_VALUE);
  }

  /** As of the last {@link #advance}. */
  int column() {
    return (int) Math.min(column, Integer.MAX_VALUE);
  }

  /** The offset from which the window must still hold the input. */
  long needs() {
    return columnOffset;
  }

  /** Counts lines up to the target, which must be in the window. */
  void advanceLine(Window window, long target) {
    byte[] bytes = window.bytes;
    int end = (int) (target - window.base);
    int lines = 0;
    int lineStart = 0;
    for (int at = (int) (offset - window.base); at < end; at += Long.BYTES) {
      long word = Words.at(bytes, at);
      long lineEnds = Words.exactly(word, '\n');
      long returns = Words.exactly(word, '\r');
      if (returns != 0) {
        lineEnds |= returns & ~Words.exactly(Words.at(bytes, at + 1), '\n');
      }
      if (end - at < Long.BYTES) {
        lineEnds &= ~(-1L << (8 * (end - at)));
      }
      // No branch on a line end, since where lines end is hard to predict.
      lines += Long.bitCount(lineEnds);
      int afterLast = at + Long.BYTES - (Long.numberOfLeadingZeros(lineEnds) >>> 3);
      lineStart = Math.max(lineStart, afterLast & ((at - afterLast) >> 31));
    }
    if (lines > 0) {
      line += lines;
      column = 1;
      columnOffset = window.base + lineStart;
    }
    offset = Math.max(offset, target);
  }

  /** Counts lines and columns up to the first code point at or after the target. */
  void advance(Window window, long target) {
    advanceLine(window, target);
    byte[] bytes = window.bytes;
    int at = (int) (columnOffset - window.base);
    int end = (int) (offset - window.base);
    long columns = column;
    while (at < end) {
      if (bytes[at] < 0) {
        columns++;
        at += window.width(window.codePointAt(at));
      } else {
        int ascii = Math.min(Words.first(Words.stops(Words.at(bytes, at), 0)), end - at);
        columns += ascii;
        at += ascii;
      }
    }
    column = columns;
    offset = window.base + at;
    columnOffset = offset;
  }
}
