package io.lexenum.runtime;

/** Shows input in a message: one line, cut to a sane width, with nothing that upsets a terminal. */
final class Excerpt {
  /** Code points shown on each side of the caret. */
  private static final int REACH = 50;

  private Excerpt() {}

  /** The line around an index of the window, and under it a caret. */
  static String around(Window window, int index) {
    int from = (int) Math.max(index - Window.HISTORY, Math.max(0, window.first - window.base));
    String before = window.text(Math.min(from, index), index);
    before = before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
    if (before.codePointCount(0, before.length()) > REACH) {
      before = "..." + before.substring(before.offsetByCodePoints(before.length(), -REACH));
    }
    int to = index;
    int count = 0;
    for (; count < REACH && !endsLine(window, to); count++) {
      to += window.width(window.codePointAt(to));
    }
    String after = window.text(index, to) + (endsLine(window, to) ? "" : "...");

    String lead = "  " + escape(before);
    StringBuilder excerpt = new StringBuilder(lead).append(escape(after)).append('\n');
    for (int i = 0; i < lead.length(); i = lead.offsetByCodePoints(i, 1)) {
      excerpt.append("  ", 0, cells(lead.codePointAt(i)));
    }
    return excerpt.append('^').toString();
  }

  private static boolean endsLine(Window window, int index) {
    return index >= window.limit || window.bytes[index] == '\n' || window.bytes[index] == '\r';
  }

  /** How wide a terminal most likely draws a code point. */
  private static int cells(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2e80 && c <= 0xa4cf)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xff01 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x1faff)
            || (c >= 0xf900 && c <= 0xfaff)
            || (c >= 0x20000 && c <= 0x3ffff);
    return wide ? 2 : 1;
  }

  /** Writes control and other invisible characters as Java escapes. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      int named = "\t\n\r".indexOf(c);
      if (named >= 0) {
        escaped.append('\\').append("tnr".charAt(named));
      } else if (isVisible(c)) {
        escaped.appendCodePoint(c);
      } else {
        for (char unit : Character.toChars(c)) {
          escaped.append(String.format("\\u%04X", (int) unit));
        }
      }
    }
    return escaped.toString();
  }

  static boolean isVisible(int codePoint) {
    int type = Character.getType(codePoint);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR;
  }
}
