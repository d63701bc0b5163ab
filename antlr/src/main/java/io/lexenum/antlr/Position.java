package io.lexenum.antlr;

/** A place as ANTLR counts: in code points, with columns from 0, and lines that end only at \n. */
final class Position {
  int index;
  int line = 1;
  int column;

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
