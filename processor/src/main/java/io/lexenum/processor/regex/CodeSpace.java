package io.lexenum.processor.regex;

/** Evaluates a Unicode property over all code points while asking about a tenth of them. */
abstract class CodeSpace {
  private static final int PLANE = 0x10000;

  /** Blocks start at multiples of 16, and a block of ideographs has a gap only at its end. */
  private static final int ROW = 16;

  private final CodePointSet.Builder[] sets;
  private int runStart;
  private int runValue;

  /** For a property whose values are 0 to {@code values - 1}. */
  CodeSpace(int values) {
    sets = new CodePointSet.Builder[values];
    for (int i = 0; i < values; i++) {
      sets[i] = new CodePointSet.Builder();
    }
  }

  abstract int valueOf(int codePoint);

  /** The code points up to {@code last} that have each value. Call it once. */
  final CodePointSet[] partition(int last) {
    runValue = valueOf(0);
    if (last < 0x3400) {
      each(0, last + 1);
    } else {
      all();
    }
    sets[runValue].add(runStart, last);
    CodePointSet[] result = new CodePointSet[sets.length];
    for (int i = 0; i < sets.length; i++) {
      result[i] = sets[i].build();
    }
    return result;
  }

  private void all() {
    each(0, 0x3400);
    rows(0x3400, 0x4dc0); // ideographs
    each(0x4dc0, 0x4e00);
    rows(0x4e00, 0xa000); // ideographs
    each(0xa000, 0xac00);
    rows(0xac00, 0xd7b0); // Hangul syllables
    each(0xd7b0, 0xd800);
    rows(0xd800, 0xf900); // surrogates and private use
    each(0xf900, 2 * PLANE);
    rows(2 * PLANE, 4 * PLANE); // ideographs
    for (int start = 4 * PLANE; start <= Character.MAX_CODE_POINT; start += PLANE) {
      int used = start == 14 * PLANE ? 0x1000 : 0; // tags and variation selectors
      int type = Character.getType(start + used);
      if (type == Character.UNASSIGNED || type == Character.PRIVATE_USE) {
        each(start, start + used + 1);
        each(start + PLANE - 2, start + PLANE); // noncharacters
      } else {
        each(start, start + PLANE);
      }
    }
  }

  private void rows(int from, int to) {
    for (int row = from; row < to; row += ROW) {
      if (valueOf(row) != runValue || valueOf(row + ROW - 1) != runValue) {
        each(row, row + ROW);
      }
    }
  }

  private void each(int from, int to) {
    for (int codePoint = from; codePoint < to; codePoint++) {
      int value = valueOf(codePoint);
      if (value != runValue) {
        sets[runValue].add(runStart, codePoint - 1);
        runStart = codePoint;
        runValue = value;
      }
    }
  }
}
