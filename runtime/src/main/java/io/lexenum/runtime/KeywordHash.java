package io.lexenum.runtime;

/**
 * Maps a word to its slot in a table of keywords. The processor has a copy of these formulas, with
 * which it chooses a multiplier that gives most keywords a slot of their own.
 *
 * <p>The table is one array: the key of each slot, and last the multiplier.
 */
final class KeywordHash {
  /** How many bytes of a word are in its key. */
  static final int KEY_BYTES = 7;

  /** In place of a key: several keywords have this slot, so their texts must be compared. */
  static final long SHARED = -1;

  private KeywordHash() {}

  /**
   * The first seven bytes of a word, and its length. No key is zero. A length past 255 spills into
   * the text, which does no harm, since such a word is compared in full.
   */
  static long key(long firstBytes, int length) {
    return firstBytes << (-8 * Math.min(length, KEY_BYTES)) | length;
  }

  /** The top bits of a product, which depend on every bit of the key. */
  static int slot(long[] table, long key) {
    int slots = table.length - 1;
    return (int) ((key * table[slots]) >>> (Long.numberOfLeadingZeros(slots) + 1)) & (slots - 1);
  }
}
