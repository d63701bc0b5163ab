package io.lexenum.runtime;

/** The checks of arguments that lexers, indenters and cursors share. */
final class Checks {
  private Checks() {}

  static int distance(int distance) {
    if (distance < 0) {
      throw new IllegalArgumentException("Negative distance: " + distance);
    }
    return distance;
  }

  static int range(int from, int to, int length) {
    if (from < 0 || from > to || to > length) {
      throw new IndexOutOfBoundsException(
          "Range [" + from + ", " + to + ") is not within a length of " + length);
    }
    return from;
  }

  static void position(int line, int column) {
    if (line < 1 || column < 1) {
      throw new IllegalArgumentException(
          "Lines and columns count from 1, but this is line " + line + ", column " + column);
    }
  }
}
