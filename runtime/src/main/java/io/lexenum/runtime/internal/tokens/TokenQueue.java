package io.lexenum.runtime.internal.tokens;

/** The tokens that were peeked at and not yet taken, in a ring that reuses their objects. */
public final class TokenQueue {
  private static final int INITIAL_CAPACITY = 2;
  private static final int MAX_KEPT_CAPACITY = 1024;

  /** Changes whenever the tokens do, so that a reader can tell if another has been at them. */
  public int version;

  private Token[] ring = {new Token(), new Token()};
  private int head;
  private int size;

  public int size() {
    return size;
  }

  public Token get(int index) {
    return ring[(head + index) & (ring.length - 1)];
  }

  public Token last() {
    return get(size - 1);
  }

  /** Whether nothing can be seen past the last token: it is the end, or it throws. */
  public boolean isClosed() {
    return size > 0 && (last().isEnd() || last().isThrown());
  }

  /** An object to fill in, which {@link #add} then puts last. */
  public Token spare() {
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
  public Token removeFirst() {
    Token first = get(0);
    head++;
    size--;
    version++;
    return first;
  }

  public void removeLast() {
    size--;
    version++;
  }

  public void clear() {
    size = 0;
    version++;
    if (ring.length > MAX_KEPT_CAPACITY) {
      resize(INITIAL_CAPACITY);
    }
  }

  private void resize(int capacity) {
    Token[] resized = new Token[capacity];
    for (int i = 0; i < capacity; i++) {
      resized[i] = i < size ? get(i) : new Token();
    }
    ring = resized;
    head = 0;
  }
}
