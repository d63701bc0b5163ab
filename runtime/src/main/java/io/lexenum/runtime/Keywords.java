package io.lexenum.runtime;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * For generated code: finds the keyword that a scanned word spells.
 *
 * <p>A word's key is its first seven bytes and its length, and a hash of that leads to one slot.
 * Usually comparing the keys settles it. A longer word, or one whose slot is shared, is then looked
 * for by a binary search. So any multiplier gives right answers, and loading never searches for
 * one.
 *
 * <p>Generated code keeps {@link #hash()} and {@link #kinds()} in constants of its own and passes
 * them back. The JIT then knows their lengths, and drops the bounds checks and the shifts.
 *
 * @param <K> the token enum
 */
public final class Keywords<K extends Enum<K>> {
  private static final long ANY_MULTIPLIER = 0x9e3779b97f4a7c15L;

  /** Each word and its ordinal, each followed by a space. */
  private final byte[] text;

  // For each word, ordered by length and then alphabetically.
  private final int[] starts;
  private final int[] lengths;
  private final K[] kindsByWord;

  private final long[] hash;
  private final K[] kindsBySlot;

  /** For each slot, the index of its first word, and in the high half the index after its last. */
  private final long[] spans;

  /**
   * Builds a table for a lexer that names no multiplier.
   *
   * @param constants the values of the enum
   * @param packed each word and its ordinal, each followed by a space, ordered by length and then
   *     alphabetically. Caseless words are in lower case
   */
  public Keywords(K[] constants, String... packed) {
    this(constants, ANY_MULTIPLIER, 0, packed);
  }

  /**
   * Builds the table.
   *
   * @param constants the values of the enum
   * @param multiplier an odd number that spreads the words well
   * @param slots a power of two, or 0 to leave the choice to the runtime
   * @param packed the words, as for the other constructor
   */
  public Keywords(K[] constants, long multiplier, int slots, String... packed) {
    byte[] joined = String.join("", packed).getBytes(StandardCharsets.ISO_8859_1);
    text = Arrays.copyOf(joined, joined.length + Long.BYTES);
    int spaces = 0;
    for (byte b : joined) {
      spaces += b == ' ' ? 1 : 0;
    }
    int count = spaces / 2;
    starts = new int[count];
    lengths = new int[count];
    kindsByWord = Arrays.copyOf(constants, count);
    kindsBySlot = Arrays.copyOf(constants, slots > 0 ? slots : 32 * Integer.highestOneBit(count));
    spans = new long[kindsBySlot.length];
    hash = new long[kindsBySlot.length + 1];
    hash[kindsBySlot.length] = multiplier;
    for (int word = 0, at = 0; word < count; word++, at++) {
      starts[word] = at;
      while (text[at++] != ' ') {
        lengths[word]++;
      }
      int ordinal = 0;
      for (; text[at] != ' '; at++) {
        ordinal = 10 * ordinal + text[at] - '0';
      }
      kindsByWord[word] = constants[ordinal];
      enter(word);
    }
  }

  private void enter(int word) {
    long key = KeywordHash.key(Words.at(text, starts[word]), lengths[word]);
    int slot = KeywordHash.slot(hash, key);
    boolean free = hash[slot] == 0;
    hash[slot] = free || hash[slot] == key ? key : KeywordHash.SHARED;
    kindsBySlot[slot] = kindsByWord[word];
    spans[slot] = (word + 1L) << 32 | (free ? word : (int) spans[slot]);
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

  K find(
      long[] constantHash,
      K[] constantKinds,
      boolean ignoreCase,
      byte[] bytes,
      int start,
      int end,
      K otherwise) {
    long word = Words.at(bytes, start);
    long key = KeywordHash.key(ignoreCase ? Words.toLowerCase(word) : word, end - start);
    int slot = KeywordHash.slot(constantHash, key);
    long known = constantHash[slot];
    K kind = constantKinds[slot];
    // Whether a word is a keyword is hard to predict, so that choice is left to the last line of
    // the
    // block, where it needs no branch. These two tests are nearly always false.
    boolean longMatch = ((known ^ key) | ~((KeywordHash.KEY_BYTES - (end - start)) >> 31)) == 0;
    if (known != KeywordHash.SHARED && !longMatch) {
      return known == key ? kind : otherwise;
    }
    int found = search(slot, ignoreCase, bytes, start, end - start);
    return found < 0 ? otherwise : kindsByWord[found];
  }

  /** A binary search in one loop, which the JIT keeps small enough to inline the caller. */
  private int search(int slot, boolean ignoreCase, byte[] bytes, int start, int length) {
    int low = (int) spans[slot];
    int high = (int) (spans[slot] >> 32);
    int at = 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = length - lengths[middle];
      if (order == 0) {
        int c = bytes[start + at];
        order = (ignoreCase && c >= 'A' && c <= 'Z' ? c | 0x20 : c) - text[starts[middle] + at];
      }
      if (order != 0) {
        low = order > 0 ? middle + 1 : low;
        high = order < 0 ? middle : high;
        at = 0;
      } else if (++at == length) {
        return middle;
      }
    }
    return -1;
  }
}
