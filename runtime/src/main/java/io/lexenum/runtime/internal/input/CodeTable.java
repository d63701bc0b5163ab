package io.lexenum.runtime.internal.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gives each code point its class, and its {@link Codes code} in a window. */
public final class CodeTable {
  private static final int PAGE_BITS = 8;
  private static final int PAGE = 1 << PAGE_BITS;

  /** The code of each char. A high surrogate has {@link Codes#STOP}, and needs a closer look. */
  final byte[] basicPlane = new byte[0x10000];

  /**
   * The code of a byte of UTF-8, by that byte and the next as a little-endian number. It is {@link
   * Codes#STOP} where the two are not from well-formed code points of one or two bytes. It is made
   * when UTF-8 first needs it.
   */
  private volatile byte @Nullable [] bytePairs;

  /** The classes of 256 code points. Neighbouring pages within one class are one array. */
  private final int[][] pages = new int[(Character.MAX_CODE_POINT + 1) / PAGE][];

  private final byte[] codes;

  /** The code of all that is not ASCII, if no pattern tells that apart. Otherwise 0. */
  final byte soleCode;

  /**
   * Lays the table out.
   *
   * @param starts the first code point of each interval, rising from 0
   * @param classes the class of each interval
   * @param codes for each class, the code of its members that are not ASCII
   */
  public CodeTable(int[] starts, int[] classes, byte[] codes) {
    this.codes = codes;
    byte sole = codes[classes[classes.length - 1]];
    for (int i = 0; i < starts.length; i++) {
      int end = i + 1 < starts.length ? starts[i + 1] : Character.MAX_CODE_POINT + 1;
      enter(starts[i], end, classes[i]);
      sole = end <= 0x80 || codes[classes[i]] == sole ? sole : 0;
      if (starts[i] < basicPlane.length) {
        Arrays.fill(basicPlane, starts[i], Math.min(end, basicPlane.length), codes[classes[i]]);
      }
    }
    soleCode = sole;
    Arrays.fill(basicPlane, Character.MIN_HIGH_SURROGATE, Character.MIN_LOW_SURROGATE, Codes.STOP);
    for (int c = 0; c < 0x80; c++) {
      basicPlane[c] = (byte) c;
    }
  }

  private void enter(int from, int to, int type) {
    for (int at = from; at < to; ) {
      int page = at >> PAGE_BITS;
      int offset = at % PAGE;
      if (offset == 0) {
        pages[page] = new int[PAGE];
      }
      int count = Math.min(to - at, PAGE - offset);
      Arrays.fill(pages[page], offset, offset + count, type);
      if (count == PAGE) {
        Arrays.fill(pages, page, to >> PAGE_BITS, pages[page]);
        at = to - to % PAGE;
      } else {
        at += count;
      }
    }
  }

  byte[] bytePairs() {
    byte[] pairs = bytePairs;
    if (pairs == null) {
      pairs = new byte[0x10000];
      Arrays.fill(pairs, Codes.STOP);
      for (int first = 0; first < 0xc0; first++) {
        pairs[first] = first < 0x80 ? (byte) first : Codes.TRAIL;
      }
      for (int second = 1; second < 0x100; second++) {
        if (!Utf8.isContinuation((byte) second)) {
          System.arraycopy(pairs, 0, pairs, second << 8, 0x100);
        }
      }
      for (int c = 0x80; c < 0x800; c++) {
        pairs[0x80c0 | (c & 0x3f) << 8 | c >> 6] = basicPlane[c];
      }
      bytePairs = pairs;
    }
    return pairs;
  }

  public int classOf(int codePoint) {
    return pages[codePoint >> PAGE_BITS][codePoint & (PAGE - 1)];
  }

  /** For a code point that is not ASCII. */
  byte codeOf(int codePoint) {
    return codes[classOf(codePoint)];
  }
}
