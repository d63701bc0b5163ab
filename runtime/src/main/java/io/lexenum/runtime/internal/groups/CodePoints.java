package io.lexenum.runtime.internal.groups;

import io.lexenum.runtime.Words;
import io.lexenum.runtime.internal.input.Window;
import java.util.Arrays;

/** A set of code points, which can also pass over a run of its members in a window. */
final class CodePoints {
  /** Each range as its first member and the code point after its last. */
  private final int[] bounds;

  /** For each byte of a window, whether it surely belongs to a member. */
  private final boolean[] passes = new boolean[256];

  /** Whether it lacks so few visible characters that a run is scanned eight bytes at a time. */
  private final boolean isBroad;

  // What may end a run of a broad set: these two, all up to the blank, and perhaps all but ASCII.
  private final char oneStop;
  private final char otherStop;
  private final char lastBlankStop;
  private final long wideStops;

  final Starts starts = new Starts();

  CodePoints(int[] bounds) {
    this.bounds = bounds;
    int last = bounds.length - 1;
    boolean allWide =
        last > 0 && bounds[last - 1] <= 0x80 && bounds[last] > Character.MAX_CODE_POINT;
    Arrays.fill(passes, 0x80, 0x100, allWide);
    char[] visibleStops = new char[0x80];
    int stopCount = 0;
    char blankStop = 0;
    for (char c = 0; c < 0x80; c++) {
      passes[c] = search(c);
      if (passes[c]) {
        starts.add(c);
      } else if (c <= ' ') {
        blankStop = c;
      } else {
        visibleStops[stopCount++] = c;
      }
    }
    if (last > 0 && bounds[last] > 0x80) {
      starts.add(0x80);
    }
    isBroad = stopCount <= 2;
    oneStop = visibleStops[0];
    otherStop = visibleStops[1];
    lastBlankStop = blankStop;
    wideStops = allWide ? 0 : -1;
  }

  /** Gives false for a negative number, which stands for no code point. */
  boolean contains(int codePoint) {
    return codePoint >= 0 && (codePoint < 0x80 ? passes[codePoint] : search(codePoint));
  }

  private boolean search(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    return ((found >= 0 ? found + 1 : -found - 1) & 1) == 1;
  }

  /** Whether the code point at an index of a window is a member. */
  boolean containsAt(Window window, int at) {
    byte code = window.bytes[at];
    return passes[code & 0xff] || (code < 0 && search(window.codePointAt(window.base + at)));
  }

  /** The index after the members from one index on, which is at most {@code to}. */
  int skip(Window window, int from, int to) {
    byte[] bytes = window.bytes;
    for (int at = from; ; at = Words.after(bytes, at)) {
      at = isBroad ? skipWords(bytes, at, to) : skipBytes(bytes, at, to);
      if (at >= to || !containsAt(window, at)) {
        return Math.min(at, to);
      }
    }
  }

  // Each of these may stop early, at a member.

  private int skipBytes(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && passes[bytes[at] & 0xff]) {
      at++;
    }
    return at;
  }

  private int skipWords(byte[] bytes, int from, int to) {
    int at = from;
    do {
      long word = Words.at(bytes, at);
      long low = Words.low(word);
      long ascii =
          Words.is(low, oneStop) | Words.is(low, otherStop) | Words.upTo(low, lastBlankStop);
      long stops = Words.stops(word, ascii, wideStops);
      if (stops != 0) {
        return at + Words.first(stops);
      }
      at += Long.BYTES;
    } while (at < to);
    return to;
  }
}
