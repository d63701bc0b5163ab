package io.lexenum.runtime.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A window on UTF-8. */
public final class Utf8Window extends Window {
  private static final byte[] NO_BYTES = {};

  // The input is the stream, else the array.
  private @Nullable InputStream stream;
  private byte[] array = NO_BYTES;

  /** What the stream has given, index for index with the window. */
  private byte[] buffer = NO_BYTES;

  public Utf8Window(Supplier<CodeTable> codeTable) {
    super(codeTable);
  }

  // With these types, verifying a caller loads neither this class nor PushedInput.

  public Window on(byte[] input, int from, int to) {
    stream = null;
    array = input;
    open(from, to);
    return this;
  }

  public Window on(InputStream input) {
    stream = input;
    array = NO_BYTES;
    openStream();
    return this;
  }

  public Window onPushed(PushedInput input) {
    return on(input);
  }

  @Override
  public void close() {
    on(NO_BYTES, 0, 0);
  }

  @Override
  public Window duplicate() {
    return new Utf8Window(codeTable).on(array, (int) first, (int) knownEnd());
  }

  @Override
  public boolean isUtf8() {
    return true;
  }

  @Override
  boolean isPushed() {
    return stream instanceof PushedInput;
  }

  /** The array that holds the input. */
  private byte[] source() {
    return stream == null ? array : buffer;
  }

  private int indexInSource(long offset) {
    return (int) (stream == null ? offset : offset - base);
  }

  @Override
  int read(int at, int count) throws IOException {
    if (buffer.length < capacity()) {
      buffer = Arrays.copyOf(buffer, capacity());
    }
    return stream == null ? -1 : stream.read(buffer, at, count);
  }

  @Override
  boolean readsShortOnlyAtEnd() {
    return stream != null && stream.getClass() == ByteArrayInputStream.class;
  }

  @Override
  int incompleteUnits(int end) {
    int lead = end - 1;
    while (lead > limit && end - lead < 3 && Utf8.isContinuation(buffer[lead])) {
      lead--;
    }
    boolean cutShort =
        lead >= limit
            && Utf8.isLead(buffer[lead])
            && Utf8.decode(buffer, lead, end) == END - (end - lead);
    return cutShort ? end - lead : 0;
  }

  @Override
  void shiftBuffer(int from, int count) {
    System.arraycopy(buffer, from, buffer, 0, count);
    if (buffer.length > capacity()) {
      buffer = Arrays.copyOf(buffer, capacity());
    }
  }

  @Override
  void translate(int from, int to) {
    System.arraycopy(source(), indexInSource(base + from), bytes, from, to - from);
    for (int at = from; (at = Masks.skipAscii(bytes, at, to)) < to; ) {
      at = Utf8.translate(bytes, at, to, codeTable.get());
    }
  }

  @Override
  public int unitAt(long offset) {
    return source()[indexInSource(offset)] & 0xff;
  }

  @Override
  int decodeAt(long offset) {
    return Utf8.decode(source(), indexInSource(offset), indexInSource(knownEnd()));
  }

  @Override
  long startOfCodePoint(long offset) {
    long lead = offset;
    while (lead > first && offset - lead < 3 && Utf8.isContinuation(array[(int) lead])) {
      lead--;
    }
    return lead + Utf8.width(decodeAt(lead)) > offset ? lead : offset;
  }

  @Override
  public String text(long from, long to) {
    int length = (int) (to - from);
    String text = new String(source(), indexInSource(from), length, StandardCharsets.UTF_8);
    if (text.indexOf(0xfffd) < 0) {
      return text;
    }
    // The JDK cuts some malformed input into other pieces.
    char[] chars = new char[length];
    return new String(chars, 0, copyText(from, to, chars, 0));
  }

  @Override
  public int copyText(long from, long to, char[] target, int at) {
    byte[] source = source();
    int count = 0;
    for (int index = indexInSource(from), end = indexInSource(to); index < end; ) {
      if (source[index] >= 0) {
        target[at + count++] = (char) source[index++];
      } else {
        int codePoint = Utf8.decode(source, index, end);
        index += Utf8.width(codePoint);
        count += Character.toChars(visible(codePoint), target, at + count);
      }
    }
    return count;
  }

  @Override
  public boolean textEquals(long from, long to, CharSequence other) {
    byte[] source = source();
    int count = 0;
    for (int index = indexInSource(from), end = indexInSource(to); index < end; ) {
      int codePoint = Utf8.decode(source, index, end);
      if (count == other.length() || Character.codePointAt(other, count) != visible(codePoint)) {
        return false;
      }
      index += Utf8.width(codePoint);
      count += Character.charCount(visible(codePoint));
    }
    return count == other.length();
  }
}
