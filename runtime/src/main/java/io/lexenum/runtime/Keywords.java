package io.lexenum.runtime;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * For generated code: finds the keyword that a scanned word spells.
 *
 * <p>A word's key is its first seven bytes and its length, and a {@link PerfectHash} leads to the
 * one slot to compare it with. Only a longer keyword needs a second look.
 *
 * <p>Generated code keeps {@link #hash()} and {@link #kinds()} in constants of its own and passes
 * them back. The JIT then knows their lengths, and drops the bounds checks and the shifts.
 *
 * @param <K> the token enum
 */
public final class Keywords<K extends Enum<K>> {
  private static final int KEY_BYTES = 7;

  /** The words with one key are together, in alphabetical order. */
  private final byte[][] words;

  private final K[] kindsByWord;
  private final long[] hash;
  private final K[] kindsBySlot;

  /** For each slot, the index of the first word with its key and the index after the last. */
  private final int[] spans;

  /**
   * Builds the table.
   *
   * @param constants the values of the enum
   * @param packed each word and its ordinal, each followed by a space, ordered by length and then
   *     alphabetically. Caseless words are in lower case
   */
  public Keywords(K[] constants, String... packed) {
    String[] fields = String.join("", packed).split(" ", 0);
    words = new byte[fields.length / 2][];
    kindsByWord = Arrays.copyOf(constants, words.length);
    long[] keys = new long[words.length];
    int[] firstWords = new int[words.length + 1];
    int count = 0;
    for (int i = 0; i < words.length; i++) {
      words[i] = fields[2 * i].getBytes(StandardCharsets.ISO_8859_1);
      kindsByWord[i] = constants[Integer.parseInt(fields[2 * i + 1])];
      long key = key(Words.at(Arrays.copyOf(words[i], Long.BYTES), 0), words[i].length);
      if (count == 0 || keys[count - 1] != key) {
        keys[count++] = key;
      }
      firstWords[count] = i + 1;
    }
    hash = PerfectHash.of(Arrays.copyOf(keys, count));
    kindsBySlot = Arrays.copyOf(constants, PerfectHash.slots(hash));
    spans = new int[2 * kindsBySlot.length];
    for (int i = 0; i < count; i++) {
      int slot = PerfectHash.slot(hash, keys[i]);
      kindsBySlot[slot] = kindsByWord[firstWords[i]];
      spans[2 * slot] = firstWords[i];
      spans[2 * slot + 1] = firstWords[i + 1];
    }
  }

  /**
   * The hash table.
   *
   * @return an array that must not be changed
   */
  public long[] hash() {
    return hash;
  }

  /**
   * The constants by slot.
   *
   * @return an array that must not be changed
   */
  public K[] kinds() {
    return kindsBySlot;
  }

  /** A length past 255 spills into the text, which the second look makes up for. */
  private static long key(long word, int length) {
    return word << (-8 * Math.min(length, KEY_BYTES)) | length;
  }

  K find(
      long[] constantHash,
      K[] constantKinds,
      boolean ignoreCase,
      byte[] bytes,
      int start,
      int end,
      K otherwise) {
    long word = Words.at(bytes, start);
    long key = key(ignoreCase ? Words.toLowerCase(word) : word, end - start);
    int slot = PerfectHash.slot(constantHash, key);
    if (constantHash[slot] != key) {
      return otherwise;
    }
    if (end - start <= KEY_BYTES) {
      return constantKinds[slot];
    }
    int found = findLong(slot, ignoreCase, bytes, start, end - start);
    return found < 0 ? otherwise : kindsByWord[found];
  }

  /** A binary search in one loop, which the JIT keeps small enough to inline the caller. */
  private int findLong(int slot, boolean ignoreCase, byte[] bytes, int start, int length) {
    int low = spans[2 * slot];
    int high = spans[2 * slot + 1];
    int at = KEY_BYTES;
    while (low < high && words[low].length == length) {
      int middle = (low + high) >>> 1;
      int c = bytes[start + at];
      int order = (ignoreCase && c >= 'A' && c <= 'Z' ? c | 0x20 : c) - words[middle][at];
      if (order != 0) {
        low = order > 0 ? middle + 1 : low;
        high = order < 0 ? middle : high;
        at = KEY_BYTES;
      } else if (++at == length) {
        return middle;
      }
    }
    return -1;
  }
}
