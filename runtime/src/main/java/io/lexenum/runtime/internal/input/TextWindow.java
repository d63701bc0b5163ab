package io.lexenum.runtime.internal.input;

import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A window on UTF-16 text. */
public final class TextWindow extends Window {
  /** From this many chars on, the JDK's vectorized encoder repays the cost of calling it. */
  private static final int BULK = 32;

  /** A string shorter than this does not repay making the buffer and the encoder. */
  private static final int SHORT = 128;

  /** Text in memory passes through the buffer in pieces of this size. */
  private static final int PIECE = 2048;

  private static final char[] NO_CHARS = {};

  // The input is the reader, else the array, else the text.
  private @Nullable Reader reader;
  private char @Nullable [] array;
  private CharSequence text = "";

  /** For a reader, the chars of the window, index for index. Otherwise a piece on its way. */
  private char[] buffer = NO_CHARS;

  // The encoder, and its views of the buffer and the window.
  private @Nullable CharsetEncoder encoder;
  private @Nullable CharBuffer encoderInput;
  private @Nullable ByteBuffer encoderOutput;

  public TextWindow(Supplier<CodeTable> codeTable) {
    super(codeTable);
  }

  // These return the supertype, so that verifying a caller does not load this class.

  public Window on(CharSequence input) {
    int length = input.length();
    use(null, null, input);
    open(0, length);
    return this;
  }

  /** Whether it is on this very string. Any other text may have changed since. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isOn(CharSequence input) {
    return text == input && input instanceof String && reader == null && array == null;
  }

  public Window on(char[] input, int from, int to) {
    use(null, input, "");
    open(from, to);
    return this;
  }

  public Window on(Reader input) {
    use(input, null, "");
    openStream();
    return this;
  }

  @Override
  public void close() {
    on("");
  }

  private void use(@Nullable Reader newReader, char @Nullable [] newArray, CharSequence newText) {
    reader = newReader;
    array = newArray;
    text = newText;
  }

  @Override
  public Window duplicate() {
    TextWindow twin = new TextWindow(codeTable);
    twin.text = text;
    twin.array = array;
    twin.open(first, knownEnd());
    return twin;
  }

  @Override
  public boolean isUtf8() {
    return false;
  }

  @Override
  int read(int at, int count) throws IOException {
    if (buffer.length < capacity()) {
      buffer = Arrays.copyOf(buffer, capacity());
    }
    return reader == null ? -1 : reader.read(buffer, at, count);
  }

  @Override
  boolean readsShortOnlyAtEnd() {
    Class<?> type = reader == null ? null : reader.getClass();
    return type == StringReader.class || type == CharArrayReader.class;
  }

  @Override
  int incompleteUnits(int end) {
    return end > 0 && Character.isHighSurrogate(buffer[end - 1]) ? 1 : 0;
  }

  @Override
  void shiftBuffer(int from, int count) {
    System.arraycopy(buffer, from, buffer, 0, count);
    if (buffer.length > capacity()) {
      buffer = Arrays.copyOf(buffer, capacity());
    }
    if (encoderOutput != null && encoderOutput.capacity() > bytes.length) {
      encoderInput = null;
      encoderOutput = null;
    }
  }

  @Override
  void translate(int from, int to) {
    if (reader != null) {
      translateBuffer(from, to, 0);
      return;
    }
    boolean isShort = to - from < (encoder == null ? SHORT : BULK);
    if ((isShort || !WordAccess.isFast()) && copyIfAscii(from, to)) {
      return;
    }
    if (buffer.length < Math.min(PIECE, to - from)) {
      buffer = new char[Math.min(PIECE, capacity())];
    }
    for (int at = from; at < to; ) {
      int end = to - at <= PIECE ? to : (int) (startOfCodePoint(base + at + PIECE) - base);
      copyText(base + at, base + end, buffer, 0);
      translateBuffer(0, end - at, at);
      at = end;
    }
  }

  /** Slower than the encoder once all is compiled, but the JIT has far less to compile. */
  private boolean copyIfAscii(int from, int to) {
    if (array != null || !(text instanceof String)) {
      return false;
    }
    // HotSpot compiles a method with a long loop twice, and one that is called often only once.
    int bits = 0;
    for (int at = from; at < to && bits < 0x80; at += BULK) {
      bits = copyLowBytes((String) text, (int) base, bytes, at, Math.min(at + BULK, to));
    }
    return bits < 0x80;
  }

  /** Gives all the bits that occur in the chars. */
  private static int copyLowBytes(String source, int shift, byte[] target, int from, int to) {
    int bits = 0;
    for (int at = from; at < to; at++) {
      char c = source.charAt(at + shift);
      target[at] = (byte) c;
      bits |= c;
    }
    return bits;
  }

  /** The code of {@code buffer[i]} goes to {@code bytes[i + shift]}. */
  private void translateBuffer(int from, int to, int shift) {
    for (int at = from; at < to; ) {
      at =
          to - at < BULK || !WordAccess.isFast() || buffer[at] >= 0x80
              ? copyAscii(at, to, shift)
              : encodeAscii(at, to, shift);
      if (at < to) {
        at = translateMixed(at, to, shift);
      }
    }
  }

  /** Gives the index of the first char that is not ASCII, or {@code to}. */
  private int copyAscii(int from, int to, int shift) {
    char[] source = buffer;
    byte[] target = bytes;
    int at = from;
    for (; at < to && source[at] < 0x80; at++) {
      target[at + shift] = (byte) source[at];
    }
    return at;
  }

  /** As {@link #copyAscii}, by a loop of the JDK that the JIT compiles to vector code. */
  @SuppressWarnings("ByteBufferBackingArray") // Each wraps a whole array.
  private int encodeAscii(int from, int to, int shift) {
    if (encoder == null) {
      encoder = StandardCharsets.US_ASCII.newEncoder();
    }
    if (encoderInput == null || encoderInput.array() != buffer) {
      encoderInput = CharBuffer.wrap(buffer);
    }
    if (encoderOutput == null || encoderOutput.array() != bytes) {
      encoderOutput = ByteBuffer.wrap(bytes);
    }
    encoderInput.limit(to).position(from);
    encoderOutput.position(from + shift);
    encoder.encode(encoderInput, encoderOutput, false);
    return encoderInput.position();
  }

  /**
   * Translates block by block, until one holds only ASCII. Gives the index after it. The inner loop
   * has no branch, so a change of script costs nothing.
   */
  private int translateMixed(int from, int to, int shift) {
    CodeTable table = codeTable.get();
    byte[] codes = table.basicPlane;
    char[] source = buffer;
    byte[] target = bytes;
    for (int at = from; ; ) {
      int start = at;
      int end = Math.min(at + Masks.BYTES, to);
      int bits = 0;
      for (; at < end; at++) {
        bits |= source[at];
        target[at + shift] = codes[source[at] & (codes.length - 1)];
      }
      if (bits >= Character.MIN_SURROGATE && Masks.of(Codes.STOP, target, start + shift) != 0) {
        at = joinSurrogates(start, at, to, shift, table);
      }
      if (bits < 0x80 || at == to) {
        return at;
      }
    }
  }

  /** Gives {@code end}, or the index after it if a pair lies across it. */
  private int joinSurrogates(int from, int end, int to, int shift, CodeTable table) {
    int at = from;
    for (; at < end; at++) {
      int codePoint = Character.codePointAt(buffer, at, to);
      if (Character.isHighSurrogate(buffer[at])) {
        bytes[at + shift] = table.codeOf(codePoint);
      }
      if (codePoint > 0xffff) {
        bytes[++at + shift] = Codes.TRAIL;
      }
    }
    return at;
  }

  @Override
  public int unitAt(long offset) {
    if (reader != null) {
      return buffer[(int) (offset - base)];
    }
    return array != null ? array[(int) offset] : text.charAt((int) offset);
  }

  @Override
  int decodeAt(long offset) {
    char c = (char) unitAt(offset);
    if (Character.isHighSurrogate(c) && offset + 1 < knownEnd()) {
      char low = (char) unitAt(offset + 1);
      return Character.isLowSurrogate(low) ? Character.toCodePoint(c, low) : c;
    }
    return c;
  }

  @Override
  long startOfCodePoint(long offset) {
    return offset > first && decodeAt(offset - 1) > Character.MAX_VALUE ? offset - 1 : offset;
  }

  @Override
  public String text(long from, long to) {
    int length = (int) (to - from);
    if (reader != null) {
      return new String(buffer, (int) (from - base), length);
    }
    if (array != null) {
      return new String(array, (int) from, length);
    }
    if (text instanceof String) {
      return ((String) text).substring((int) from, (int) to);
    }
    char[] chars = length <= buffer.length ? buffer : new char[length];
    return new String(chars, 0, copyText(from, to, chars, 0));
  }

  @Override
  public int copyText(long from, long to, char[] target, int at) {
    int length = (int) (to - from);
    if (reader != null) {
      System.arraycopy(buffer, (int) (from - base), target, at, length);
    } else if (array != null) {
      System.arraycopy(array, (int) from, target, at, length);
    } else if (text instanceof String) {
      ((String) text).getChars((int) from, (int) to, target, at);
    } else if (text instanceof StringBuilder) {
      ((StringBuilder) text).getChars((int) from, (int) to, target, at);
    } else if (length >= BULK && text instanceof CharBuffer) {
      ((CharBuffer) text).subSequence((int) from, (int) to).get(target, at, length);
    } else {
      for (int i = 0; i < length; i++) {
        target[at + i] = text.charAt((int) from + i);
      }
    }
    return length;
  }

  @Override
  public boolean textEquals(long from, long to, CharSequence other) {
    if (other.length() != to - from) {
      return false;
    }
    for (int i = 0; i < other.length(); i++) {
      if (other.charAt(i) != unitAt(from + i)) {
        return false;
      }
    }
    return true;
  }
}
