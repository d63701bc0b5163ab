package io.lexenum.runtime;

import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.WordAccess;

/**
 * For generated code: tests on eight bytes at once.
 *
 * <p>A test gives its answer for each byte in that byte's top bit; the other bits mean nothing. The
 * answers hold up to the first byte that is not ASCII. A loop that goes on past such bytes tests
 * the {@link #low} bits instead.
 */
public final class Words {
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
    return WordAccess.read(bytes, pos);
  }

  /**
   * Tests for one character.
   *
   * @param word eight bytes
   * @param c an ASCII character
   * @return which bytes are that character
   */
  public static long is(long word, char c) {
    // A byte of the difference keeps its top bit only if nothing was taken from it.
    return TOPS - (word ^ copies(c));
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
    return (word + copies(0x80 - first)) & upTo(word, last);
  }

  /**
   * Tests for the lowest characters.
   *
   * @param word eight bytes
   * @param last an ASCII character
   * @return which bytes are that character or a lower one
   */
  public static long upTo(long word, char last) {
    return (TOPS | copies(last)) - word;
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
    return in(word | copies(0x20), first, last);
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
    return is(low(following), c) | following;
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
   * Clears the top bits, so that no test of one byte can spill into the next.
   *
   * @param word eight bytes
   * @return their seven low bits
   */
  public static long low(long word) {
    return word & ~TOPS;
  }

  /**
   * Tests for a range of the codes that stand for what is not ASCII.
   *
   * @param low a result of {@link #low}
   * @param first the lowest code of the range, from 0x80
   * @param last the highest
   * @return which bytes are in the range, if they are not ASCII
   */
  public static long codes(long low, int first, int last) {
    long upToLast = copies(last) - low;
    return first == 0x80 ? upToLast : upToLast & (low + copies(0x100 - first));
  }

  /**
   * Finds where a loop must stop that passes over more than ASCII.
   *
   * @param word eight bytes
   * @param ifAscii the bytes to stop at if they are ASCII
   * @param ifNot the bytes to stop at if they are not
   * @return zero if none of them is there
   */
  public static long stops(long word, long ifAscii, long ifNot) {
    return ((ifAscii & ~word) | (ifNot & word)) & TOPS;
  }

  /**
   * Passes over copies of one byte, as in indentation.
   *
   * @param bytes the buffer
   * @param pos the index of the first
   * @return the index of the first byte that differs
   */
  public static int afterRepeats(byte[] bytes, int pos) {
    long copies = 0x0101010101010101L * bytes[pos];
    for (int at = pos + 1; ; at += Long.BYTES) {
      long different = at(bytes, at) ^ copies;
      if (different != 0) {
        return at + first(different);
      }
    }
  }

  /**
   * Passes over one code point.
   *
   * @param bytes the buffer
   * @param pos the index of its first byte
   * @return the index after its last
   */
  public static int after(byte[] bytes, int pos) {
    int at = pos + 1;
    while (bytes[at] == Codes.TRAIL) {
      at++;
    }
    return at;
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

  /**
   * In two halves, since HotSpot 17 folds a product into a constant only if a double can hold it.
   */
  private static long copies(int oneByte) {
    long half = 0x01010101L * oneByte;
    return half << 32 | half;
  }
}
