package io.lexenum.runtime;

/**
 * For generated code: tests on eight bytes at once.
 *
 * <p>A test gives its answer for each byte in that byte's top bit; the other bits mean nothing. The
 * answers hold up to the first byte that is not ASCII, where every loop stops anyway.
 */
public final class Words {
  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = 0x8080808080808080L;

  private Words() {}

  /**
   * Reads a word.
   *
   * @param bytes the buffer
   * @param pos the index of the first of eight bytes
   * @return the bytes, the first one lowest
   */
  public static long at(byte[] bytes, int pos) {
    return LittleEndian.read(bytes, pos);
  }

  /**
   * Tests for one character.
   *
   * @param word eight bytes
   * @param c an ASCII character
   * @return which bytes are that character
   */
  public static long is(long word, char c) {
    return ~((word ^ (ONES * c)) + ~TOPS);
  }

  /**
   * Tests for a range.
   *
   * @param word eight bytes
   * @param first the lowest ASCII character of the range
   * @param last the highest
   * @return which bytes are in the range
   */
  public static long in(long word, char first, char last) {
    return (word + ONES * (0x80 - first)) & ~(word + ONES * (0x7f - last));
  }

  /**
   * Tests for the lowest characters.
   *
   * @param word eight bytes
   * @param last an ASCII character
   * @return which bytes are that character or a lower one
   */
  public static long upTo(long word, char last) {
    return ~(word + ONES * (0x7f - last));
  }

  /**
   * Tests for a range of letters in either case.
   *
   * @param word eight bytes
   * @param first the lowest letter of the range, in lower case
   * @param last the highest
   * @return which bytes are in the range
   */
  public static long inAnyCase(long word, char first, char last) {
    return in(word | (ONES * 0x20), first, last);
  }

  /**
   * Tests what follows each byte.
   *
   * @param bytes the buffer
   * @param pos the index of the first of eight bytes
   * @param c an ASCII character
   * @return which bytes come before that character, or before one that is not ASCII
   */
  public static long before(byte[] bytes, int pos, char c) {
    long following = at(bytes, pos + 1);
    return is(following, c) | following;
  }

  /**
   * Finds where a loop must stop.
   *
   * @param word eight bytes
   * @param answers the bytes to stop at
   * @return zero if none of them is there and all are ASCII
   */
  public static long stops(long word, long answers) {
    return (word | answers) & TOPS;
  }

  /**
   * Counts the bytes before the first stop.
   *
   * @param stops a result of {@link #stops}
   * @return from 0 to 8
   */
  public static int first(long stops) {
    return Long.numberOfTrailingZeros(stops) >>> 3;
  }

  /** As {@link #is}, but with only top bits set, and right past bytes that are not ASCII too. */
  static long exactly(long word, char c) {
    return is(word & ~TOPS, c) & ~word & TOPS;
  }

  /** Lowers the ASCII letters. A byte that is not ASCII stays so. */
  static long toLowerCase(long word) {
    return word | (in(word, 'A', 'Z') & TOPS) >>> 2;
  }
}
