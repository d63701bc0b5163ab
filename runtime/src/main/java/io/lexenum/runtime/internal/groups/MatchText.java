package io.lexenum.runtime.internal.groups;

import io.lexenum.runtime.internal.input.Window;

/** A match and its surroundings, as code points. A position counts units from the match's start. */
final class MatchText {
  private static final int MALFORMED = 0xfffd;

  Window window;
  long start;
  int length;

  private final GroupFinder.Source source;

  MatchText(Window window, GroupFinder.Source source) {
    this.source = source;
    this.window = window;
  }

  void moveTo(long from, long to) {
    if (window != source.window()) {
      window = source.window();
    }
    start = from;
    length = (int) (to - from);
  }

  /** A window on input in memory may have moved away from the match. */
  boolean isInWindow() {
    return start >= window.base && start + length <= window.limitOffset();
  }

  /** The code point at a position, or {@link Window#END}. */
  int at(int position) {
    return Window.visible(decoded(position));
  }

  /** The position after the code point at a position. */
  int after(int position) {
    return position + window.width(decoded(position));
  }

  private int decoded(int position) {
    long offset = start + position;
    return offset < window.knownEnd() ? window.codePointAt(offset) : source.readAt(offset);
  }

  /** The code point that ends at a position, or {@link Window#END} at the start of the input. */
  int before(int position) {
    long end = start + position;
    if (end <= window.first) {
      return Window.END;
    }
    long from = end - 1;
    long lowest = Math.max(window.knownStart(), end - (window.isUtf8() ? 4 : 2));
    while (from > lowest && continuesCodePoint(window.unitAt(from))) {
      from--;
    }
    int codePoint = window.codePointAt(from);
    if (from + window.width(codePoint) == end) {
      return Window.visible(codePoint);
    }
    return window.isUtf8() ? MALFORMED : window.unitAt(end - 1);
  }

  private boolean continuesCodePoint(int unit) {
    return window.isUtf8() ? (unit & 0xc0) == 0x80 : Character.isLowSurrogate((char) unit);
  }
}
