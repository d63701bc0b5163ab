package io.lexenum.runtime.internal.position;

import io.lexenum.runtime.internal.input.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The line and column of any offset of one input. Input in memory is not counted until someone
 * asks. A stream is counted before it is dropped.
 *
 * <p>Declaring a position starts a new counter there. Tokens before that place, which may still be
 * current or peeked at, belong to the counters before it.
 */
public final class Places {
  private Window window;
  private ColumnRule rule = ColumnRule.DEFAULT;

  /** The counter from the start of the input, as a list that checkpoints can share. */
  private final List<LineCounter> initial;

  /** The counters that may still be asked, by origin. It is {@link #initial} until one is added. */
  private List<LineCounter> counters;

  private boolean asked;

  /** The block that was asked about last, which most questions are about. */
  private final BlockMap block = new BlockMap();

  // The stretch of it that was asked about last: one line, on which each unit is one column.
  private long plainStart;
  private long plainEnd = -1;
  private int line;
  private long columnShift;

  public Places(Window window) {
    this.window = window;
    initial = Collections.singletonList(new LineCounter(window, window.first, 1, 1));
    counters = initial;
  }

  public void restart(Window input) {
    window = input;
    initial.get(0).restart(input, input.first, 1, 1);
    counters = initial;
    asked = false;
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
    int index = indexAt(offset);
    counters.get(index).origin();
    counters.get(index).map(offset, block);
    if (index + 1 < counters.size()) {
      block.length =
          (int) Math.min(block.length, counters.get(index + 1).origin() - 1 - block.start);
    }
    return Math.min(offset, block.start + block.length);
  }

  /** The last counter whose origin is not past an offset, or else the first. */
  private int indexAt(long offset) {
    int low = 0;
    for (int high = counters.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (counters.get(middle).origin() <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private LineCounter last() {
    return counters.get(counters.size() - 1);
  }

  /** Says that an offset has this line and column. Nothing before {@code lowest} will be asked. */
  public void declare(long lowest, long offset, int line, int column) {
    if (!hasDeclared()) {
      counters = new ArrayList<>(initial);
    }
    if (!window.inMemory() && offset > last().origin()) {
      last().prepareFor(offset, block);
    }
    counters.subList(0, indexAt(lowest)).clear();
    while (!counters.isEmpty() && last().origin() >= offset) {
      counters.remove(counters.size() - 1);
    }
    counters.add(new LineCounter(window, offset, line, column));
    last().follow(rule);
    forgetWhatWasAsked();
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean hasDeclared() {
    return counters != initial;
  }

  /** Takes back the positions that were declared past an offset. */
  public void forgetAfter(long offset) {
    if (hasDeclared()) {
      counters.subList(indexAt(offset) + 1, counters.size()).clear();
      forgetWhatWasAsked();
    }
  }

  public ColumnRule rule() {
    return rule;
  }

  public void follow(ColumnRule newRule) {
    rule = newRule;
    initial.get(0).follow(rule);
    for (int i = 0; i < counters.size(); i++) {
      counters.get(i).follow(rule);
    }
    forgetWhatWasAsked();
  }

  /** For a checkpoint, so that restoring it takes later declarations back. */
  public List<LineCounter> countersUpTo(long offset) {
    return hasDeclared() ? new ArrayList<>(counters.subList(0, indexAt(offset) + 1)) : initial;
  }

  @SuppressWarnings("ReferenceEquality")
  public void use(List<LineCounter> saved) {
    if (saved != counters) {
      counters = saved == initial ? initial : new ArrayList<>(saved);
      follow(rule);
    }
  }

  /** Prepares for a drop, after which a stream is asked about nothing before this offset. */
  public void beforeDropping(long lowestOffset) {
    if (!window.inMemory()) {
      last().skipToLineOf(lowestOffset);
    }
    if (asked || !window.inMemory()) {
      last().prepareFor(lowestOffset, block);
      forgetWhatWasAsked();
    }
  }
}
