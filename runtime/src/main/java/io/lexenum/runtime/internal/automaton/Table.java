package io.lexenum.runtime.internal.automaton;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;
import java.util.Arrays;

/**
 * The whole DFA as data, over classes of code points.
 *
 * <p>A token state either accepts an effect outright, or names a lookahead state that reads on from
 * there to find the effect, or does neither. A lookahead state names itself until its verdict is
 * certain; till then its effect is the verdict at the end of input.
 *
 * <p>A packed row has to be searched, so each move that is found is copied to {@link #cells}.
 * Threads share those without a lock: a cell is one int, and can only get one value.
 */
public final class Table {
  /** The result of {@link #verdictWithin} when it would have to read further. */
  public static final int UNDECIDED = -2;

  /** A cell that says nothing yet. */
  private static final int UNKNOWN = 0;

  /** A cell without a move. A lower one is {@code DEAD - 1 - target}. */
  private static final int DEAD = -1;

  private static final int MAX_CELLS = 1 << 21;

  final Alphabet alphabet;
  final int[] effects;
  final int[] lookaheads;

  /** For each state, the ordinal of the token that is nearest to complete. */
  final int[] unfinished;

  /**
   * Each state's moves, from its {@link #rowOf row}. A positive cell is the target's row. A target
   * that has a lookahead, or no row, takes more than the tight loop does, and is negative.
   */
  private final int[] cells;

  /** For each state, which of generated code's guarded loops it is in. Empty in format 1. */
  private final int[] loops;

  private final int contextCount;
  private final int[] starts;

  // A packed row is a list of runs: the first class of each, and the target of them all.
  private final int[] rowStarts;
  private final int[] runClasses;
  private final int[] runTargets;

  /** The distance between rows: an even number, with room for a row to start one later. */
  private final int stride;

  /** The states from here on have no row. They are the furthest from the start. */
  private final int rowCount;

  /** Turns a division by the stride into a product. */
  private final long strideInverse;

  Table(Alphabet alphabet, int format) {
    this.alphabet = alphabet;
    Packed packed = alphabet.rest.copy();
    contextCount = packed.next();
    starts = packed.nextArray(NONE);
    effects = packed.nextArray(NONE);
    lookaheads = packed.nextArray(NONE);
    unfinished = packed.nextArray(NONE);
    rowStarts = packed.nextRisingArray();
    runClasses = packed.nextArray(0);
    runTargets = packed.nextArray(NONE);
    loops = format < 2 ? new int[0] : packed.nextArray(NONE);
    stride = (alphabet.unknownColumn + 3) & ~1;
    strideInverse = (1L << 42) / stride + 1;
    rowCount = Math.min(effects.length, MAX_CELLS / stride);
    cells = new int[(rowCount + 1) * stride];
  }

  /** The index of a state's first cell, which is odd if it accepts. Row 0 is always empty. */
  private int rowOf(int state) {
    return state < rowCount ? (state + 1) * stride + (effects[state] == NONE ? 0 : 1) : 0;
  }

  private int stateOf(int row) {
    return (int) ((row * strideInverse) >>> 42) - 1;
  }

  /** What lookbehind can tell about the code point before an index. */
  public int contextAt(Window window, int index) {
    if (window.base + index <= window.first) {
      return 0;
    }
    int previous = index - 1;
    while (window.bytes[previous] == Codes.TRAIL) {
      previous--;
    }
    return alphabet.contexts[alphabet.columnAt(window, previous)];
  }

  /** The state in which a token starts, or {@code NONE} if no pattern can match there. */
  public int start(int mode, Window window, int index) {
    return contextCount == 1
        ? starts[mode]
        : starts[mode * contextCount + contextAt(window, index)];
  }

  /** Whether no further input can lead anywhere. */
  boolean isFinal(int state) {
    return rowStarts[state] == rowStarts[state + 1];
  }

  /** Whether it is a lookahead state that has to read on. */
  boolean isUndecided(int state) {
    return state != NONE && lookaheads[state] == state;
  }

  /** The bit of the guarded loop that a state is in, or none. */
  long loopBit(int state) {
    return loops.length == 0 || loops[state] == NONE ? 0 : 1L << loops[state];
  }

  /** The state after the unit at an index, or {@code NONE}. No token holds malformed input. */
  int step(int state, Window window, int index) {
    return window.bytes[index] == Codes.STOP && !isUndecided(state)
        ? NONE
        : step(state, alphabet.columnAt(window, index));
  }

  /**
   * Finds a match that needs only known and plain moves, and no more than a short way back.
   *
   * @param stop the index of the first unit that it may not depend on
   * @return the index after the match in the high half and its effect in the low, or {@code NONE}
   */
  public long plainMatch(int firstState, byte[] bytes, int from, int stop) {
    int[] columns = alphabet.columns;
    int row = firstState == NONE ? 0 : rowOf(firstState);
    int acceptedRow = 0;
    int acceptedEnd = 0;
    int at = from;
    int cell;
    // The byte at the window's limit has no move, so the loops need not test the index.
    while ((cell = cells[row + columns[bytes[at] & 0xff]]) > 0) {
      row = cell;
      do {
        at++;
      } while (cells[row + columns[bytes[at] & 0xff]] == row);
      if ((row & 1) != 0) {
        acceptedRow = row;
        acceptedEnd = at;
      }
    }
    boolean certain = cell == DEAD && at < stop && at - acceptedEnd <= TableScanner.SHORT_DETOUR;
    return certain && acceptedRow != 0
        ? (long) acceptedEnd << 32 | effects[stateOf(acceptedRow)]
        : NONE;
  }

  /** The state after the units between two offsets, or {@code NONE} if they lead nowhere. */
  int walk(int firstState, Window window, long from, long to) {
    int state = firstState;
    int stop = (int) (to - window.base);
    for (int at = (int) (from - window.base); at < stop && state != NONE; ) {
      long reached = skim(state, window.bytes, at, stop);
      at = (int) (reached >> 32);
      state = at < stop ? step((int) reached, window, at++) : (int) reached;
    }
    return state;
  }

  /**
   * The tight loop, over moves that are known and plain. It stops before one that leaves a new
   * match behind, and gives the index in the high half and the state in the low.
   */
  long skim(int state, byte[] bytes, int from, int stop) {
    int[] columns = alphabet.columns;
    int row = rowOf(state);
    int at = from;
    for (int cell; at < stop && (cell = cells[row + columns[bytes[at] & 0xff]]) > 0; row = cell) {
      if ((row & ~cell & 1) != 0 && at > from) {
        break;
      }
      at = cell == row ? afterLoop(row, cell, bytes, at, stop) : at + 1;
    }
    return (long) at << 32 | (at == from ? state : stateOf(row));
  }

  /** While the cell stays the same, no load has to wait for the one before. */
  private int afterLoop(int row, int cell, byte[] bytes, int from, int stop) {
    int[] columns = alphabet.columns;
    int at = from;
    while (at < stop && cells[row + columns[bytes[at] & 0xff]] == cell) {
      at++;
    }
    return at;
  }

  private int step(int state, int column) {
    int row = rowOf(state);
    int cell = cells[row + column];
    if (cell != UNKNOWN) {
      return cell > 0 ? stateOf(cell) : cell == DEAD ? NONE : DEAD - 1 - cell;
    }
    int target = column == alphabet.trailColumn ? state : search(state, column);
    if (row != 0) {
      boolean plain = target != NONE && target < rowCount && lookaheads[target] == NONE;
      cells[row + column] = plain ? rowOf(target) : target == NONE ? DEAD : DEAD - 1 - target;
    }
    return target;
  }

  private int search(int state, int type) {
    if (isFinal(state)) {
      return NONE;
    }
    int found = Arrays.binarySearch(runClasses, rowStarts[state], rowStarts[state + 1], type);
    return runTargets[found >= 0 ? found : -found - 2];
  }

  /**
   * Runs a short lookahead for generated code.
   *
   * @param stop the index of the first unit that it may not read
   * @return the effect of the token that ends at {@code from}, {@code NONE} or {@link #UNDECIDED}
   */
  public int verdictWithin(int firstState, Window window, int from, int stop) {
    int cell = DEAD - 1 - firstState;
    for (int at = from; cell < DEAD && at < stop; ) {
      int row = rowOf(DEAD - 1 - cell);
      int same = cell;
      do {
        cell = cells[row + alphabet.columns[window.bytes[at++] & 0xff]];
      } while (cell == same && at < stop);
    }
    if (cell == UNKNOWN) {
      return findVerdict(firstState, window, from, stop);
    }
    return cell > 0 ? effects[stateOf(cell)] : cell == DEAD ? NONE : UNDECIDED;
  }

  /** The same, where a cell is not known yet or the input ends. */
  private int findVerdict(int firstState, Window window, int from, int stop) {
    int state = firstState;
    for (int at = from; isUndecided(state) && at < window.limit; at++) {
      if (at >= stop) {
        return UNDECIDED;
      }
      state = step(state, alphabet.columnAt(window, at));
    }
    if (isUndecided(state) && !window.ended) {
      return UNDECIDED;
    }
    return state == NONE ? NONE : effects[state];
  }
}
