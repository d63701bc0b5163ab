package io.lexenum.antlr;

/** A place as ANTLR counts: in code points, with columns from 0, and lines that end only at \n. */
final class Position {
  int index;
  int line = 1;
  int column;

  /** The place that is reached from here over a range of text. This one stays. */
  Position after(String text, int from, int to) {
    Position next = new Position();
    next.index = index;
    next.line = line;
    next.column = column;
    next.passOver(text, from, to);
    return next;
  }

  void passOver(String text, int from, int to) {
    for (int at = from; at < to; ) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      index++;
      column++;
      if (codePoint == '\n') {
        line++;
        column = 0;
      }
    }
  }
}
