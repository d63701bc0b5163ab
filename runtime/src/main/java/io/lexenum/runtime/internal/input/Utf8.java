package io.lexenum.runtime.internal.input;

import static io.lexenum.runtime.internal.input.Masks.TOPS;
import static io.lexenum.runtime.internal.input.Window.END;

import io.lexenum.runtime.Words;

/**
 * Decodes UTF-8. Malformed input comes in the pieces that Unicode calls maximal subparts: the
 * longest beginning of a valid sequence, or else one byte.
 */
final class Utf8 {
  /** After so many bytes it is worth asking whether the text has gone back to ASCII. */
  private static final int STRETCH = 512;

  private static final long ONES = 0x0101010101010101L;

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

  /** Replaces some 64 bytes of UTF-8 by their codes, and gives the index after them. */
  static int translate(byte[] bytes, int from, int to, CodeTable table) {
    int at = table.soleCode == 0 ? from : check(bytes, from, to, table.soleCode);
    return at >= Math.min(to, from + Masks.BYTES) ? at : decodeBlock(bytes, at, to, table);
  }

  /**
   * Where all that is not ASCII has one code, UTF-8 only needs checking, eight bytes a step. It
   * stops before whatever takes a closer look: four bytes, or a lead of C0, C1, E0, E1 or ED.
   */
  private static int check(byte[] bytes, int from, int to, byte code) {
    long owed = 0; // The first bytes of a word that must go on from the word before.
    long last = 0;
    int at = from;
    for (; at <= to - Long.BYTES && (at < from + Masks.BYTES || owed != 0); at += Long.BYTES) {
      long word = WordAccess.read(bytes, at);
      long tops = word & TOPS;
      long leads = tops & (word << 1);
      long threes = leads & (word << 2);
      long misplaced = tops ^ leads ^ (leads << 8 | threes << 16 | owed);
      long unusual =
          (leads & (TOPS - (word & (0x1e * ONES))))
              | (threes & ((word << 3) | (TOPS - ((word & (0x0f * ONES)) ^ (0x0d * ONES)))));
      if ((misplaced | unusual) != 0) {
        break;
      }
      long codes = (leads >>> 7) * (code & 0x7f);
      WordAccess.write(bytes, at, (word & ~(tops - (tops >>> 7))) | codes);
      owed = leads >>> 56 | threes >>> 48;
      last = word;
    }
    // A sequence that was only begun is put back.
    for (boolean begun = owed != 0; begun; last <<= 8) {
      begun = bytes[--at] == Codes.TRAIL;
      bytes[at] = (byte) (last >>> 56);
    }
    return at;
  }

  /** Going from bit to bit of a mask, it never has to guess where a word ends. */
  private static int decodeBlock(byte[] bytes, int from, int to, CodeTable table) {
    byte[] codes = table.basicPlane;
    byte[] pairs = table.bytePairs();
    long left = Masks.notAscii(bytes, from) & Masks.lowest(to - from);
    boolean dense = Long.bitCount(left) > Masks.BYTES / 2;
    int end = from;
    while (left != 0) {
      int at = from + Long.numberOfTrailingZeros(left);
      int word = (int) Words.at(bytes, at);
      left &= left - 1;
      if (isThreeBytes(word)) {
        int codePoint = (word & 0x0f) << 12 | (word >> 2 & 0xfc0) | (word >> 16 & 0x3f);
        bytes[at + 2] = Codes.TRAIL;
        bytes[at + 1] = Codes.TRAIL;
        bytes[at] = codes[codePoint & (codes.length - 1)];
        left &= left - 1;
        left &= left - 1;
        end = at + 3;
        continue;
      }
      byte pair = pairs[word & (pairs.length - 1)];
      if (pair == Codes.STOP || pair == Codes.TRAIL) {
        end = translateOne(bytes, at, to, table);
        left &= ~Masks.lowest(end - from);
      } else if (dense) {
        return translatePairs(bytes, at, Math.min(to, at + STRETCH), pairs);
      } else {
        bytes[at + 1] = Codes.TRAIL;
        bytes[at] = pair;
        left &= left - 1;
        end = at + 2;
      }
    }
    return Math.max(end, from + Masks.BYTES);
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
