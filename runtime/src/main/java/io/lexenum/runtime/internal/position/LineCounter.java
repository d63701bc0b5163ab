package io.lexenum.runtime.internal.position;

import io.lexenum.runtime.Words;
import io.lexenum.runtime.internal.input.Window;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts lines and columns from one known place, its origin.
 *
 * <p>It remembers the place of every 512th unit that it passes: a milestone. So it can be asked
 * about offsets in any order, and never counts more than that much a second time.
 */
public final class LineCounter {
  /** Units between milestones. A stream keeps this much before whatever may be asked about. */
  public static final int SPACING = 512;

  private static final long TOP_BITS = 0x8080808080808080L;

  private Window window;
  private ColumnRule rule = ColumnRule.DEFAULT;

  /** A second window, for input in memory that the first has moved away from. */
  private @Nullable Window replay;

  private long origin;

  /** The line and the column of each milestone, from the one at {@link #firstMilestone}. */
  private long[] milestones = new long[8];

  private long firstMilestone;
  private int milestoneCount;

  // The place that was counted to last.
  private long offset;
  private long line;
  private long column;

  /** From {@link #offset} to here is all on one line, so most tokens need no counting. */
  private long lineEnd;

  /** From {@link #offset} to here, each unit is one column too. */
  private long plainEnd;

  LineCounter(Window window, long origin, int line, int column) {
    this.window = window;
    restart(window, origin, line, column);
  }

  void restart(Window input, long at, int firstLine, int firstColumn) {
    window = input;
    replay = null;
    if (milestones.length > SPACING) {
      milestones = new long[8];
    }
    milestones[0] = firstLine;
    milestones[1] = firstColumn;
    milestoneCount = 1;
    moveOrigin(at);
  }

  private void moveOrigin(long at) {
    origin = at;
    firstMilestone = at;
    goToMilestone(0);
  }

  long origin() {
    return origin;
  }

  /** Counts by another rule, again from the first milestone whose input is still there. */
  void follow(ColumnRule newRule) {
    if (newRule != rule) {
      rule = newRule;
      forgetDropped();
      milestoneCount = 1;
      goToMilestone(0);
    }
  }

  long lineAt(long target) {
    if (target < offset || target > lineEnd) {
      moveTo(target);
    }
    return line;
  }

  long columnAt(long target) {
    long settled = target < offset || target > plainEnd ? moveTo(target) : target;
    return column + (settled - offset);
  }

  /**
   * Counts to the target. Between a carriage return and its line feed the line has not ended yet,
   * so there it stops one short. Gives the offset that the answer is for.
   */
  private long moveTo(long wanted) {
    passByteOrderMark();
    long target = Math.max(wanted, origin);
    boolean onKnownLine = target >= offset && target <= lineEnd;
    boolean afterReturn = !onKnownLine && target > origin && window.codePointAt(target - 1) == '\r';
    boolean unread =
        afterReturn && target == window.knownEnd() && !window.inMemory() && !window.ended;
    countTo(unread || (afterReturn && window.codePointAt(target) == '\n') ? target - 1 : target);
    lookAlongLine();
    return unread ? offset : target;
  }

  /** A stream shows its mark only when it is first read, which may be after the origin is set. */
  private void passByteOrderMark() {
    if (origin < window.first) {
      moveOrigin(window.first);
    }
  }

  /** Counts what must be counted before the input is dropped up to {@link #SPACING} before this. */
  void prepareFor(long lowestOffset) {
    passByteOrderMark();
    long last = lastMilestone();
    // Input in memory that was not counted up to here can wait until someone asks.
    if (lowestOffset >= last + SPACING && (!window.inMemory() || window.holds(last, last))) {
      countTo(lowestOffset - (lowestOffset - last) % SPACING);
    }
  }

  /** Forgets the milestones of a stream whose input is gone, so that memory stays bounded. */
  void forgetDropped() {
    if (!window.inMemory() && window.base > firstMilestone) {
      int gone = (int) Math.min((window.base - firstMilestone) / SPACING + 1, milestoneCount - 1);
      milestoneCount -= gone;
      firstMilestone += (long) gone * SPACING;
      System.arraycopy(milestones, 2 * gone, milestones, 0, 2 * milestoneCount);
    }
  }

  private long lastMilestone() {
    return firstMilestone + (milestoneCount - 1L) * SPACING;
  }

  private void goToMilestone(int index) {
    offset = firstMilestone + (long) index * SPACING;
    line = milestones[2 * index];
    column = milestones[2 * index + 1];
    lineEnd = -1;
    plainEnd = -1;
  }

  private void countTo(long target) {
    int nearest = (int) Math.min((target - firstMilestone) / SPACING, milestoneCount - 1);
    if (target < offset || firstMilestone + (long) nearest * SPACING > offset) {
      goToMilestone(nearest);
    } else if (plainEnd > offset) {
      long known = Math.min(plainEnd, target);
      column += known - offset;
      offset = known;
    }
    while (offset < target) {
      long next = lastMilestone() + SPACING;
      count(Math.min(target, next));
      if (offset == next) {
        addMilestone();
      }
    }
  }

  private void addMilestone() {
    if (2 * milestoneCount == milestones.length) {
      milestones = Arrays.copyOf(milestones, 2 * milestones.length);
    }
    milestones[2 * milestoneCount] = line;
    milestones[2 * milestoneCount + 1] = column;
    milestoneCount++;
  }

  /** Takes eight units a step, with no branch on a line break, since those are hard to predict. */
  private void count(long target) {
    Window view = viewOf(offset, target);
    byte[] bytes = view.bytes;
    int from = (int) (offset - view.base);
    int to = (int) (target - view.base);
    int breaks = 0;
    int lineStart = from;
    // Marks, in its lowest byte, a carriage return just before the word.
    long returnBefore = offset > origin && bytes[from - 1] == '\r' ? 0x80 : 0;
    for (int at = from; at < to; at += Long.BYTES) {
      long word = Words.at(bytes, at);
      word = to - at < Long.BYTES ? word & ~(-1L << (8 * (to - at))) : word;
      long feeds = find(word, '\n');
      long returns = find(word, '\r');
      breaks += Long.bitCount(returns | (feeds & ~(returns << 8 | returnBefore)));
      returnBefore = returns >>> 56;
      int afterLast = at + Long.BYTES - (Long.numberOfLeadingZeros(feeds | returns) >>> 3);
      lineStart = (feeds | returns) == 0 ? lineStart : afterLast;
    }
    line += breaks;
    column = rule.advance(lineStart > from ? 1 : column, view, lineStart, to);
    offset = target;
  }

  /** The top bit of each byte that is an ASCII character. */
  private static long find(long word, char c) {
    return Words.is(word & ~TOP_BITS, c) & ~word & TOP_BITS;
  }

  private Window viewOf(long from, long to) {
    if (window.holds(from, to)) {
      return window;
    }
    if (replay == null) {
      replay = window.duplicate();
    }
    if (!replay.holds(from, to)) {
      replay.seek(from);
      replay.fill(Window.CHUNK);
    }
    return replay;
  }

  /** Finds how far the line goes on, and how far plainly. It stops short of the next milestone. */
  private void lookAlongLine() {
    plainEnd = offset;
    if (!window.holds(offset, offset)) {
      lineEnd = offset;
      return;
    }
    byte[] bytes = window.bytes;
    int from = (int) (offset - window.base);
    long nextMilestone = offset + SPACING - (offset - firstMilestone) % SPACING;
    int to = (int) Math.min(window.limit, nextMilestone - 1 - window.base);
    // Line breaks are 10 and 13, and a tab is 9. Other control characters only stop it early.
    char firstOdd = rule.hasTabStops() ? '\t' : '\n';
    int at = from;
    long stops = 0;
    for (; stops == 0 && at < to; at += Words.first(stops)) {
      long word = Words.at(bytes, at);
      stops = Words.stops(word, Words.in(word, firstOdd, '\r'));
    }
    plainEnd = window.base + Math.min(at, to);
    if (lineEnd < plainEnd) {
      while (at < to && bytes[at] != '\n' && bytes[at] != '\r') {
        long word = Words.at(bytes, at);
        at += Words.first(find(word, '\n') | find(word, '\r'));
      }
      lineEnd = window.base + Math.min(at, to);
    }
  }
}
