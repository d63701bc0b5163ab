package io.lexenum.runtime.internal.input;

import java.util.TreeMap;

/** The offsets of the open checkpoints on a stream, from which its input must be kept. */
public final class Pins {
  private final TreeMap<Long, Integer> counts = new TreeMap<>();

  public void add(long offset) {
    counts.put(offset, counts.getOrDefault(offset, 0) + 1);
  }

  public void remove(long offset) {
    Integer count = counts.remove(offset);
    if (count != null && count > 1) {
      counts.put(offset, count - 1);
    }
  }

  public long lowest() {
    return counts.isEmpty() ? Long.MAX_VALUE : counts.firstKey();
  }
}
