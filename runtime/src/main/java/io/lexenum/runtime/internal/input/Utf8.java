package io.lexenum.runtime.internal.input;

import static io.lexenum.runtime.internal.input.Window.END;

import io.lexenum.runtime.Words;

/**
 * Decodes UTF-8. Malformed input comes in the pieces that Unicode calls maximal subparts: the
 * longest beginning of a valid sequence, or else one byte.
 */
final class Utf8 {
  /** After so many bytes it is worth asking whether the text has gone back to ASCII. */
  private static final int STRETCH = 512;

  private Utf8() {}

  static boolean isLead(byte b) {
    return b >= (byte) 0xc2 && b <= (byte) 0xf4;
  }

  static boolean isContinuation(byte b) {
    return b < (byte) 0xc0;
  }

  /** The code point at an index, or {@code END} less the length of a malformed piece. */
  static int decode(byte[] bytes, int at, int end) {
    int lead = bytes[at] & 0xff;
    if (lead < 0x80) {
      return lead;
    }
    if (!isLead(bytes[at]) || at + 1 == end || !isContinuation(bytes[at + 1])) {
      return END - 1;
    }
    int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    int value = (lead & (0x7f >> length)) << 6 | (bytes[at + 1] & 0x3f);
    boolean overlongOrSurrogate = length == 3 && (value < 0x20 || value >> 5 == 0x1b);
    boolean overlongOrTooLarge = length == 4 && (value < 0x10 || value > 0x10f);
    if (overlongOrSurrogate || overlongOrTooLarge) {
      return END - 1;
    }
    for (int i = 2; i < length; i++) {
      if (at + i == end || !isContinuation(bytes[at + i])) {
        return END - i;
      }
      value = value << 6 | (bytes[at + i] & 0x3f);
    }
    return value;
  }

  static int width(int codePoint) {
    if (codePoint < 0x80) {
      return codePoint < 0 ? END - codePoint : 1;
    }
    return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /**
   * Replaces UTF-8 by its codes, from the first byte of a code point that is not ASCII. Gives the
   * index after what it has done, which is at least that code point.
   */
  static int translate(byte[] bytes, int from, int to, CodeTable table) {
    int word = (int) Words.at(bytes, from);
    if (isThreeBytes(word)) {
      return translateTriples(bytes, from, table.basicPlane);
    }
    boolean twoPairs = (word & 0xc0e0c0e0) == 0x80c080c0 && isLead(bytes[from]);
    return twoPairs
        ? translatePairs(bytes, from, Math.min(to, from + STRETCH), table.bytePairs())
        : translateOne(bytes, from, to, table);
  }

  /** Chinese and Japanese have long runs of these. The byte at the window's limit ends the last. */
  private static int translateTriples(byte[] bytes, int from, byte[] codes) {
    int at = from;
    for (int word = (int) Words.at(bytes, at);
        isThreeBytes(word);
        word = (int) Words.at(bytes, at)) {
      int codePoint = (word & 0x0f) << 12 | (word >> 2 & 0xfc0) | (word >> 16 & 0x3f);
      bytes[at + 2] = Codes.TRAIL;
      bytes[at + 1] = Codes.TRAIL;
      bytes[at] = codes[codePoint & (codes.length - 1)];
      at += 3;
    }
    return at;
  }

  /**
   * Russian or Greek changes between one byte and two at every space. Looking up each byte with the
   * next needs no branch for that.
   */
  private static int translatePairs(byte[] bytes, int from, int to, byte[] pairs) {
    int at = from;
    for (int first = bytes[at] & 0xff; at < to; at++) {
      int second = bytes[at + 1] & 0xff;
      byte code = pairs[(second << 8 | first) & (pairs.length - 1)];
      if (code == Codes.STOP) {
        break;
      }
      bytes[at] = code;
      first = second;
    }
    boolean withinPair = bytes[at - 1] < 0 && bytes[at - 1] != Codes.TRAIL;
    if (withinPair) {
      bytes[at++] = Codes.TRAIL;
    }
    return at;
  }

  private static int translateOne(byte[] bytes, int at, int to, CodeTable table) {
    int codePoint = decode(bytes, at, to);
    int end = at + width(codePoint);
    bytes[at] = codePoint < 0 ? Codes.STOP : table.codeOf(codePoint);
    for (int i = at + 1; i < end; i++) {
      bytes[i] = Codes.TRAIL;
    }
    return end;
  }

  /**
   * Whether the low bytes of a word are a sequence of three that is neither overlong nor a
   * surrogate.
   */
  private static boolean isThreeBytes(int word) {
    int high = word & 0x200f;
    return (word & 0xc0c0f0) == 0x8080e0 && high != 0 && high != 0x200d;
  }
}
