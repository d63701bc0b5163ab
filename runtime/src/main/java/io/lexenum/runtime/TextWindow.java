package io.lexenum.runtime;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A window on UTF-16 text. It keeps the chars beside their bytes, index for index. */
final class TextWindow extends Window {
  /** From this many chars on, the JDK's vectorized encoder repays the cost of calling it. */
  private static final int BULK = 48;

  // The input is the reader, else the array, else the text.
  private CharSequence text = "";
  private char @Nullable [] array;
  private @Nullable Reader reader;

  private char[] chars = {};
  private @Nullable Narrower narrower;

  private TextWindow() {}

  // The factories return the supertype, so that verifying a caller does not load this class.
  static Window of(CharSequence text) {
    return new TextWindow().reopen(text);
  }

  static Window of(char[] array, int from, int to) {
    TextWindow window = new TextWindow();
    window.array = array;
    window.open(from, to);
    return window;
  }

  static Window of(Reader reader) {
    TextWindow window = new TextWindow();
    window.reader = reader;
    window.open(0, -1);
    return window;
  }

  @Override
  Window reopen(CharSequence newText) {
    open(0, newText.length());
    text = newText;
    array = null;
    reader = null;
    return this;
  }

  @Override
  int read(int at, int count) throws IOException {
    int read = reader == null ? copy((int) base + at, at, count) : reader.read(chars, at, count);
    int done = at;
    while (done < at + read) {
      if (at + read - done >= BULK) {
        if (narrower == null) {
          narrower = new Narrower(chars, bytes);
        }
        done = narrower.narrowLatin1(done, at + read);
      }
      done = narrowMixed(done, at + read);
    }
    return read;
  }

  private int copy(int from, int at, int count) {
    if (array != null) {
      System.arraycopy(array, from, chars, at, count);
    } else if (text instanceof String) {
      ((String) text).getChars(from, from + count, chars, at);
    } else if (text instanceof StringBuilder) {
      ((StringBuilder) text).getChars(from, from + count, chars, at);
    } else if (text instanceof CharBuffer) {
      ((CharBuffer) text).subSequence(from, from + count).get(chars, at, count);
    } else {
      for (int i = 0; i < count; i++) {
        chars[at + i] = text.charAt(from + i);
      }
    }
    return count;
  }

  /** Narrows block by block, until one holds only ASCII. Gives the index after it. */
  private int narrowMixed(int from, int to) {
    char[] source = chars;
    byte[] target = bytes;
    int at = from;
    int seen;
    do {
      seen = 0;
      for (int end = Math.min(at + BULK, to); at < end; at++) {
        int c = source[at];
        seen |= c;
        target[at] = (byte) (c | (0x7f - c) >> 31);
      }
    } while (seen > 0x7f);
    return at;
  }

  @Override
  void shift(int from, int count) {
    super.shift(from, count);
    System.arraycopy(chars, from, chars, 0, count);
  }

  @Override
  void resize(int length) {
    super.resize(length);
    chars = Arrays.copyOf(chars, length);
    narrower = null;
  }

  @Override
  int incompleteUnits(int end) {
    return end > 0 && Character.isHighSurrogate(chars[end - 1]) ? 1 : 0;
  }

  @Override
  int codePointAt(int index) {
    if (index >= limit) {
      return END;
    }
    char c = chars[index];
    return Character.isHighSurrogate(c) ? Character.codePointAt(chars, index, limit) : c;
  }

  @Override
  int wideCodePointBefore(int index) {
    return Character.codePointBefore(chars, index);
  }

  @Override
  int wideWidth(int codePoint) {
    return Character.charCount(codePoint);
  }

  @Override
  int skipWide(int index) {
    int at = index;
    while (at < limit && bytes[at] < 0) {
      at++;
    }
    return at;
  }

  @Override
  int skipWide(int index, CharSet set) {
    char[] units = chars;
    long[] basicPlane = set.basicPlane;
    int at = index;
    // The char at the limit is not input, but it is only read: the test of the limit comes after.
    for (char c = units[at];
        CharSet.has(basicPlane, c) && c < Character.MIN_SURROGATE && at != limit;
        c = units[at]) {
      at++;
    }
    return units[at] < Character.MIN_SURROGATE ? at : skipSlowly(at, set);
  }

  @Override
  String text(int from, int to) {
    return text instanceof String && reader == null && array == null
        ? ((String) text).substring((int) base + from, (int) base + to)
        : new String(chars, from, to - from);
  }

  @Override
  Window duplicate() {
    return array == null ? of(text) : of(array, 0, (int) limitOffset());
  }

  /** Copies chars to bytes with the Latin-1 encoder, which the JIT compiles to vector code. */
  private static final class Narrower {
    private final CharsetEncoder encoder = StandardCharsets.ISO_8859_1.newEncoder();
    private final CharBuffer source;
    private final ByteBuffer target;

    Narrower(char[] chars, byte[] bytes) {
      source = CharBuffer.wrap(chars);
      target = ByteBuffer.wrap(bytes);
    }

    /** Gives the index of the first char past U+00FF, or {@code to}. */
    int narrowLatin1(int from, int to) {
      source.limit(to).position(from);
      target.position(from);
      encoder.encode(source, target, false);
      return source.position();
    }
  }
}
