package io.lexenum.runtime.internal.position;

import io.lexenum.runtime.Words;
import io.lexenum.runtime.internal.input.Masks;
import io.lexenum.runtime.internal.input.Window;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts lines and columns from one known place, its origin.
 *
 * <p>It remembers the place at the start of every block that it passes: a milestone. So it can be
 * asked about offsets in any order, and never has to count more than one block a second time.
 */
public final class LineCounter {
  /** Units between milestones. A stream keeps this much before whatever may be asked about. */
  public static final int SPACING = BlockMap.SIZE;

  private Window window;
  private ColumnRule rule = ColumnRule.DEFAULT;

  /** A second window, for input in memory that the first has moved away from. */
  private @Nullable Window replay;

  private long origin;

  /** The line and the column of each milestone, from the one at {@link #firstMilestone}. */
  private long[] milestones = new long[4];

  private long firstMilestone;
  private int milestoneCount;

  LineCounter(Window window, long origin, int line, int column) {
    this.window = window;
    restart(window, origin, line, column);
  }

  void restart(Window input, long at, int line, int column) {
    window = input;
    replay = null;
    if (milestones.length > SPACING) {
      milestones = new long[4];
    }
    milestones[0] = line;
    milestones[1] = column;
    milestoneCount = 1;
    origin = at;
    firstMilestone = at;
  }

  /** A stream shows its byte-order mark only when it is first read, which may move the origin. */
  long origin() {
    if (origin < window.first) {
      origin = window.first;
      firstMilestone = origin;
    }
    return origin;
  }

  /** Counts by another rule, again from the first milestone whose input is still there. */
  void follow(ColumnRule newRule) {
    if (newRule != rule) {
      rule = newRule;
      forgetDropped();
      milestoneCount = 1;
    }
  }

  /**
   * Maps the block of an offset, or as much of it as is settled, after all before it.
   *
   * <p>Keep this one method. At over 325 bytes HotSpot never inlines it, and so {@code line()}
   * stays small enough to be inlined into the parser. A test watches the size.
   */
  void map(long offset, BlockMap block) {
    long known = window.knownEnd();
    // A carriage return that is a stream's last unit so far may yet be followed by a line feed.
    boolean open = !window.inMemory() && !window.ended && known > origin;
    long settled = open && window.codePointAt(known - 1) == '\r' ? known - 1 : known;
    long to;
    do {
      int milestone = (int) Math.min((offset - firstMilestone) / SPACING, milestoneCount - 1);
      long from = firstMilestone + (long) milestone * SPACING;
      to = Math.min(from + SPACING, settled);
      long needed = Math.min(to + 1, known);
      Window view = window;
      if (window.inMemory() && !window.holds(from, needed)) {
        replay = replay == null ? window.duplicate() : replay;
        view = replay;
        if (!view.holds(from, needed)) {
          view.seek(from);
          view.fill(SPACING);
        }
      }
      long line = milestones[2 * milestone];
      long column = milestones[2 * milestone + 1];
      block.map(view, from, (int) (to - from), line, column, rule);
      if (milestone == milestoneCount - 1 && to == from + SPACING) {
        addMilestone(block.lineAt(to), block.columnAt(to));
      }
    } while (to <= offset && to < settled);
  }

  private void addMilestone(long line, long column) {
    if (2 * milestoneCount == milestones.length) {
      milestones = Arrays.copyOf(milestones, 2 * milestones.length);
    }
    milestones[2 * milestoneCount] = line;
    milestones[2 * milestoneCount + 1] = column;
    milestoneCount++;
  }

  /** Counts what must be counted before the input is dropped up to {@link #SPACING} before this. */
  void prepareFor(long lowestOffset, BlockMap scratch) {
    origin();
    forgetDropped();
    // Input in memory that was not counted up to here can wait until someone asks.
    boolean continues = !window.inMemory() || window.holds(lastMilestone(), lastMilestone());
    if (continues && lastMilestone() + SPACING <= lowestOffset) {
      map(lowestOffset - SPACING, scratch);
    }
  }

  /**
   * Moves a stream's only milestone to the start of the line of an offset, if that is near. Nothing
   * before it can be asked about then. Counting line ends is much quicker than mapping blocks.
   */
  void skipToLineOf(long offset) {
    origin();
    byte[] bytes = window.bytes;
    int from = (int) (lastMilestone() - window.base);
    int lineStart = (int) (Math.min(offset, window.limitOffset()) - window.base);
    int lowest = Math.max(from + SPACING, lineStart - SPACING);
    while (lineStart > lowest && bytes[lineStart - 1] != '\n') {
      lineStart--;
    }
    if (lineStart > lowest) {
      milestones[0] = milestones[2 * milestoneCount - 2] + lineEnds(bytes, from, lineStart);
      milestones[1] = 1;
      milestoneCount = 1;
      firstMilestone = window.base + lineStart;
    }
  }

  /** The last of the bytes must be a line feed. CR and LF together count once. */
  private static int lineEnds(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    for (; (to - at) % Long.BYTES != 0; at++) {
      count += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
    }
    for (long returnsBefore = 0; at < to; at += Long.BYTES) {
      long word = Words.at(bytes, at);
      long returns = Masks.find('\r', word);
      long loneFeeds = Masks.find('\n', word) & ~(returns << 8 | returnsBefore >>> 56);
      count += Long.bitCount((returns | loneFeeds) & Masks.TOPS);
      returnsBefore = returns;
    }
    return count;
  }

  /** Forgets the milestones of a stream whose input is gone, so that memory stays bounded. */
  private void forgetDropped() {
    if (!window.inMemory() && window.base > firstMilestone) {
      int gone = (int) Math.min((window.base - firstMilestone) / SPACING + 1, milestoneCount - 1);
      milestoneCount -= gone;
      firstMilestone += (long) gone * SPACING;
      System.arraycopy(milestones, 2 * gone, milestones, 0, 2 * milestoneCount);
      if (milestones.length > SPACING && milestones.length > 8 * milestoneCount) {
        milestones = Arrays.copyOf(milestones, 4 * milestoneCount);
      }
    }
  }

  private long lastMilestone() {
    return firstMilestone + (milestoneCount - 1L) * SPACING;
  }
}
