package io.lexenum.runtime.internal.input;

import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * The bytes that were fed to a lexer and not yet read. Without any it reads none, and never waits.
 */
public final class PushedInput extends InputStream {
  private static final int MAX_IDLE_CAPACITY = 16 * Window.CHUNK;

  private byte[] bytes = {};
  private int from;
  private int to;
  private boolean ended;

  /** Copies all that remains in a buffer. */
  public void feed(ByteBuffer source) {
    if (ended) {
      throw new IllegalStateException("endInput() was called, so no more can be fed");
    }
    int count = source.remaining();
    if (count > bytes.length - to) {
      // Half of the array is left free, so that moving the unread bytes takes linear time.
      int unread = to - from;
      int needed = Math.addExact(unread, count);
      byte[] target =
          needed <= bytes.length / 2 ? bytes : new byte[Math.max(needed, needed + unread)];
      System.arraycopy(bytes, from, target, 0, unread);
      bytes = target;
      from = 0;
      to = unread;
    }
    source.get(bytes, to, count);
    to += count;
  }

  public void end() {
    ended = true;
  }

  @Override
  public int read(byte[] target, int at, int wanted) {
    int count = Math.min(wanted, to - from);
    System.arraycopy(bytes, from, target, at, count);
    from += count;
    if (from == to) {
      from = 0;
      to = 0;
      bytes = bytes.length > MAX_IDLE_CAPACITY ? new byte[0] : bytes;
    }
    return count == 0 && ended ? -1 : count;
  }

  @Override
  public int read() {
    throw new UnsupportedOperationException("A single byte would have to be waited for");
  }
}
