package io.lexenum.runtime.internal.tokens;

/** The tokens that were peeked at and not yet taken, in a ring that reuses their objects. */
public final class TokenQueue {
  /** A token takes some 100 bytes, and twice that under an indenter. */
  static final int MAX_SIZE = 1 << 20;

  private static final int INITIAL_CAPACITY = 2;
  private static final int MAX_KEPT_CAPACITY = 1024;

  /** Changes whenever the tokens do, so that a reader can tell if another has been at them. */
  public long version;

  private ScannedToken[] ring = {new ScannedToken(), new ScannedToken()};
  private int head;
  private int size;

  public int size() {
    return size;
  }

  public boolean isFull() {
    return size == MAX_SIZE;
  }

  public ScannedToken get(int index) {
    return ring[(head + index) & (ring.length - 1)];
  }

  public ScannedToken last() {
    return get(size - 1);
  }

  /** Whether nothing can be seen past the last token: it is the end, or it throws. */
  public boolean isClosed() {
    return size > 0 && (last().isEnd() || last().isThrown());
  }

  /** An object to fill in, which {@link #add} then puts last. */
  public ScannedToken spare() {
    if (size == ring.length) {
      resize(2 * size);
    }
    return get(size);
  }

  public void add() {
    size++;
    version++;
  }

  /** The token stays valid until the next {@link #spare}. */
  public ScannedToken removeFirst() {
    ScannedToken first = get(0);
    head++;
    removeLast();
    return first;
  }

  public void removeLast() {
    shrinkTo(size - 1);
  }

  public void clear() {
    shrinkTo(0);
  }

  private void shrinkTo(int count) {
    size = count;
    version++;
    if (size == 0 && ring.length > MAX_KEPT_CAPACITY) {
      resize(INITIAL_CAPACITY);
    }
  }

  private void resize(int capacity) {
    ScannedToken[] resized = new ScannedToken[capacity];
    for (int i = 0; i < capacity; i++) {
      resized[i] = i < size ? get(i) : new ScannedToken();
    }
    ring = resized;
    head = 0;
  }
}
