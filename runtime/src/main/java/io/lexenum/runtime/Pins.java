package io.lexenum.runtime;

import java.util.TreeMap;

/** The offsets of the open checkpoints on one input. Only a stream needs to count them. */
final class Pins {
  private final TreeMap<Long, Integer> counts = new TreeMap<>();
  private final boolean counting;

  Pins(boolean counting) {
    this.counting = counting;
  }

  void add(long offset) {
    if (counting) {
      counts.put(offset, counts.getOrDefault(offset, 0) + 1);
    }
  }

  void remove(long offset) {
    Integer count = counts.remove(offset);
    if (count != null && count > 1) {
      counts.put(offset, count - 1);
    }
  }

  long lowest() {
    return counts.isEmpty() ? Long.MAX_VALUE : counts.firstKey();
  }
}
