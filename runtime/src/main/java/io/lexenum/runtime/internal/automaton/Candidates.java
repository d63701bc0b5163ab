package io.lexenum.runtime.internal.automaton;

import java.util.Arrays;

/**
 * The places where a token may end if its lookahead agrees, as lengths of the token. Neighbours
 * with the same lookahead state are one stretch, so a long word takes no more room than a short
 * one.
 */
final class Candidates {
  private static final int STATE = 0;
  private static final int SHORTEST = 1;
  private static final int LONGEST = 2;
  private static final int FIELDS = 3;

  private static final int MAX_KEPT = 1024 * FIELDS;

  private int[] stretches = new int[4 * FIELDS];

  /** The index of the last stretch. */
  private int top = -FIELDS;

  boolean isEmpty() {
    return top < 0;
  }

  void clear() {
    top = -FIELDS;
    if (stretches.length > MAX_KEPT) {
      stretches = new int[4 * FIELDS];
    }
  }

  void add(int state, int length) {
    if (isEmpty() || state() != state || length() != length - 1) {
      top += FIELDS;
      if (top == stretches.length) {
        stretches = Arrays.copyOf(stretches, 2 * top);
      }
      stretches[top + STATE] = state;
      stretches[top + SHORTEST] = length;
    }
    stretches[top + LONGEST] = length;
  }

  /** The lookahead state of the longest. */
  int state() {
    return stretches[top + STATE];
  }

  /** The length of the longest. */
  int length() {
    return stretches[top + LONGEST];
  }

  void removeLongest() {
    if (stretches[top + LONGEST]-- == stretches[top + SHORTEST]) {
      top -= FIELDS;
    }
  }
}
