package io.lexenum.runtime.internal.position;

import io.lexenum.runtime.internal.input.Window;

/**
 * The line and column of any offset of one input. Input in memory is not counted until someone
 * asks. A stream is counted before it is dropped.
 *
 * <p>Declaring a position starts a new counter there. The token that ends at that place still
 * belongs to the one before, so there are two.
 */
public final class Places {
  private Window window;
  private ColumnRule rule = ColumnRule.DEFAULT;
  private LineCounter counter;
  private LineCounter earlier;
  private boolean asked;
  private boolean declared;

  /** The block that was asked about last, which most questions are about. */
  private final BlockMap block = new BlockMap();

  // The stretch of it that was asked about last: one line, on which each unit is one column.
  private long plainStart;
  private long plainEnd = -1;
  private int line;
  private long columnShift;

  public Places(Window window) {
    this.window = window;
    counter = new LineCounter(window, window.first, 1, 1);
    earlier = counter;
  }

  public void restart(Window input) {
    window = input;
    counter.restart(input, input.first, 1, 1);
    earlier = counter;
    asked = false;
    declared = false;
    forgetWhatWasAsked();
  }

  public int lineAt(long offset) {
    if (offset < plainStart || offset > plainEnd) {
      locate(offset);
    }
    return line;
  }

  public int columnAt(long offset) {
    if (offset < plainStart || offset > plainEnd) {
      locate(offset);
    }
    return clamp(offset + columnShift);
  }

  private void locate(long offset) {
    long settled = block.has(offset) ? offset : map(offset);
    line = clamp(block.lineAt(settled));
    columnShift = block.columnAt(settled) - offset;
    plainStart = offset;
    plainEnd = settled == offset ? block.plainEnd(offset) : -1;
  }

  private void forgetWhatWasAsked() {
    block.length = -1;
    plainEnd = -1;
  }

  private static int clamp(long count) {
    return count > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) count;
  }

  /** Maps the block of an offset. Gives the nearest offset whose place is settled. */
  private long map(long wanted) {
    asked = true;
    long offset = Math.max(wanted, window.first);
    if (offset >= counter.origin()) {
      counter.map(offset, block);
    } else {
      earlier.origin();
      earlier.map(offset, block);
      block.length = (int) Math.min(block.length, counter.origin() - 1 - block.start);
    }
    return Math.min(offset, block.start + block.length);
  }

  /** Says that an offset, which is the end of the current token, has this line and column. */
  public void declare(long offset, int line, int column) {
    declared = true;
    LineCounter fresh = new LineCounter(window, offset, line, column);
    if (offset > counter.origin()) {
      if (!window.inMemory()) {
        counter.prepareFor(offset, block);
      }
      use(fresh, counter);
    } else {
      use(fresh, earlier == counter ? fresh : earlier);
    }
  }

  public boolean hasDeclared() {
    return declared;
  }

  public ColumnRule rule() {
    return rule;
  }

  public void follow(ColumnRule newRule) {
    rule = newRule;
    counter.follow(rule);
    earlier.follow(rule);
    forgetWhatWasAsked();
  }

  // A checkpoint keeps the two counters, so that restoring it takes a declaration back.

  public LineCounter counter() {
    return counter;
  }

  public LineCounter earlier() {
    return earlier;
  }

  public void use(LineCounter newCounter, LineCounter newEarlier) {
    if (counter != newCounter || earlier != newEarlier) {
      counter = newCounter;
      earlier = newEarlier;
      follow(rule);
    }
  }

  /** Prepares for a drop, after which a stream is asked about nothing before this offset. */
  public void beforeDropping(long lowestOffset) {
    if (asked || !window.inMemory()) {
      counter.prepareFor(lowestOffset, block);
    }
  }
}
