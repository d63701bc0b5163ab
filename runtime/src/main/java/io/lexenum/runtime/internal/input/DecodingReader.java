package io.lexenum.runtime.internal.input;

import io.lexenum.runtime.internal.input.Encodings.Mark;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The reader of {@code TextFiles}. An InputStreamReader will not do: at a bad byte it loses the
 * text before it, and does not say where it is.
 */
public final class DecodingReader extends Reader {
  private static final int CAPACITY = 8192;

  private final InputStream in;
  private final String fileName;
  private final @Nullable Charset given;
  private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY);
  private final CharBuffer chars = CharBuffer.allocate(CAPACITY);

  /** Null until the mark is read. That is put off, so that opening never waits for input. */
  private @Nullable CharsetDecoder decoder;

  /** The file offset of index 0 in {@link #bytes}. */
  private long base;

  private boolean marked;
  private boolean ended;
  private boolean flushed;
  private boolean closed;

  /** Whether the last call was a read of several chars. */
  private boolean readMany;

  public DecodingReader(InputStream in, String fileName, @Nullable Charset given) {
    this.in = in;
    this.fileName = fileName;
    this.given = given;
    bytes.limit(0);
    chars.limit(0);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    checkOpen();
    if (offset < 0 || length < 0 || length > target.length - offset) {
      throw new IndexOutOfBoundsException(
          "offset " + offset + " and length " + length + " in an array of " + target.length);
    }
    if (length == 0) {
      return 0;
    }
    while (needsBytes()) {
      fill();
    }
    if (!chars.hasRemaining()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    readMany = length > 1;
    return count;
  }

  /** Bytes alone are not enough: they may be a mark, or half a character. */
  @Override
  public boolean ready() throws IOException {
    checkOpen();
    boolean mayBeFilling = readMany;
    readMany = false;
    try {
      while (needsBytes()) {
        if (!hasBytesWaiting()) {
          return false;
        }
        fill();
      }
    } catch (CharConversionException e) {
      // The next read throws this at once, and false could be taken for the end of the file. But a
      // BufferedReader that is still filling an array would read on, and lose what it has.
      return !mayBeFilling;
    }
    return chars.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    closed = true;
    in.close();
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException(fileName + ": the reader is closed");
    }
  }

  private boolean hasBytesWaiting() {
    try {
      return in.available() > 0;
    } catch (IOException e) {
      // Some JDKs answer by seeking, which a pipe refuses. A real failure shows at the next read.
      return false;
    }
  }

  /**
   * Decodes what has been read, and tells whether that gave neither text nor the end. Bad bytes
   * stay in the buffer, so they fail once the text before them is gone, and ever after.
   */
  private boolean needsBytes() throws CharConversionException {
    if (chars.hasRemaining() || flushed) {
      return false;
    }
    if (decoder == null) {
      Charset charset = readMark();
      if (charset == null) {
        return true;
      }
      decoder = charset.newDecoder();
    }
    int zero =
        given == null && !marked && base == 0 ? Encodings.firstZero(bytes, Encodings.SAMPLE) : -1;
    if (zero >= 0) {
      if (bytes.limit() < 4 && !ended) {
        return true;
      }
      refuseWideText(zero);
    }
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    if (ended && result.isUnderflow() && chars.position() == 0) {
      flushed = decoder.flush(chars).isUnderflow();
    }
    chars.flip();
    if (chars.hasRemaining()) {
      return false;
    }
    if (result.isError()) {
      throw undecodable(decoder.charset(), result.length());
    }
    return !flushed;
  }

  /** Null while the bytes so far could be the start of a mark. */
  private @Nullable Charset readMark() {
    for (Mark mark : Mark.values()) {
      if (mark.fits(bytes) && bytes.limit() < mark.length() && !ended) {
        return null;
      }
      if (mark.fits(bytes) && bytes.limit() >= mark.length()) {
        bytes.position(mark.length());
        marked = true;
        return Charset.forName(mark.charset);
      }
    }
    return given == null ? StandardCharsets.UTF_8 : given;
  }

  private void refuseWideText(int zero) throws CharConversionException {
    String charset = ended && bytes.limit() % 2 != 0 ? null : Encodings.wideCharset(bytes);
    if (charset != null) {
      throw new CharConversionException(
          fileName
              + ": zero byte at offset "
              + zero
              + "; the file is probably "
              + charset
              + " without a byte-order mark. Save it as UTF-8, or name its charset");
    }
  }

  /**
   * Reads once. Decoded bytes are kept while there is room, so the start of the file stays in view.
   */
  private void fill() throws IOException {
    if (ended) {
      return;
    }
    if (bytes.limit() == CAPACITY) {
      base += bytes.position();
      bytes.compact();
      bytes.flip();
    }
    int count = in.read(bytes.array(), bytes.limit(), CAPACITY - bytes.limit());
    if (count < 0) {
      ended = true;
    } else {
      bytes.limit(bytes.limit() + count);
    }
  }

  private CharConversionException undecodable(Charset charset, int length) {
    StringBuilder message = new StringBuilder(fileName).append(": cannot decode");
    for (int i = 0; i < length; i++) {
      message.append(String.format(" 0x%02X", bytes.get(bytes.position() + i)));
    }
    message.append(" at byte offset ").append(base + bytes.position());
    message.append(" as ").append(charset.name()).append("; ").append(likelyCause(charset));
    return new CharConversionException(message.toString());
  }

  private String likelyCause(Charset charset) {
    // The end is seen only when the decoder asked for more, so the last character is incomplete.
    String cause = ended ? "the file is cut short, or " : "the file ";
    if (marked) {
      return cause
          + "is damaged or mixes charsets, since its byte-order mark says "
          + charset.name();
    }
    if (!charset.equals(StandardCharsets.UTF_8)) {
      return cause + "is probably in another charset";
    }
    return cause
        + (Encodings.firstZero(bytes, CAPACITY) >= 0
            ? "is probably binary, or UTF-16 or UTF-32 without a byte-order mark"
            : "is probably in a legacy code page such as windows-1252")
        + ". Save it as UTF-8, or name its charset";
  }
}
