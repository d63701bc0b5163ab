package io.lexenum.processor.regex;

/** The flags in force at a place in a pattern, as bits of an int. */
final class Flags {
  /** The annotation's {@code ignoreCase}, which an inline {@code i} replaces. */
  static final int FOLD = 1;

  static final int CASE_INSENSITIVE = 1 << 1;
  static final int UNICODE_CASE = 1 << 2;
  static final int UNICODE_CLASSES = 1 << 3;
  static final int MULTILINE = 1 << 4;
  static final int DOT_ALL = 1 << 5;
  static final int UNIX_LINES = 1 << 6;
  static final int COMMENTS = 1 << 7;
  static final int CANONICAL = 1 << 8;

  private Flags() {}

  static int atStart(boolean ignoreCase) {
    return MULTILINE | (ignoreCase ? FOLD : 0);
  }

  /** The {@code (?..)} that turns some flags into others, or nothing if they are the same. */
  static String change(int from, int to) {
    StringBuilder on = new StringBuilder();
    StringBuilder off = new StringBuilder();
    for (char letter : "iUumsdx".toCharArray()) {
      // U sets and clears u too, and any i replaces ignoreCase.
      int own = letter == 'U' ? UNICODE_CLASSES : of(letter);
      int watched = letter == 'i' ? own | FOLD : letter == 'u' ? of('U') : own;
      if ((from & watched) != (to & watched)) {
        ((to & own) != 0 ? on : off).append(letter);
      }
    }
    // Whatever is said of U comes before what is said of u.
    boolean undoes = off.indexOf("U") >= 0;
    String clear = off.length() == 0 ? "" : "(?-" + off + ")";
    String set = on.length() == 0 ? "" : "(?" + on + ")";
    return undoes ? clear + set : set + clear;
  }

  /** The bits that a letter of {@code (?..)} stands for, or none. */
  static int of(int letter) {
    return switch (letter) {
      case 'i' -> CASE_INSENSITIVE;
      case 'u' -> UNICODE_CASE;
      case 'U' -> UNICODE_CLASSES | UNICODE_CASE;
      case 'm' -> MULTILINE;
      case 's' -> DOT_ALL;
      case 'd' -> UNIX_LINES;
      case 'x' -> COMMENTS;
      case 'c' -> CANONICAL;
      default -> 0;
    };
  }
}
