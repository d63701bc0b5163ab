package io.lexenum.runtime.internal.groups;

import io.lexenum.runtime.internal.input.Window;

/** A match and its surroundings, as code points. A position counts units from the match's start. */
final class MatchText {
  Window window;
  long start;
  int length;

  private final GroupFinder.Source source;

  MatchText(Window window, GroupFinder.Source source) {
    this.source = source;
    this.window = window;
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
    return window.codePointBefore(start + position);
  }
}
