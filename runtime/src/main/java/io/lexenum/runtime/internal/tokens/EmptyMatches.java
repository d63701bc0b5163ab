package io.lexenum.runtime.internal.tokens;

/** Counts the empty matches at one place, so that a circle of them is an error and not a hang. */
public final class EmptyMatches {
  /** More of them, while the mode stack gets no shallower, are taken for a circle. */
  private static final int MAX_COUNT = 2000;

  /** In place of a count: all there is to say of the end of input was said. */
  private static final int AT_REST = -1;

  private long offset = -1;
  private int count;

  /** The least depth of the mode stack among them. */
  private int depth;

  public void forget() {
    offset = -1;
  }

  /** Counts one, given the depth after its change of mode. Gives true if they go in circles. */
  public boolean add(long at, int newDepth) {
    if (at != offset || count <= 0 || newDepth < depth) {
      restartAt(at);
      depth = newDepth;
    }
    return ++count > MAX_COUNT;
  }

  public void restartAt(long at) {
    offset = at;
    count = 0;
  }

  /** Allows no more of them at the end of input. */
  public void restAt(long end) {
    offset = end;
    count = AT_REST;
  }

  public boolean isAtRest(long at) {
    return countAt(at) == AT_REST;
  }

  private int countAt(long at) {
    return at == offset ? count : 0;
  }

  public void saveIn(ScannedToken token) {
    token.emptyMatches = countAt(token.end);
    token.emptyDepth = depth;
  }

  public boolean isSavedIn(ScannedToken token) {
    return token.emptyMatches == countAt(token.end);
  }

  public void restoreFrom(ScannedToken token) {
    offset = token.end;
    count = token.emptyMatches;
    depth = token.emptyDepth;
  }
}
