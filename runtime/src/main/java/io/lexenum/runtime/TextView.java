package io.lexenum.runtime;

import io.lexenum.runtime.internal.input.Window;

/** A token's text, in an array that is used again for the next. */
final class TextView implements CharSequence {
  private static final int MAX_KEPT = 1 << 16;

  private char[] chars = new char[32];
  private int length;

  /** Returns the supertype, so that verifying a caller does not load this class. */
  CharSequence show(Window window, long from, long to) {
    int units = (int) (to - from);
    if (units > chars.length || (chars.length > MAX_KEPT && units < chars.length / 4)) {
      chars = new char[units < MAX_KEPT ? 2 * units : units];
    }
    length = window.copyText(from, to, chars, 0);
    return this;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    if (index < 0 || index >= length) {
      throw new IndexOutOfBoundsException("Index " + index + " in a text of length " + length);
    }
    return chars[index];
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    return new String(chars, 0, length);
  }
}
