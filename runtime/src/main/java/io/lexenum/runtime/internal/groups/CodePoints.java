package io.lexenum.runtime.internal.groups;

import io.lexenum.runtime.Words;
import java.util.Arrays;

/** A set of code points, which can also pass over a run of its members in a window. */
final class CodePoints {
  /** A set that lacks no more characters than this is scanned eight bytes at a time. */
  private static final int MAX_STOPS = 2;

  /** Each range as its first member and the code point after its last. */
  private final int[] bounds;

  /** For each byte of a window, whether it surely belongs to a member. */
  private final boolean[] passes = new boolean[256];

  /** The ASCII characters that end a run, if nothing else does and they are few. Else empty. */
  private final char[] stops;

  final Starts starts = new Starts();

  CodePoints(int[] bounds) {
    this.bounds = bounds;
    int last = bounds.length - 1;
    boolean allWide =
        last > 0 && bounds[last - 1] <= 0x80 && bounds[last] > Character.MAX_CODE_POINT;
    Arrays.fill(passes, 0x80, 0x100, allWide);
    char[] missing = new char[0x80];
    int missingCount = 0;
    for (char c = 0; c < 0x80; c++) {
      passes[c] = search(c);
      if (passes[c]) {
        starts.add(c);
      } else {
        missing[missingCount++] = c;
      }
    }
    if (last > 0 && bounds[last] > 0x80) {
      starts.add(0x80);
    }
    stops = Arrays.copyOf(missing, allWide && missingCount <= MAX_STOPS ? missingCount : 0);
  }

  /** Gives false for a negative number, which stands for no code point. */
  boolean contains(int codePoint) {
    return codePoint >= 0 && (codePoint < 0x80 ? passes[codePoint] : search(codePoint));
  }

  private boolean search(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    return ((found >= 0 ? found + 1 : -found - 1) & 1) == 1;
  }

  /** Whether a byte of a window tells, without decoding, that it belongs to a member. */
  boolean passes(byte code) {
    return passes[code & 0xff];
  }

  /** The index of the first byte that does not {@linkplain #passes pass}, or {@code to}. */
  int skip(byte[] bytes, int from, int to) {
    int at = from;
    if (stops.length == 0) {
      boolean[] table = passes;
      while (at < to && table[bytes[at] & 0xff]) {
        at++;
      }
      return at;
    }
    char one = stops[0];
    char other = stops[stops.length - 1];
    for (; at < to; at += 8) {
      long word = Words.at(bytes, at);
      long low = Words.low(word);
      long found = Words.stops(word, Words.is(low, one) | Words.is(low, other), 0);
      if (found != 0) {
        return Math.min(at + Words.first(found), to);
      }
    }
    return to;
  }
}
