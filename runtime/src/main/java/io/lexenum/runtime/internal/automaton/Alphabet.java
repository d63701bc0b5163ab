package io.lexenum.runtime.internal.automaton;

import io.lexenum.runtime.internal.input.CodeTable;
import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The classes of code points that no pattern tells apart. The table has a column for each. */
final class Alphabet {
  /** The number of classes. */
  final int size;

  /** The column of a trail, in which every state leads to itself. */
  final int trailColumn;

  /** The column of the codes that do not tell their class. Nothing is ever entered in it. */
  final int unknownColumn;

  /** The column of each of the 256 codes. */
  final int[] columns = new int[256];

  /** For each class, what lookbehind can tell about it. Context 0 is the start of input's. */
  final int[] contexts;

  /** Stands at the states, which follow the alphabet. */
  final Packed rest;

  private final int[] intervalStarts;
  private final int[] intervalClasses;
  private final byte[] codes;
  private volatile @Nullable CodeTable codeTable;

  Alphabet(Packed packed, int format) {
    intervalStarts = packed.nextRisingArray();
    intervalClasses = packed.nextArray(0);
    contexts = packed.nextArray(0);
    size = contexts.length;
    trailColumn = size;
    unknownColumn = size + 1;
    codes = new byte[size];
    Arrays.fill(columns, unknownColumn);
    for (int type = 0; type < size; type++) {
      codes[type] = format < 2 ? Codes.OTHER : (byte) (0xff - packed.next());
      columns[codes[type] & 0xff] = type;
    }
    columns[Codes.OTHER & 0xff] = unknownColumn;
    columns[Codes.TRAIL & 0xff] = trailColumn;
    for (int c = 0, interval = 0; c < 0x80; c++) {
      if (interval + 1 < intervalStarts.length && intervalStarts[interval + 1] == c) {
        interval++;
      }
      columns[c] = intervalClasses[interval];
    }
    rest = packed;
  }

  CodeTable codeTable() {
    CodeTable table = codeTable;
    if (table == null) {
      table = new CodeTable(intervalStarts, intervalClasses, codes);
      codeTable = table;
    }
    return table;
  }

  /** The column of the unit at an index before the limit. Malformed input counts as U+FFFD. */
  int columnAt(Window window, int index) {
    int column = columns[window.bytes[index] & 0xff];
    return column != unknownColumn
        ? column
        : codeTable().classOf(Window.visible(window.codePointAt(window.base + index)));
  }
}
