package io.lexenum.runtime;

import io.lexenum.runtime.internal.automaton.Packed;
import java.util.Arrays;

/** For the generated code of formats 1 and 2: a set of code points. */
public final class CharSet {
  /** Each range as its first member and the code point after its last. */
  private final int[] bounds;

  /** One bit for each code point below U+10000. */
  private final long[] basicPlane = new long[1024];

  /**
   * Unpacks a set.
   *
   * @param packed the ranges, as the processor wrote them
   */
  public CharSet(String... packed) {
    bounds = new Packed(packed).nextRisingArray();
    for (int i = 0; i < bounds.length; i += 2) {
      int end = Math.min(bounds[i + 1], 0x10000);
      for (int c = bounds[i]; c < end; c = (c | 63) + 1) {
        basicPlane[c >> 6] |= (-1L << c) & (end > (c | 63) ? -1L : ~(-1L << end));
      }
    }
  }

  /**
   * Makes a table for a set of ASCII characters, and of the codes that stand for other ones.
   *
   * @param ranges the first and the last character of each range
   * @return for each of the 256 bytes, whether it is in the set
   */
  public static boolean[] ascii(String ranges) {
    return AbstractScanner.byteSet(ranges);
  }

  /**
   * Tests a code point.
   *
   * @param codePoint a code point, or a negative number, which is in no set
   * @return whether it is a member
   */
  public boolean contains(int codePoint) {
    return codePoint >>> 16 == 0
        ? (basicPlane[codePoint >> 6] >>> codePoint & 1) != 0
        : search(codePoint);
  }

  private boolean search(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    return ((found >= 0 ? found + 1 : -found - 1) & 1) == 1;
  }
}
