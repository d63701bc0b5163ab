package io.lexenum.runtime.internal.position;

import io.lexenum.runtime.internal.input.Window;

/** Shows input in a message: one line, cut to a sane width, with nothing that upsets a terminal. */
public final class Excerpt {
  /** Code points shown on each side of the caret. */
  private static final int REACH = 50;

  private Excerpt() {}

  /** The line around an offset, and under it a caret. */
  public static String around(Window window, long offset) {
    // Four units for each code point, and some more to tell that the line goes on.
    long from = Math.min(offset, Math.max(offset - 5 * REACH, window.knownStart()));
    String before = window.text(from, offset);
    before = before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
    if (before.codePointCount(0, before.length()) > REACH) {
      before = "..." + before.substring(before.offsetByCodePoints(before.length(), -REACH));
    }
    String after = start(window, offset, Long.MAX_VALUE, true);
    String lead = "  " + escape(before);
    StringBuilder excerpt = new StringBuilder(lead).append(escape(after)).append('\n');
    for (int i = 0; i < lead.length(); i = lead.offsetByCodePoints(i, 1)) {
      excerpt.append("  ", 0, cells(lead.codePointAt(i)));
    }
    return excerpt.append('^').toString();
  }

  /** The offset after the first code points of a token, for {@code keep}. */
  public static long afterCodePoints(Window window, long from, long to, int codePoints) {
    long at = from;
    int kept = 0;
    for (; kept < codePoints && at < to; kept++) {
      at += window.width(window.codePointAt(at));
    }
    if (kept != codePoints) {
      throw new IllegalArgumentException(
          "Cannot keep " + codePoints + " code points of " + quote(window, from, to));
    }
    return at;
  }

  /** A token's text in quotes, as Java would write it, and cut if it is long. */
  public static String quote(Window window, long from, long to) {
    return quote(start(window, from, to, false));
  }

  public static String quote(String text) {
    return '"' + escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** The first code points from an offset, and dots if there are more. */
  private static String start(Window window, long from, long to, boolean oneLine) {
    StringBuilder text = new StringBuilder();
    long at = from;
    for (int count = 0; at < to; count++) {
      int c = window.codePointAt(at);
      if (c == Window.END || (oneLine && (c == '\n' || c == '\r'))) {
        break;
      }
      if (count == REACH) {
        return text + "...";
      }
      text.appendCodePoint(Window.visible(c));
      at += window.width(c);
    }
    return text.toString();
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
  public static String escape(String text) {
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

  public static boolean isVisible(int codePoint) {
    int type = Character.getType(codePoint);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR;
  }
}
