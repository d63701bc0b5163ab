package io.lexenum.runtime;

import io.lexenum.runtime.internal.input.WordAccess;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: finds the keyword that a scanned word spells.
 *
 * <p>A word's key is its first seven bytes and its length, and a hash of that leads to one slot.
 * Comparing the keys settles it, along with the last eight bytes of a longer word. If the slot is
 * shared, the word is looked for in a second hash table, by its whole text. So any multiplier gives
 * right answers, and loading never searches for one.
 *
 * <p>Generated code keeps {@link #hash()} and {@link #kinds()} in constants of its own and passes
 * them back. The JIT then knows their lengths, and drops the bounds checks and the shifts.
 *
 * @param <K> the token enum
 */
public final class Keywords<K extends Enum<K>> {
  private static final long ANY_MULTIPLIER = 0x9e3779b97f4a7c15L;

  /** How many bytes of a word are in its key. */
  private static final int KEY_BYTES = 7;

  /** In place of a key: several keywords have this slot, or a very long one has. */
  private static final long SHARED = -1;

  /** Each word and its ordinal, each followed by a space. */
  private final byte[] text;

  // For each word.
  private final int[] starts;
  private final int[] lengths;
  private final K[] kindsByWord;

  /** The key of each slot, and last the multiplier. */
  private final long[] hash;

  private final K[] kindsBySlot;

  /** By slot, the last eight bytes of a keyword that is longer than its key. */
  private final long[] tails;

  /** The words of shared slots, open-addressed: a number plus one, or 0 for a free place. */
  private volatile int @Nullable [] words;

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
    hash = new long[kindsBySlot.length + 1];
    hash[kindsBySlot.length] = multiplier;
    tails = new long[kindsBySlot.length];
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
    long key = key(WordAccess.read(text, starts[word]), lengths[word]);
    int slot = slot(hash, key);
    hash[slot] = hash[slot] == 0 && lengths[word] <= KEY_BYTES + Long.BYTES ? key : SHARED;
    tails[slot] = WordAccess.read(text, starts[word] + Math.max(0, lengths[word] - Long.BYTES));
    kindsBySlot[slot] = kindsByWord[word];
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
    int length = end - start;
    long key = key(read(ignoreCase, bytes, start), length);
    int slot = slot(constantHash, key);
    long known = constantHash[slot];
    K kind = constantKinds[slot];
    // Whether a word is a keyword is hard to predict, so that choice comes last, where it needs no
    // branch. This one is taken for a word that is longer than the key and agrees with it.
    if (((known ^ key) | ~((KEY_BYTES - length) >> 31)) == 0) {
      known ^= (tails[slot] ^ read(ignoreCase, bytes, end - Long.BYTES)) | (length >>> 8);
    }
    if (known != SHARED) {
      return known == key ? kind : otherwise;
    }
    return search(ignoreCase, bytes, start, end, otherwise);
  }

  /**
   * Looks in the second table, which is made on first need. Two threads may both make it.
   *
   * <p>Keep this one method. At over 325 bytes HotSpot never inlines it, and so the scan of a word
   * stays small. A test watches the size.
   */
  private K search(boolean ignoreCase, byte[] bytes, int start, int end, K otherwise) {
    int[] table = words;
    if (table == null) {
      table = new int[8 * Integer.highestOneBit(starts.length)];
      for (int word = 0; word < starts.length; word++) {
        long key = key(read(false, text, starts[word]), lengths[word]);
        int tail = starts[word] + Math.max(0, lengths[word] - Long.BYTES);
        int place = home(table, key, piece(false, text, tail, lengths[word]));
        while (table[place] != 0) {
          place = (place + 1) & (table.length - 1);
        }
        table[place] = hash[slot(hash, key)] == SHARED ? word + 1 : 0;
      }
      words = table;
    }
    int length = end - start;
    long key = key(read(ignoreCase, bytes, start), length);
    long last = piece(ignoreCase, bytes, start + Math.max(0, length - Long.BYTES), length);
    int place = home(table, key, last);
    for (int word, at = 0; (word = table[place] - 1) >= 0; ) {
      if (lengths[word] != length
          || piece(ignoreCase, bytes, start + at, length - at)
              != piece(false, text, starts[word] + at, length - at)) {
        place = (place + 1) & (table.length - 1);
        at = 0;
      } else if ((at += Long.BYTES) >= length) {
        return kindsByWord[word];
      }
    }
    return otherwise;
  }

  /** Words with one key mostly differ in their last eight bytes. */
  private static int home(int[] table, long key, long last) {
    long mixed = (key * ANY_MULTIPLIER + last) * ANY_MULTIPLIER;
    return (int) (mixed >>> (Long.numberOfLeadingZeros(table.length) + 1));
  }

  /** Eight bytes, or as many as are left. */
  private static long piece(boolean ignoreCase, byte[] bytes, int at, int left) {
    return read(ignoreCase, bytes, at) << (-8 * Math.min(left, Long.BYTES));
  }

  /** Eight bytes, perhaps with the ASCII letters lowered. A byte that is not ASCII stays so. */
  private static long read(boolean ignoreCase, byte[] bytes, int at) {
    long word = WordAccess.read(bytes, at);
    return ignoreCase ? word | (Words.in(word, 'A', 'Z') & 0x8080808080808080L) >>> 2 : word;
  }

  // The processor has a copy of these two formulas, with which it chooses the multiplier.

  /** No key is zero. A length past 255 spills into the text, which {@link #find} allows for. */
  private static long key(long firstBytes, int length) {
    return firstBytes << (-8 * Math.min(length, KEY_BYTES)) | length;
  }

  /** The top bits of a product, which depend on every bit of the key. */
  private static int slot(long[] table, long key) {
    int slots = table.length - 1;
    return (int) ((key * table[slots]) >>> (Long.numberOfLeadingZeros(slots) + 1)) & (slots - 1);
  }
}
