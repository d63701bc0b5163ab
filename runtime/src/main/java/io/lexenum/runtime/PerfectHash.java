package io.lexenum.runtime;

/**
 * A hash table without collisions, in one array: the key of each slot, a multiplier, and for a
 * large table a displacement for each bucket of keys (Belazzougui and others, "Hash, displace, and
 * compress"). The array's length tells where each part is. No key is zero.
 */
final class PerfectHash {
  /** Up to this many slots, a table is made sparse enough to need no displacements. */
  private static final int MAX_SPARSE_SLOTS = 1024;

  private static final int SPARSE_ATTEMPTS = 500;

  private PerfectHash() {}

  static long[] of(long[] keys) {
    // With n * n / 6 slots, one multiplier in twenty gives no collision.
    long sparseSlots = 2 * Long.highestOneBit(1 + (long) keys.length * keys.length / 6);
    int denseSlots = 4 * Integer.highestOneBit(keys.length);
    long multiplier = 0x9e3779b97f4a7c15L;
    for (int attempt = 0; ; attempt++) {
      boolean sparse = sparseSlots <= MAX_SPARSE_SLOTS && attempt < SPARSE_ATTEMPTS;
      long[] table = new long[1 + (sparse ? (int) sparseSlots : denseSlots + denseSlots / 2)];
      table[slots(table)] = multiplier;
      if (sparse ? placeSparse(table, keys) : placeDense(table, keys)) {
        return table;
      }
      multiplier = multiplier * 0xd1342543de82ef95L + 2;
    }
  }

  static int slots(long[] table) {
    return Integer.highestOneBit(table.length - 1);
  }

  /** The only slot that can hold a key. */
  static int slot(long[] table, long key) {
    int slots = slots(table);
    if (table.length == slots + 1) {
      return (int) ((key * table[slots]) >>> (Long.numberOfLeadingZeros(slots) + 1)) & (slots - 1);
    }
    long hash = mix(table, key);
    return (int) (hash >>> 44 ^ table[displacementIndex(table, hash)]) & (slots - 1);
  }

  private static long mix(long[] table, long key) {
    return (key ^ key >>> 32) * table[slots(table)];
  }

  private static int displacementIndex(long[] table, long hash) {
    return slots(table) + 1 + ((int) (hash >>> 25) & (slots(table) / 2 - 1));
  }

  private static boolean placeSparse(long[] table, long[] keys) {
    for (long key : keys) {
      int slot = slot(table, key);
      if (table[slot] != 0) {
        return false;
      }
      table[slot] = key;
    }
    return true;
  }

  private static boolean placeDense(long[] table, long[] keys) {
    // Linked lists of the keys in each bucket, counting from 1.
    int[] first = new int[table.length];
    int[] next = new int[keys.length + 1];
    for (int i = 1; i <= keys.length; i++) {
      int bucket = displacementIndex(table, mix(table, keys[i - 1]));
      next[i] = first[bucket];
      first[bucket] = i;
    }
    for (int bucket = slots(table) + 1; bucket < table.length; bucket++) {
      while (!placeBucket(table, keys, first[bucket], next)) {
        if (++table[bucket] == slots(table)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean placeBucket(long[] table, long[] keys, int first, int[] next) {
    for (int i = first; i != 0; i = next[i]) {
      int slot = slot(table, keys[i - 1]);
      if (table[slot] != 0) {
        for (int placed = first; placed != i; placed = next[placed]) {
          table[slot(table, keys[placed - 1])] = 0;
        }
        return false;
      }
      table[slot] = keys[i - 1];
    }
    return true;
  }
}
