package io.lexenum.antlr;

/** A place as ANTLR counts: in code points, with columns from 0, and lines that end only at \n. */
final class Position {
  int index;
  int line = 1;
  int column;

  void copyFrom(Position other) {
    index = other.index;
    line = other.line;
    column = other.column;
  }

  /** Moves on by so many code points, none of which ends a line. */
  void advance(int codePoints) {
    index += codePoints;
    column += codePoints;
  }

  /** Moves past a line feed that comes after so many code points. */
  void endLineAfter(int codePoints) {
    index += codePoints + 1;
    line++;
    column = 0;
  }
}
