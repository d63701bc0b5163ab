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
  }

  public int lineAt(long offset) {
    return (int) Math.min(counterOf(offset).lineAt(offset), Integer.MAX_VALUE);
  }

  public int columnAt(long offset) {
    return (int) Math.min(counterOf(offset).columnAt(offset), Integer.MAX_VALUE);
  }

  private LineCounter counterOf(long offset) {
    asked = true;
    return offset >= counter.origin() ? counter : earlier;
  }

  /** Says that an offset, which is the end of the current token, has this line and column. */
  public void declare(long offset, int line, int column) {
    LineCounter declared = new LineCounter(window, offset, line, column);
    if (offset > counter.origin()) {
      if (!window.inMemory()) {
        counter.prepareFor(offset);
      }
      use(declared, counter);
    } else {
      use(declared, earlier == counter ? declared : earlier);
    }
  }

  public ColumnRule rule() {
    return rule;
  }

  public void follow(ColumnRule newRule) {
    rule = newRule;
    counter.follow(rule);
    earlier.follow(rule);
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
      counter.forgetDropped();
      counter.prepareFor(lowestOffset);
    }
  }
}
