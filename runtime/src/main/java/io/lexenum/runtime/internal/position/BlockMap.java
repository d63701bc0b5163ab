package io.lexenum.runtime.internal.position;

import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Masks;
import io.lexenum.runtime.internal.input.Window;

/**
 * Where the lines end in one block of input, and which units take a column. The line and column of
 * any unit are then a count of bits.
 *
 * <p>The block is in rows of 64 units. Each row has its masks, and the place of its first unit.
 */
final class BlockMap {
  static final int SIZE = 512;

  // The fields of a row.
  private static final int LINE = 0;
  private static final int COLUMN = 1;
  private static final int LINE_ENDS = 2;
  private static final int WIDTHS = 3;
  private static final int TABS = 4;
  private static final int FIELDS = 5;

  /** One more row stands for the place after the block, and another for looking past that. */
  private final long[] rows = new long[(SIZE / Masks.BYTES + 2) * FIELDS];

  private int tabWidth = 1;

  /** The offset of the first unit. */
  long start;

  /** The places from the start up to this many units on are known. It is -1 for none. */
  int length = -1;

  /** Maps units of a window. A carriage return among them must be able to see what follows it. */
  void map(Window view, long from, int count, long line, long column, ColumnRule rule) {
    start = from;
    length = count;
    tabWidth = rule.tabWidth;
    rows[LINE] = line;
    rows[COLUMN] = column;
    int index = (int) (from - view.base);
    for (int row = 0, done = 0; done < count; row += FIELDS, done += Masks.BYTES) {
      mapRow(row, view, index + done, rule);
      rows[row + FIELDS + LINE] = line(row, -1);
      rows[row + FIELDS + COLUMN] = column(row, -1);
    }
  }

  private void mapRow(int row, Window view, int index, ColumnRule rule) {
    byte[] bytes = view.bytes;
    long lineEnds = Masks.feedsIfPlain(bytes, index);
    long widths = -1;
    if (lineEnds == -1) {
      lineEnds = Masks.of('\n', bytes, index);
      // A carriage return ends a line only if no line feed follows.
      long beforeFeed = lineEnds >>> 1 | (bytes[index + Masks.BYTES] == '\n' ? Long.MIN_VALUE : 0);
      lineEnds |= Masks.of('\r', bytes, index) & ~beforeFeed;
      widths = widths(view, index, rule.utf16);
    }
    rows[row + LINE_ENDS] = lineEnds;
    rows[row + WIDTHS] = widths;
    rows[row + TABS] = tabWidth > 1 ? Masks.of('\t', bytes, index) : 0;
  }

  /** The units that take a column: the first of each code point, and for chars one more of some. */
  private static long widths(Window view, int index, boolean utf16) {
    long trails = Masks.of(Codes.TRAIL, view.bytes, index);
    if (!utf16 || !view.isUtf8()) {
      return utf16 ? -1 : ~trails;
    }
    // Four bytes are two chars, so the third trail in a row counts.
    long oneBack = trails << 1 | trailAt(view, index - 1);
    long twoBack = oneBack << 1 | trailAt(view, index - 2);
    return ~trails | (oneBack & twoBack);
  }

  private static long trailAt(Window view, int index) {
    return index >= 0 && view.bytes[index] == Codes.TRAIL ? 1 : 0;
  }

  boolean has(long offset) {
    return offset >= start && offset - start <= length;
  }

  long lineAt(long offset) {
    int unit = (int) (offset - start);
    return line((unit >>> 6) * FIELDS, ~(-1L << unit));
  }

  long columnAt(long offset) {
    int unit = (int) (offset - start);
    return column((unit >>> 6) * FIELDS, ~(-1L << unit));
  }

  /**
   * The furthest offset that is on the same line as this one, and a column further for each unit.
   */
  long plainEnd(long offset) {
    int unit = (int) (offset - start);
    int row = (unit >>> 6) * FIELDS;
    // The next 64 units, which reach into the next row. What lies past the length does not count.
    long odd = odd(row) >>> unit | odd(row + FIELDS) << 1 << ~unit;
    return offset + Math.min(Long.numberOfTrailingZeros(odd), length - unit);
  }

  private long odd(int row) {
    return rows[row + LINE_ENDS] | rows[row + TABS] | ~rows[row + WIDTHS];
  }

  /** The line after some first units of a row. */
  private long line(int row, long passed) {
    return rows[row + LINE] + Long.bitCount(rows[row + LINE_ENDS] & passed);
  }

  private long column(int row, long passed) {
    int afterLastEnd = Long.numberOfLeadingZeros(rows[row + LINE_ENDS] & passed);
    // All ones if no line ends among them. A branch on that would often be mispredicted.
    long sameLine = -(afterLastEnd >>> 6);
    long onLine = passed & (~(-1L >>> afterLastEnd) | sameLine);
    long column = 1 + ((rows[row + COLUMN] - 1) & sameLine);
    long counted = rows[row + WIDTHS] & onLine;
    return tabWidth == 1 ? column + Long.bitCount(counted) : withTabs(column, counted, row);
  }

  private long withTabs(long first, long units, int row) {
    long column = first;
    long left = units;
    for (long tabs = rows[row + TABS] & units; tabs != 0; tabs &= tabs - 1) {
      long before = (tabs - 1) & ~tabs;
      column += Long.bitCount(left & before);
      column += tabWidth - (column - 1) % tabWidth;
      left &= ~before << 1;
    }
    return column + Long.bitCount(left);
  }
}
