package io.lexenum.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The open blocks of indented text. The indentation of each is a prefix of the innermost one's. */
final class Blocks {
  private final StringBuilder innermost = new StringBuilder();

  /** The length of the indentation at each depth, rising from 0. */
  private int[] widths = new int[16];

  private int depth;

  int depth() {
    return depth;
  }

  /** Closes every block, and says how many there were. */
  int closeAll() {
    return -moveTo("");
  }

  /** Why a line with this margin fits no block, or null if it does. */
  @Nullable String faultOf(CharSequence margin) {
    int shared = sharedWith(margin);
    if (shared == innermost.length()) {
      return null;
    }
    if (shared < margin.length()) {
      boolean tab = margin.charAt(shared) == '\t';
      return "ambiguous indentation: this line has "
          + (tab ? "a tab where its block has a space" : "a space where its block has a tab")
          + ", at column "
          + (shared + 1);
    }
    int level = levelOf(shared);
    return widths[level] == shared
        ? null
        : "inconsistent dedent: this line is indented by "
            + shared
            + ", but the nearest open blocks by "
            + widths[level - 1]
            + " and "
            + widths[level];
  }

  /** How many blocks a line with this margin opens or, if negative, closes. */
  int stepsTo(CharSequence margin) {
    int shared = sharedWith(margin);
    // A margin that goes on differently is deeper than the part that it shares.
    return levelOf(shared < margin.length() ? shared + 1 : shared) - depth;
  }

  /** Takes those steps. The line's block adopts its margin, so that a fault is reported once. */
  int moveTo(CharSequence margin) {
    int steps = stepsTo(margin);
    depth += steps;
    if (depth == widths.length) {
      widths = Arrays.copyOf(widths, 2 * depth);
    }
    widths[depth] = margin.length();
    innermost.setLength(0);
    innermost.append(margin);
    return steps;
  }

  /** The least depth that is at least this wide, which may be one that is not open yet. */
  private int levelOf(int width) {
    int index = Arrays.binarySearch(widths, 0, depth + 1, width);
    return index >= 0 ? index : -index - 1;
  }

  private int sharedWith(CharSequence margin) {
    int limit = Math.min(margin.length(), innermost.length());
    int shared = 0;
    while (shared < limit && margin.charAt(shared) == innermost.charAt(shared)) {
      shared++;
    }
    return shared;
  }
}
