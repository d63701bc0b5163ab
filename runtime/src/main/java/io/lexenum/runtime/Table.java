package io.lexenum.runtime;

import static io.lexenum.runtime.Automaton.NONE;

import java.util.Arrays;

/**
 * The whole DFA as data, over classes of code points.
 *
 * <p>A token state either accepts a rule outright, or names a lookahead state that reads on from
 * there to find the rule, or does neither. A lookahead state names itself until its verdict is
 * certain; till then its rule is the verdict at the end of input.
 */
final class Table {
  /** Up to this many cells, rows are laid out in full. Past it they are searched. */
  private static final int MAX_DENSE_CELLS = 1 << 21;

  final int[] rules;
  final int[] lookaheads;

  /** For each state, the ordinal of the token that is nearest to complete. */
  final int[] unfinished;

  private final int[] intervalStarts;
  private final int[] intervalClasses;
  private final int[] asciiClasses = new int[128];

  /** For each class, what lookbehind can tell about it. Context 0 is the start of input's. */
  private final int[] contexts;

  private final int contextCount;
  private final int[] starts;

  // A row is a list of runs: the first class of each, and the target of them all.
  private final int[] rowStarts;
  private final int[] runClasses;
  private final int[] runTargets;
  private final int[] cells;

  Table(Packed packed) {
    intervalStarts = packed.nextRisingArray();
    intervalClasses = packed.nextArray(0);
    contexts = packed.nextArray(0);
    contextCount = packed.next();
    starts = packed.nextArray(NONE);
    rules = packed.nextArray(NONE);
    lookaheads = packed.nextArray(NONE);
    unfinished = packed.nextArray(NONE);
    rowStarts = packed.nextRisingArray();
    runClasses = packed.nextArray(0);
    runTargets = packed.nextArray(NONE);
    for (int c = 0; c < asciiClasses.length; c++) {
      asciiClasses[c] = searchClass(c);
    }
    cells = (long) rules.length * contexts.length <= MAX_DENSE_CELLS ? layOutRows() : new int[0];
  }

  private int[] layOutRows() {
    int width = contexts.length;
    int[] dense = new int[rules.length * width];
    for (int state = 0; state < rules.length; state++) {
      int rowEnd = rowStarts[state + 1];
      if (rowStarts[state] == rowEnd) {
        Arrays.fill(dense, state * width, (state + 1) * width, NONE);
      }
      for (int run = rowStarts[state]; run < rowEnd; run++) {
        int end = run + 1 < rowEnd ? runClasses[run + 1] : width;
        Arrays.fill(dense, state * width + runClasses[run], state * width + end, runTargets[run]);
      }
    }
    return dense;
  }

  boolean looksBehind() {
    return contextCount > 1;
  }

  /** The context after a code point, or at the start of input for {@link Window#END}. */
  int contextAfter(int codePoint) {
    return codePoint == Window.END ? 0 : contexts[classOf(codePoint)];
  }

  int start(int mode, int context) {
    return starts[mode * contextCount + context];
  }

  /** Whether no further input can lead anywhere. */
  boolean isFinal(int state) {
    return rowStarts[state] == rowStarts[state + 1];
  }

  /** The state after a code point. The state must not be final. */
  int step(int state, int codePoint) {
    int type = classOf(codePoint);
    if (cells.length > 0) {
      return cells[state * contexts.length + type];
    }
    return runTargets[floor(runClasses, rowStarts[state], rowStarts[state + 1], type)];
  }

  private int classOf(int codePoint) {
    return codePoint < asciiClasses.length ? asciiClasses[codePoint] : searchClass(codePoint);
  }

  private int searchClass(int codePoint) {
    return intervalClasses[floor(intervalStarts, 0, intervalStarts.length, codePoint)];
  }

  private static int floor(int[] sorted, int from, int to, int key) {
    int found = Arrays.binarySearch(sorted, from, to, key);
    return found >= 0 ? found : -found - 2;
  }
}
