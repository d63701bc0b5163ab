package io.lexenum.runtime.internal.position;

import io.lexenum.runtime.Words;
import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;

/** How columns are counted: in code points or in chars, and with tab stops. Immutable. */
public final class ColumnRule {
  public static final ColumnRule DEFAULT = new ColumnRule(false, 1);

  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

  private final boolean utf16;
  private final int tabWidth;

  private ColumnRule(boolean utf16, int tabWidth) {
    this.utf16 = utf16;
    this.tabWidth = tabWidth;
  }

  public ColumnRule withUtf16(boolean inChars) {
    return inChars == utf16 ? this : new ColumnRule(inChars, tabWidth);
  }

  public ColumnRule withTabWidth(int width) {
    return width == tabWidth ? this : new ColumnRule(utf16, width);
  }

  boolean hasTabStops() {
    return tabWidth > 1;
  }

  /** The column after the units between two indices, none of which breaks the line. */
  long advance(long column, Window window, int from, int to) {
    if (hasTabStops() || (utf16 && window.isUtf8())) {
      return advanceUnitByUnit(column, window, from, to);
    }
    return column + (to - from) - (utf16 ? 0 : countTrails(window.bytes, from, to));
  }

  private static int countTrails(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      long word = Words.at(bytes, at);
      // A trail is 0x80: its top bit is set, and no other.
      long trails = word & ~((word & LOW_BITS) + LOW_BITS) & ~LOW_BITS;
      count += Long.bitCount(to - at < Long.BYTES ? trails & ~(-1L << (8 * (to - at))) : trails);
    }
    return count;
  }

  private long advanceUnitByUnit(long start, Window window, int from, int to) {
    byte[] bytes = window.bytes;
    long column = start;
    for (int at = from; at < to; at++) {
      if (bytes[at] == '\t') {
        column += tabWidth - (column - 1) % tabWidth;
      } else if (bytes[at] != Codes.TRAIL || (utf16 && endsSurrogatePair(window, at))) {
        column++;
      }
    }
    return column;
  }

  /** Whether a trail is the second char of a pair, or the fourth byte of what would be one. */
  private static boolean endsSurrogatePair(Window window, int trail) {
    return !window.isUtf8()
        || (window.bytes[trail - 1] == Codes.TRAIL && window.bytes[trail - 2] == Codes.TRAIL);
  }
}
