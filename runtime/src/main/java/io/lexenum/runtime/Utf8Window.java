package io.lexenum.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A window on UTF-8. Malformed input comes in the pieces that Unicode calls maximal subparts: the
 * longest beginning of a valid sequence, or else one byte.
 */
final class Utf8Window extends Window {
  /** Up to this many bytes, decoding here is quicker than setting up the JDK's decoder. */
  private static final int SHORT_TEXT = 48;

  private final char[] decoded = new char[SHORT_TEXT];
  private final byte[] array;
  private final @Nullable InputStream stream;

  private Utf8Window(byte[] array, @Nullable InputStream stream) {
    this.array = array;
    this.stream = stream;
  }

  // The factories return the supertype, so that verifying a caller does not load this class.
  static Window of(byte[] array, int from, int to) {
    Window window = new Utf8Window(array, null);
    window.open(from, to);
    return window;
  }

  static Window of(InputStream stream) {
    Window window = new Utf8Window(new byte[0], stream);
    window.open(0, -1);
    return window;
  }

  @Override
  int read(int at, int count) throws IOException {
    if (stream != null) {
      return stream.read(bytes, at, count);
    }
    System.arraycopy(array, (int) base + at, bytes, at, count);
    return count;
  }

  @Override
  int incompleteUnits(int end) {
    int lead = leadBefore(end);
    boolean cutShort =
        lead >= 0 && isLead(bytes[lead] & 0xff) && decode(lead) == END - (end - lead);
    return cutShort ? end - lead : 0;
  }

  /** The start of the sequence that ends at an index, if it is a sequence. */
  private int leadBefore(int end) {
    int lead = end - 1;
    while (lead > 0 && end - lead < 4 && isContinuation(bytes[lead])) {
      lead--;
    }
    return lead;
  }

  private static boolean isLead(int b) {
    return b >= 0xc2 && b <= 0xf4;
  }

  private static boolean isContinuation(byte b) {
    return b < -64;
  }

  @Override
  int codePointAt(int index) {
    int word = (int) Words.at(bytes, index);
    if (isTwoBytes(word)) {
      return ofTwoBytes(word);
    }
    return isThreeBytes(word) ? ofThreeBytes(word) : index >= limit ? END : decode(index);
  }

  /** Never reads past the limit, since the byte there is not a continuation. */
  private int decode(int index) {
    byte[] b = bytes;
    int lead = b[index] & 0xff;
    if (lead < 0x80) {
      return lead;
    }
    if (!isLead(lead) || !isContinuation(b[index + 1])) {
      return END - 1;
    }
    if (lead < 0xe0) {
      return (lead & 0x1f) << 6 | (b[index + 1] & 0x3f);
    }
    int high = (lead & 0x0f) << 6 | (b[index + 1] & 0x3f);
    if (lead < 0xf0) {
      boolean overlongOrSurrogate = high < 0x20 || high >> 5 == 0x1b;
      if (overlongOrSurrogate) {
        return END - 1;
      }
      return isContinuation(b[index + 2]) ? high << 6 | (b[index + 2] & 0x3f) : END - 2;
    }
    return decodeFourBytes(index, high);
  }

  private int decodeFourBytes(int index, int high) {
    boolean overlongOrTooLarge = high < 0x10 || high > 0x10f;
    if (overlongOrTooLarge) {
      return END - 1;
    }
    if (!isContinuation(bytes[index + 2])) {
      return END - 2;
    }
    if (!isContinuation(bytes[index + 3])) {
      return END - 3;
    }
    return high << 12 | (bytes[index + 2] & 0x3f) << 6 | (bytes[index + 3] & 0x3f);
  }

  @Override
  int wideCodePointBefore(int index) {
    int lead = leadBefore(index);
    int codePoint = decode(lead);
    return codePoint >= 0 && lead + width(codePoint) == index ? codePoint : 0xfffd;
  }

  @Override
  int wideWidth(int codePoint) {
    return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  @Override
  int skipWide(int index) {
    byte[] b = bytes;
    int at = index;
    while (true) {
      int word = (int) Words.at(b, at);
      if (isTwoBytes(word)) {
        at += 2;
      } else if (isThreeBytes(word)) {
        at += 3;
      } else if ((byte) word < 0 && decode(at) >= 0) {
        at += 4;
      } else {
        return at;
      }
    }
  }

  @Override
  int skipWide(int index, CharSet set) {
    byte[] b = bytes;
    long[] basicPlane = set.basicPlane;
    int at = index;
    while (true) {
      int word = (int) Words.at(b, at);
      if (isTwoBytes(word)) {
        if (!CharSet.has(basicPlane, ofTwoBytes(word))) {
          return at;
        }
        at += 2;
      } else if (isThreeBytes(word)) {
        if (!CharSet.has(basicPlane, ofThreeBytes(word))) {
          return at;
        }
        at += 3;
      } else {
        return (byte) word >= 0 ? at : skipSlowly(at, set);
      }
    }
  }

  /** Whether the low bytes of a word are a sequence of two that is not overlong. */
  private static boolean isTwoBytes(int word) {
    return (word & 0xc0e0) == 0x80c0 && (word & 0x1e) != 0;
  }

  /** Whether they are a sequence of three that is neither overlong nor a surrogate. */
  private static boolean isThreeBytes(int word) {
    int high = word & 0x200f;
    return (word & 0xc0c0f0) == 0x8080e0 && high != 0 && high != 0x200d;
  }

  private static int ofTwoBytes(int word) {
    return (word & 0x1f) << 6 | (word >> 8 & 0x3f);
  }

  private static int ofThreeBytes(int word) {
    return (word & 0x0f) << 12 | (word >> 2 & 0xfc0) | (word >> 16 & 0x3f);
  }

  @Override
  String text(int from, int to) {
    if (to - from > SHORT_TEXT) {
      return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }
    int at = from;
    long wide = Words.stops(Words.at(bytes, at), 0);
    while (wide == 0 && at + Long.BYTES < to) {
      at += Long.BYTES;
      wide = Words.stops(Words.at(bytes, at), 0);
    }
    return at + Words.first(wide) >= to
        ? new String(bytes, from, to - from, StandardCharsets.ISO_8859_1)
        : decodeShort(from, to);
  }

  private String decodeShort(int from, int to) {
    int count = 0;
    for (int at = from; at < to; ) {
      int c = bytes[at] >= 0 ? bytes[at] : codePointAt(at);
      at += width(c);
      count += Character.toChars(visible(c), decoded, count);
    }
    return new String(decoded, 0, count);
  }

  @Override
  Window duplicate() {
    return of(array, 0, (int) limitOffset());
  }
}
