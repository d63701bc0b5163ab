package io.lexenum.runtime.internal.groups;

/** The characters that something can start with. All that are not ASCII count as one. */
final class Starts {
  private long below64;
  private long from64;
  private boolean wide;

  void add(int codePoint) {
    if (codePoint < 64) {
      below64 |= 1L << codePoint;
    } else if (codePoint < 0x80) {
      from64 |= 1L << codePoint;
    } else {
      wide = true;
    }
  }

  /** Tells whether that added any. */
  boolean addAll(Starts other) {
    boolean grows =
        (other.below64 & ~below64) != 0 || (other.from64 & ~from64) != 0 || (other.wide && !wide);
    below64 |= other.below64;
    from64 |= other.from64;
    wide |= other.wide;
    return grows;
  }

  /** Takes a code point, or a byte of a window, which is negative if it is not ASCII. */
  boolean has(int c) {
    return (c & ~0x7f) != 0 ? wide : ((c < 64 ? below64 : from64) & 1L << c) != 0;
  }

  boolean overlaps(Starts other) {
    return (below64 & other.below64) != 0 || (from64 & other.from64) != 0 || (wide && other.wide);
  }
}
