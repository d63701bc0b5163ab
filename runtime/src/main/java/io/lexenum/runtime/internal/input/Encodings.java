package io.lexenum.runtime.internal.input;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about its charset. Each buffer holds them from index 0. */
final class Encodings {
  /** How many bytes are searched for signs of UTF-16 or UTF-32. */
  static final int SAMPLE = 256;

  private Encodings() {}

  /** The byte-order marks. That of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
  enum Mark {
    UTF_8("UTF-8", "\u00ef\u00bb\u00bf"),
    UTF_32LE("UTF-32LE", "\u00ff\u00fe\0\0"),
    UTF_32BE("UTF-32BE", "\0\0\u00fe\u00ff"),
    UTF_16LE("UTF-16LE", "\u00ff\u00fe"),
    UTF_16BE("UTF-16BE", "\u00fe\u00ff");

    final String charset;
    private final String bytes;

    Mark(String charset, String bytes) {
      this.charset = charset;
      this.bytes = bytes;
    }

    int length() {
      return bytes.length();
    }

    /** Whether the bytes read so far, which may be fewer than the mark's, fit it. */
    boolean fits(ByteBuffer head) {
      for (int i = 0; i < Math.min(length(), head.limit()); i++) {
        if ((head.get(i) & 0xff) != bytes.charAt(i)) {
          return false;
        }
      }
      return true;
    }
  }

  /** The index of the first zero byte before {@code end}, or -1. */
  static int firstZero(ByteBuffer bytes, int end) {
    for (int i = 0; i < Math.min(end, bytes.limit()); i++) {
      if (bytes.get(i) == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The form of UTF-16 or UTF-32 that bytes with a zero among them look like, if any. */
  static @Nullable String wideCharset(ByteBuffer head) {
    if (head.limit() >= 4) {
      boolean startsWithZeros = head.getShort(0) == 0;
      if (startsWithZeros != (head.getShort(2) == 0)) {
        return startsWithZeros ? "UTF-32BE" : "UTF-32LE";
      }
    }
    return isUtf16(head, 1) ? "UTF-16LE" : isUtf16(head, 0) ? "UTF-16BE" : null;
  }

  /**
   * Up to U+08FF, which takes in Latin, Greek, Cyrillic, Hebrew and Arabic, a unit's high byte is a
   * control character that text has no use for. The first two units, or most, must be like that.
   */
  private static boolean isUtf16(ByteBuffer head, int highIndex) {
    int units = Math.min(head.limit(), SAMPLE) / 2;
    int alphabetic = 0;
    for (int unit = 0; unit < units; unit++) {
      int high = head.get(2 * unit + highIndex) & 0xff;
      int low = head.get(2 * unit + 1 - highIndex);
      if (high <= 8 && low != 0) {
        alphabetic++;
      }
      if (unit == 1 && alphabetic == 2) {
        return true;
      }
    }
    return alphabetic > units / 2;
  }
}
