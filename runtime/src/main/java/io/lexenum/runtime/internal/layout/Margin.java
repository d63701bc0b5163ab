package io.lexenum.runtime.internal.layout;

import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import org.jspecify.annotations.Nullable;

/** The spaces and tabs that begin a line, gathered from however many tokens hold them. */
final class Margin {
  /** Whether the line has shown nothing else yet. */
  boolean growing = true;

  // The margin is these two together. Copies share the first, so copying is cheap.
  private String settled = "";
  private @Nullable StringBuilder added;

  /** Starts a line at a line break, whose pattern may take the indentation with it. */
  void restart(ScannedToken lineBreak, Window window) {
    clear();
    growing = true;
    long from = lineBreak.end;
    while (from > lineBreak.start && !isLineBreak(window.codePointAt(from - 1))) {
      from--;
    }
    if (lineBreak.end - lineBreak.start > 1) {
      extend(from, lineBreak.end, window);
    }
  }

  void extend(long from, long to, Window window) {
    for (long at = from; growing && at < to; at++) {
      int c = window.codePointAt(at);
      if (c == ' ' || c == '\t') {
        added = added == null ? new StringBuilder() : added;
        added.append((char) c);
      } else if (c == '\f' || isLineBreak(c)) {
        clear();
      } else {
        growing = false;
      }
    }
  }

  private static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  String text() {
    if (added != null && added.length() > 0) {
      settled = settled.concat(added.toString());
      added.setLength(0);
    }
    return settled;
  }

  private void clear() {
    settled = "";
    if (added != null) {
      added.setLength(0);
    }
  }

  void copyFrom(Margin other) {
    clear();
    settled = other.text();
    growing = other.growing;
  }
}
