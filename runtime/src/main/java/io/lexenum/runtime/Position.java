package io.lexenum.runtime;

/** An offset with its line and column, which can move forward through a window. */
final class Position {
  long offset;
  long line = 1;
  long column = 1;

  void set(Position other) {
    offset = other.offset;
    line = other.line;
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

  int column() {
    return (int) Math.min(column, Integer.MAX_VALUE);
  }

  /** Moves to the first code point at or after the target. Both must be in the window. */
  void advance(Window window, long target) {
    byte[] bytes = window.bytes;
    int at = (int) (offset - window.base);
    int end = (int) (target - window.base);
    long columns = column;
    while (at < end) {
      long word = Words.at(bytes, at);
      int plain = Words.first(Words.stops(word, Words.is(word, '\n') | Words.is(word, '\r')));
      if (plain >= end - at) {
        columns += end - at;
        at = end;
      } else if (plain == Long.BYTES) {
        columns += plain;
        at += plain;
      } else {
        columns += plain + 1;
        at += plain;
        int c = bytes[at];
        at += c < 0 ? window.width(window.codePointAt(at)) : 1;
        if (c == '\n' || (c == '\r' && bytes[at] != '\n')) {
          line++;
          columns = 1;
        }
      }
    }
    column = columns;
    offset = window.base + at;
  }
}
