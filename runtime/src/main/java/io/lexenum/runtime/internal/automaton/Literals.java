package io.lexenum.runtime.internal.automaton;

import org.jspecify.annotations.Nullable;

/** The texts of the constants that have one literal and no other pattern. Immutable. */
public final class Literals {
  private final @Nullable String[] written;

  /** Those that match in one case only. */
  private final @Nullable String[] exact;

  /** Format 1 has none. */
  Literals(@Nullable Packed packed, int constantCount) {
    written = new String[constantCount];
    exact = new String[constantCount];
    for (int i = 0; packed != null && i < constantCount; i++) {
      int[] chars = packed.nextArray(0);
      if (chars.length > 0) {
        written[i] = new String(chars, 0, chars.length);
        exact[i] = packed.next() == 0 ? written[i] : null;
      }
    }
  }

  public @Nullable String writtenFor(int ordinal) {
    return written[ordinal];
  }

  /** What every ordinary match of a constant is, if that is known. Any higher number gives null. */
  public @Nullable String textOf(int ordinal) {
    return ordinal < exact.length ? exact[ordinal] : null;
  }
}
