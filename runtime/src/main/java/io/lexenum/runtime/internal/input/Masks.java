package io.lexenum.runtime.internal.input;

import io.lexenum.runtime.Words;

/**
 * Questions about 64 bytes of a window at once. A mask has one bit for each byte, the first one
 * lowest. Working on masks needs no branch for each byte, which a processor could not predict.
 */
public final class Masks {
  public static final int BYTES = Long.SIZE;
  public static final long TOPS = 0x8080808080808080L;

  private Masks() {}

  /** The bits below a count from 0 to 64. */
  public static long lowest(int count) {
    return count >= BYTES ? -1 : ~(-1L << count);
  }

  /** The top bits of eight bytes, as the highest eight bits, after moving the mask down. */
  private static long append(long mask, long tops) {
    return (mask >>> 8) | (((tops & TOPS) * 0x0002040810204081L) & 0xff00000000000000L);
  }

  /** Where the first 64 bytes start that are not all ASCII, or else {@code to}. */
  static int skipAscii(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - BYTES; at += BYTES) {
      long bits = 0;
      for (int i = 0; i < BYTES; i += Long.BYTES) {
        bits |= Words.at(bytes, at + i);
      }
      if ((bits & TOPS) != 0) {
        return at;
      }
    }
    return at < to && (notAscii(bytes, at) & lowest(to - at)) != 0 ? at : to;
  }

  static long notAscii(byte[] bytes, int from) {
    long mask = 0;
    for (int i = 0; i < BYTES; i += Long.BYTES) {
      mask = append(mask, Words.at(bytes, from + i));
    }
    return mask;
  }

  /** The bytes that are an ASCII character, or one of the {@link Codes} past ASCII. */
  public static long of(int code, byte[] bytes, int from) {
    long mask = 0;
    for (int i = 0; i < BYTES; i += Long.BYTES) {
      mask = append(mask, find(code, Words.at(bytes, from + i)));
    }
    return mask;
  }

  /** As {@link Words#is}, but for any code, and its answers hold past a byte that is not ASCII. */
  public static long find(int code, long word) {
    return Words.is(Words.low(word), (char) (code & 0x7f)) & (code < 0 ? word : ~word);
  }

  /** The line feeds, or all ones if there is a carriage return or anything that is not ASCII. */
  public static long feedsIfPlain(byte[] bytes, int from) {
    long mask = 0;
    long others = 0;
    for (int i = 0; i < BYTES; i += Long.BYTES) {
      long word = Words.at(bytes, from + i);
      mask = append(mask, Words.is(word, '\n'));
      others |= word | Words.is(word, '\r');
    }
    return (others & TOPS) == 0 ? mask : -1;
  }
}
