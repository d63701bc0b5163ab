package io.lexenum.processor.codegen.pack;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * How the runtime's {@code Keywords} is to spread some words over its slots. The choice matters
 * only for speed: words that share a slot are told apart by a second look-up.
 *
 * @param slots a power of two
 */
public record KeywordHash(long multiplier, int slots) {
  private static final int KEY_BYTES = 7;
  private static final int MAX_ATTEMPTS = 500;

  /** Bounds the search on large tables, in keys hashed. */
  private static final int MAX_WORK = 60_000;

  /** The best of a bounded number of multipliers. */
  public static KeywordHash choose(Collection<String> words) {
    long[] keys = distinctKeys(words);
    // With n * n / 6 slots, one multiplier in twenty gives every key a slot of its own. A large
    // table gets fewer, to stay in the processor's cache.
    long roomy = 2 * Long.highestOneBit(1 + (long) keys.length * keys.length / 6);
    int slots = (int) Math.min(roomy, Math.max(4096, 8 * Integer.highestOneBit(keys.length)));
    int attempts = Math.min(MAX_ATTEMPTS, 1 + MAX_WORK / keys.length);
    boolean[] taken = new boolean[slots];
    long multiplier = 0x9e3779b97f4a7c15L;
    long best = multiplier;
    int fewest = Integer.MAX_VALUE;
    for (int attempt = 0; attempt < attempts && fewest > 0; attempt++) {
      int collisions = collisions(keys, multiplier, taken);
      if (collisions < fewest) {
        fewest = collisions;
        best = multiplier;
      }
      multiplier = multiplier * 0xd1342543de82ef95L + 2;
    }
    return new KeywordHash(best, slots);
  }

  private static int collisions(long[] keys, long multiplier, boolean[] taken) {
    Arrays.fill(taken, false);
    int shift = Long.numberOfLeadingZeros(taken.length) + 1;
    int collisions = 0;
    for (long key : keys) {
      int slot = (int) ((key * multiplier) >>> shift);
      collisions += taken[slot] ? 1 : 0;
      taken[slot] = true;
    }
    return collisions;
  }

  /** A key is a word's first seven bytes, as high as they go, and its length. */
  private static long[] distinctKeys(Collection<String> words) {
    Set<Long> seen = new HashSet<>();
    long[] keys = new long[words.size()];
    for (String word : words) {
      long key = 0;
      for (int i = 0; i < Math.min(word.length(), KEY_BYTES); i++) {
        key = key >>> 8 | (long) word.charAt(i) << 56;
      }
      if (seen.add(key | word.length())) {
        keys[seen.size() - 1] = key | word.length();
      }
    }
    return Arrays.copyOf(keys, seen.size());
  }
}
