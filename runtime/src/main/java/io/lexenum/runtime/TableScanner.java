package io.lexenum.runtime;

import static io.lexenum.runtime.Automaton.NONE;

import java.util.Arrays;

/**
 * Finds one token by the table. It takes over wherever generated code gives up: at the end of the
 * window, for long lookahead, for falling back, in cold states, and for errors.
 *
 * <p>It reads no more input than the token needs, and remembers long detours, so that all its scans
 * together take linear time.
 */
final class TableScanner {
  /** A detour up to this long is cheaper to repeat than to remember. */
  private static final int SHORT_DETOUR = 1 << Memo.FINEST_BLOCK_BITS;

  private final Engine<?> lexer;
  private final Table table;

  /** Where the token may end if its lookahead agrees. */
  private final Candidates candidates = new Candidates();

  // The state on entering each block, for the memo.
  private final Trail tokenTrail = new Trail();
  private final Trail lookaheadTrail = new Trail();

  private Memo memo = new Memo();
  private long start;
  private int rule;

  /** The end of the token. */
  long end;

  /** The constant of the token that was nearest to complete where the scan broke off. */
  int unfinished;

  long stopOffset;

  /** Before this offset the memo is needed, so generated code, which has none, must not run. */
  long rememberedUpTo;

  TableScanner(Engine<?> lexer, Table table) {
    this.lexer = lexer;
    this.table = table;
  }

  void forget() {
    if (!memo.isEmpty()) {
      memo = new Memo();
    }
    rememberedUpTo = 0;
  }

  /** Gives the rule of the longest match at an offset, or {@code NONE}. */
  int scan(long from, int startState) {
    start = from;
    end = from;
    rule = NONE;
    if (memo.isStaleAt(from)) {
      memo = new Memo();
    }
    candidates.size = 0;
    tokenTrail.restart(memo);
    long reached = run(startState);
    tryCandidates();
    if (reached - end > SHORT_DETOUR) {
      remember(tokenTrail, end, unfinished, stopOffset);
      rememberedUpTo = Math.max(rememberedUpTo, reached);
    }
    return rule;
  }

  /** Takes the longest whose lookahead agrees. The shorter ones need no input to be read. */
  private void tryCandidates() {
    Window window = lexer.window;
    for (int i = candidates.size - 1; i >= 0; i--) {
      long offset = start + candidates.last(i);
      while (offset >= start + candidates.first(i)) {
        int verdict = lookAhead(candidates.state(i), offset);
        if (verdict != NONE) {
          rule = verdict;
          end = offset;
          return;
        }
        offset -= window.width(window.previous((int) (offset - window.base)));
      }
    }
  }

  /** Runs until no token can grow. Gives the offset that it reached. */
  private long run(int startState) {
    int state = startState;
    long at = start;
    while (state != NONE && !table.isFinal(state)) {
      int codePoint = lexer.codePointAtOffset(at);
      int next = codePoint < 0 ? NONE : table.step(state, codePoint);
      if (next == NONE) {
        break;
      }
      state = next;
      long before = at;
      at += lexer.window.width(codePoint);
      if (entersBlock(before, at)) {
        int known = memo.find(state, at);
        if (known >= 0) {
          unfinished = memo.result(known);
          stopOffset = memo.endOffset(known);
          return at;
        }
        tokenTrail.add(state, at - start);
      }
      if (table.rules[state] != NONE) {
        rule = table.rules[state];
        end = at;
        candidates.size = 0;
        tokenTrail.size = 0;
      } else if (table.lookaheads[state] != NONE) {
        candidates.add(table.lookaheads[state], (int) (before - start), (int) (at - start));
      }
    }
    unfinished = state == NONE ? NONE : table.unfinished[state];
    stopOffset = at;
    return at;
  }

  /** Reads on from a possible end of the token until the rule that ends there is certain. */
  private int lookAhead(int firstState, long from) {
    lookaheadTrail.restart(memo);
    int state = firstState;
    long at = from;
    while (state != NONE && table.lookaheads[state] != NONE) {
      int codePoint = lexer.codePointAtOffset(at);
      if (codePoint == Window.END) {
        break;
      }
      state = table.isFinal(state) ? NONE : table.step(state, Window.visible(codePoint));
      long before = at;
      at += lexer.window.width(codePoint);
      if (state != NONE && entersBlock(before, at)) {
        int known = memo.find(state, at);
        if (known >= 0) {
          state = memo.result(known);
          break;
        }
        lookaheadTrail.add(state, at - start);
      }
    }
    if (at - from > SHORT_DETOUR) {
      remember(lookaheadTrail, from, state, 0);
    }
    return state == NONE ? NONE : table.rules[state];
  }

  private boolean entersBlock(long before, long after) {
    return (before ^ after) >>> memo.blockBits != 0;
  }

  private void remember(Trail trail, long after, int result, long lastOffset) {
    for (int i = 0; i < trail.size && trail.blockBits == memo.blockBits; i++) {
      long offset = start + trail.distance(i);
      if (offset > after) {
        memo.put(trail.state(i), offset, result, lastOffset, start);
      }
    }
  }

  /**
   * Stretches of possible token ends, each with one lookahead state, as distances from the start.
   */
  private static final class Candidates {
    private int[] stretches = new int[12];
    int size;

    void add(int state, int previousEnd, int end) {
      if (size == 0 || state(size - 1) != state || last(size - 1) != previousEnd) {
        if (3 * size == stretches.length) {
          stretches = Arrays.copyOf(stretches, 6 * size);
        }
        stretches[3 * size] = state;
        stretches[3 * size + 1] = end;
        size++;
      }
      stretches[3 * size - 1] = end;
    }

    int state(int index) {
      return stretches[3 * index];
    }

    int first(int index) {
      return stretches[3 * index + 1];
    }

    int last(int index) {
      return stretches[3 * index + 2];
    }
  }

  /** A list of states, each with its distance from the start of the token. */
  private static final class Trail {
    private long[] steps = new long[8];
    int size;

    /** The size of the blocks that it was laid for. */
    int blockBits;

    void restart(Memo memo) {
      size = 0;
      blockBits = memo.blockBits;
    }

    void add(int state, long distance) {
      if (size == steps.length) {
        steps = Arrays.copyOf(steps, 2 * size);
      }
      steps[size++] = distance << 32 | state;
    }

    int state(int index) {
      return (int) steps[index];
    }

    long distance(int index) {
      return steps[index] >>> 32;
    }
  }
}
