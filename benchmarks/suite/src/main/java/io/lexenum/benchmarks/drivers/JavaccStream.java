package io.lexenum.benchmarks.drivers;

import io.lexenum.benchmarks.generated.javacc.CharStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Input for JavaCC. Its own {@code SimpleCharStream} has no offsets and records a line and a column
 * for every char. This one is a plain buffer, and counts lines only when asked.
 */
public final class JavaccStream implements CharStream {
  private final @Nullable Reader reader;
  private char[] buffer;
  private int limit;
  private int position;
  private int start;
  private long discarded;
  private int line = 1;
  private int countedTo;

  // JavaCC learns of the end by an exception. Sharing one spares it a stack trace for each input.
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final EOFException END = new EOFException();

  public JavaccStream(String text) {
    reader = null;
    buffer = text.toCharArray();
    limit = buffer.length;
  }

  public JavaccStream(Reader reader) {
    this.reader = reader;
    buffer = new char[16384];
  }

  /** Starts again, if this stream was made from a string. */
  public JavaccStream reset(String text) {
    limit = text.length();
    if (limit > buffer.length) {
      buffer = new char[limit];
    }
    text.getChars(0, limit, buffer, 0);
    position = start = countedTo = 0;
    line = 1;
    return this;
  }

  public long end() {
    return discarded + position;
  }

  /** The line on which the token starts, if this stream was made from a string. */
  public int line() {
    for (; countedTo < start; countedTo++) {
      line += buffer[countedTo] == '\n' ? 1 : 0;
    }
    return line;
  }

  @Override
  public char readChar() throws IOException {
    if (position == limit) {
      refill();
    }
    return buffer[position++];
  }

  private void refill() throws IOException {
    if (reader == null) {
      throw END;
    }
    System.arraycopy(buffer, start, buffer, 0, limit - start);
    discarded += start;
    position = limit -= start;
    start = 0;
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int count = reader.read(buffer, limit, buffer.length - limit);
    if (count < 0) {
      throw END;
    }
    limit += count;
  }

  @Override
  public char BeginToken() throws IOException {
    start = position;
    return readChar();
  }

  @Override
  public void backup(int amount) {
    position -= amount;
  }

  @Override
  public String GetImage() {
    return new String(buffer, start, position - start);
  }

  @Override
  public char[] GetSuffix(int length) {
    return Arrays.copyOfRange(buffer, position - length, position);
  }

  @Override
  public void Done() {}

  // JavaCC wants the rest only for positions in tokens, which are off, and in error messages.

  @Override
  @SuppressWarnings("deprecation")
  public int getColumn() {
    return -1;
  }

  @Override
  @SuppressWarnings("deprecation")
  public int getLine() {
    return -1;
  }

  @Override
  public int getEndColumn() {
    return -1;
  }

  @Override
  public int getEndLine() {
    return -1;
  }

  @Override
  public int getBeginColumn() {
    return -1;
  }

  @Override
  public int getBeginLine() {
    return -1;
  }

  @Override
  public int getTabSize() {
    return -1;
  }

  @Override
  public void setTabSize(int size) {}

  @Override
  public boolean getTrackLineColumn() {
    return false;
  }

  @Override
  public void setTrackLineColumn(boolean track) {}
}
