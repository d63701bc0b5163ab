package io.lexenum.runtime;

import java.util.Arrays;

/**
 * For generated code: finds the keyword that a scanned word spells.
 *
 * <p>A word's key is its first seven bytes and its length. A perfect hash of the keys, by hash and
 * displace, leads to the one slot to compare with. Only a longer keyword needs a second look.
 *
 * @param <K> the token enum
 */
public final class Keywords<K extends Enum<K>> {
  private static final int KEY_BYTES = 7;

  private final boolean ignoreCase;

  /** In alphabetical order within each key. */
  private final String[] words;

  private final K[] kinds;
  private final long multiplier;
  private final int[] displacements;
  private final long[] keys;

  /** For each slot, the index of the first word with its key and the index after the last. */
  private final int[] spans;

  /**
   * Builds the table.
   *
   * @param constants the values of the enum
   * @param ignoreCase whether the words, given in lower case, match in any case
   * @param packed each word and its ordinal, each followed by a space, ordered by length and then
   *     alphabetically
   */
  public Keywords(K[] constants, boolean ignoreCase, String... packed) {
    this.ignoreCase = ignoreCase;
    String[] fields = String.join("", packed).split(" ", 0);
    words = new String[fields.length / 2];
    kinds = Arrays.copyOf(constants, words.length);
    long[] wordKeys = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = fields[2 * i];
      kinds[i] = constants[Integer.parseInt(fields[2 * i + 1])];
      wordKeys[i] = keyOf(words[i]);
    }
    keys = new long[4 * Integer.highestOneBit(words.length)];
    spans = new int[2 * keys.length];
    displacements = new int[keys.length / 2];
    long candidate = 0x9e3779b97f4a7c15L;
    while (!place(wordKeys, candidate)) {
      candidate = (candidate * 0xd1342543de82ef95L + 2) | 1;
    }
    multiplier = candidate;
  }

  private static long keyOf(String word) {
    long key = (long) word.length() << 56;
    for (int i = 0; i < Math.min(word.length(), KEY_BYTES); i++) {
      key |= (long) word.charAt(i) << (8 * i);
    }
    return key;
  }

  /** Tries to give every key a slot of its own, by finding a displacement for each bucket. */
  private boolean place(long[] wordKeys, long candidate) {
    Arrays.fill(keys, 0);
    int[] firstInBucket = new int[displacements.length];
    int[] nextInBucket = new int[wordKeys.length];
    Arrays.fill(firstInBucket, -1);
    for (int i = 0; i < wordKeys.length; i++) {
      if (i == 0 || wordKeys[i] != wordKeys[i - 1]) {
        int bucket = bucket(hash(wordKeys[i], candidate));
        nextInBucket[i] = firstInBucket[bucket];
        firstInBucket[bucket] = i;
      }
    }
    for (int bucket = 0; bucket < displacements.length; bucket++) {
      displacements[bucket] = 0;
      while (!placeBucket(wordKeys, candidate, firstInBucket[bucket], nextInBucket)) {
        if (++displacements[bucket] == keys.length) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean placeBucket(long[] wordKeys, long candidate, int first, int[] next) {
    for (int i = first; i >= 0; i = next[i]) {
      int slot = slot(hash(wordKeys[i], candidate));
      if (keys[slot] != 0) {
        for (int placed = first; placed != i; placed = next[placed]) {
          keys[slot(hash(wordKeys[placed], candidate))] = 0;
        }
        return false;
      }
      int end = i + 1;
      while (end < wordKeys.length && wordKeys[end] == wordKeys[i]) {
        end++;
      }
      keys[slot] = wordKeys[i];
      spans[2 * slot] = i;
      spans[2 * slot + 1] = end;
    }
    return true;
  }

  private static long hash(long key, long multiplier) {
    return (key ^ key >>> 32) * multiplier;
  }

  private int bucket(long hash) {
    return (int) (hash >>> 28) & (displacements.length - 1);
  }

  private int slot(long hash) {
    return ((int) (hash >>> 46) ^ displacements[bucket(hash)]) & (keys.length - 1);
  }

  K find(byte[] bytes, int start, int end, K otherwise) {
    int length = end - start;
    long word = Words.at(bytes, start);
    if (ignoreCase) {
      word = Words.toLowerCase(word);
    }
    long key = (word & ~(-1L << (8 * Math.min(length, KEY_BYTES)))) | (long) length << 56;
    int slot = slot(hash(key, multiplier));
    if (keys[slot] != key || length > 0xff) {
      return otherwise;
    }
    return length <= KEY_BYTES ? kinds[spans[2 * slot]] : findLong(bytes, start, slot, otherwise);
  }

  private K findLong(byte[] bytes, int start, int slot, K otherwise) {
    int low = spans[2 * slot];
    int high = spans[2 * slot + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = compareTail(bytes, start, words[middle]);
      if (order == 0) {
        return kinds[middle];
      } else if (order < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return otherwise;
  }

  private int compareTail(byte[] bytes, int start, String word) {
    for (int i = KEY_BYTES; i < word.length(); i++) {
      int c = bytes[start + i];
      int order = (ignoreCase && c >= 'A' && c <= 'Z' ? c | 0x20 : c) - word.charAt(i);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
