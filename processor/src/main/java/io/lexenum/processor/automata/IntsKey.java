package io.lexenum.processor.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of ints as the key of a map. */
final class IntsKey {
  final int[] values;
  private final int hash;

  IntsKey(int[] values) {
    this.values = values;
    int mixed = 0;
    for (int value : values) {
      // Subsets of nearby states collide badly under the usual multiplier of 31.
      mixed = Integer.rotateLeft((mixed + value + 1) * 0x9e3779b1, 13);
    }
    hash = mixed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntsKey key && hash == key.hash && Arrays.equals(values, key.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
