package io.lexenum.benchmarks.drivers;

/** The arithmetic of the checksums. The C scanner repeats it. */
public final class Checksum {
  private Checksum() {}

  /** Adds a token to the checksum of an input. */
  public static long add(long sum, int kind, long end) {
    return sum * 31 + (end << 10) + kind;
  }

  /** What a token's text and line add. */
  public static long detail(int textLength, int line) {
    return ((long) line << 40) + ((long) textLength << 24);
  }

  /** Adds an input to the checksum of a workload. */
  public static long join(long total, long sum) {
    return total * 1_000_003 + sum;
  }
}
