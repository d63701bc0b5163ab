package io.lexenum.runtime.internal.automaton;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.Words;
import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;
import org.jspecify.annotations.Nullable;

/**
 * Finds one token by the table. It takes over wherever generated code gives up: at the end of the
 * window, for a long lookahead or fall-back, in cold states, and for errors.
 *
 * <p>It never reads from a stream. It stops when it needs more input, and goes on from there when
 * it is called again. It remembers long detours, so that all its scans together take linear time.
 */
public final class TableScanner {
  /** How a scan, or a stage of one, stops. */
  public enum Stop {
    DONE,
    /** The window must be filled, and the scan called again. */
    NEEDS_INPUT,
    /** The token or its lookahead has passed the limit. */
    TOO_LONG
  }

  /** Asks the guards about a match. */
  public interface Judge {
    /** Gives the effect that stands for the match which ends at an offset, or {@code NONE}. */
    int choose(int effect, long end);
  }

  /** A detour up to this long is cheaper to repeat than to remember. */
  static final int SHORT_DETOUR = 1 << Memo.FINEST_BLOCK_BITS;

  private final Table table;
  private final @Nullable Judge judge;
  private final Candidates candidates = new Candidates();
  private final Memo memo = new Memo();

  /** The detour of the last scan, if it was long. */
  private @Nullable Detour unwalked;

  private long loopsBeforeDetour;

  // The scan that is under way. Each offset belongs to the state after it.
  private boolean suspended;
  private long start;
  private int startState;
  private long reached;
  private int state;
  private boolean tokenHasEnded;
  private boolean refused;
  private long lookaheadOffset;
  private int lookaheadState;

  /** The effect of the longest match, or {@code NONE}, once the scan is done. */
  public int effect;

  /** The end of the longest match so far, or of all that was read for a token that is too long. */
  public long end;

  /** The state at {@link #end}. */
  public int endState;

  /** The constant of the token that was nearest to complete where the scan broke off. */
  public int unfinished;

  public long breakOffset;

  /** Before this offset a scan may repeat a failure that the memo knows. */
  public long rememberedUpTo;

  /** A bit for each guarded loop of generated code in which that may happen. */
  private long failedLoops;

  public TableScanner(Table table, @Nullable Judge judge) {
    this.table = table;
    this.judge = judge;
  }

  /** Forgets the input. */
  public void reset() {
    memo.clear();
    unwalked = null;
    candidates.clear();
    suspended = false;
    rememberedUpTo = 0;
    failedLoops = 0;
  }

  /** Lets go of what it remembers, if all of that lies before an offset. */
  public void forgetBefore(long offset) {
    if (offset > memo.furthest) {
      memo.clear();
    }
  }

  /** The guarded loops in which a scan from an offset may repeat a failure. */
  public long failedLoopsAt(long offset) {
    return offset < rememberedUpTo ? failedLoops : 0;
  }

  /**
   * Looks for the longest match at an offset.
   *
   * @param maxOffset the offset that neither the token nor its lookahead may pass
   */
  public Stop scan(Window window, long from, int firstState, long maxOffset) {
    if (!suspended || from != start || firstState != startState) {
      rememberLastDetour(window, from);
      begin(from, firstState);
    }
    Stop stop = tokenHasEnded ? Stop.DONE : extendToken(window, maxOffset);
    if (stop == Stop.DONE) {
      tokenHasEnded = true;
      stop = tryCandidates(window, maxOffset);
    }
    suspended = stop == Stop.NEEDS_INPUT;
    if (!suspended) {
      candidates.clear();
    }
    // What a guard refuses now it may take another time, so that is no failure to remember.
    if (stop == Stop.DONE && !refused && reached - end > SHORT_DETOUR) {
      note(new Detour(end, endState, end, reached, unfinished, breakOffset));
    }
    return stop;
  }

  /**
   * Keeps a long detour, to be remembered if the table scans within it, which mostly never happens.
   * Gives false if an earlier one is still kept.
   */
  public boolean note(Detour detour) {
    if (detour.origin >= rememberedUpTo) {
      loopsBeforeDetour = 0;
    } else if (unwalked == null) {
      loopsBeforeDetour = failedLoops;
    } else {
      return false;
    }
    unwalked = detour;
    // Until it is remembered, any loop may have been in it.
    failedLoops = -1;
    rememberedUpTo = Math.max(rememberedUpTo, detour.to);
    return true;
  }

  private void begin(long from, int firstState) {
    if (from >= rememberedUpTo) {
      failedLoops = 0;
    }
    if (memo.blockBits > Memo.FINEST_BLOCK_BITS) {
      forgetBefore(from);
    }
    start = from;
    reached = from;
    end = from;
    breakOffset = from;
    startState = firstState;
    state = firstState;
    endState = firstState;
    effect = firstState == NONE ? NONE : table.effects[firstState];
    unfinished = NONE;
    lookaheadOffset = -1;
    refused = false;
    tokenHasEnded = firstState == NONE;
    candidates.clear();
    if (firstState != NONE && table.lookaheads[firstState] != NONE) {
      candidates.add(table.lookaheads[firstState], 0);
    }
  }

  /** Runs until no token can grow. */
  private Stop extendToken(Window window, long maxOffset) {
    while (true) {
      if (reached > maxOffset) {
        return tooLong(window, reached, state);
      }
      if (reached == window.limitOffset()) {
        return window.ended || table.isFinal(state) ? breakOff() : Stop.NEEDS_INPUT;
      }
      boolean mayBeKnown = reached < memo.furthest;
      long stop = Math.min(window.limitOffset(), maxOffset + 1);
      stop = mayBeKnown ? Math.min(stop, memo.blockAfter(reached)) : stop;
      if (!runTo(window, stop)) {
        return breakOff();
      }
      int known = mayBeKnown && memo.startsBlock(reached) ? memo.find(state, reached) : -1;
      if (known >= 0) {
        unfinished = memo.result(known);
        breakOffset = memo.endOffset(known);
        failedLoops |= table.loopBit(state);
        rememberedUpTo = Math.max(rememberedUpTo, breakOffset);
        return Stop.DONE;
      }
    }
  }

  private Stop breakOff() {
    unfinished = table.unfinished[state];
    breakOffset = reached;
    return Stop.DONE;
  }

  /** Moves on to an offset in the window. Gives false if there is no move before that. */
  private boolean runTo(Window window, long stop) {
    while (reached < stop) {
      int at = (int) (reached - window.base);
      long skimmed = table.skim(state, window.bytes, at, (int) (stop - window.base));
      int passed = (int) (skimmed >> 32) - at;
      int next = passed > 0 ? (int) skimmed : table.step(state, window, at);
      if (next == NONE) {
        return false;
      }
      state = next;
      reached += Math.max(passed, 1);
      if (table.effects[state] != NONE) {
        end = reached;
        endState = state;
        effect = table.effects[state];
        candidates.clear();
      } else if (table.lookaheads[state] != NONE) {
        candidates.add(table.lookaheads[state], (int) (reached - start));
      }
    }
    return true;
  }

  /**
   * Takes the longest whose lookahead and guard agree. The shorter ones need no input to be read.
   */
  private Stop tryCandidates(Window window, long maxOffset) {
    for (; !candidates.isEmpty(); candidates.removeLongest()) {
      long offset = start + candidates.length();
      if (window.bytes[(int) (offset - window.base)] == Codes.TRAIL) {
        continue;
      }
      Stop stop = lookAhead(window, offset, candidates.state(), maxOffset);
      if (stop != Stop.DONE) {
        return stop;
      }
      int verdict = lookaheadState == NONE ? NONE : table.effects[lookaheadState];
      int chosen = verdict == NONE || judge == null ? verdict : judge.choose(verdict, offset);
      refused |= chosen != verdict;
      if (chosen != NONE) {
        effect = chosen;
        // Only a long detour needs the state that it starts from.
        if (reached - offset > SHORT_DETOUR) {
          endState = table.walk(endState, window, end, offset);
        }
        end = offset;
        break;
      }
    }
    return Stop.DONE;
  }

  /** Reads on from a possible end of the token, until {@link #lookaheadState} is the verdict. */
  private Stop lookAhead(Window window, long from, int firstState, long maxOffset) {
    long at = lookaheadOffset < 0 ? from : lookaheadOffset;
    int verdict = lookaheadOffset < 0 ? firstState : lookaheadState;
    lookaheadOffset = -1;
    while (table.isUndecided(verdict)) {
      if (at > maxOffset) {
        return tooLong(window, at, verdict);
      }
      if (at == window.limitOffset()) {
        if (window.ended) {
          break;
        }
        lookaheadOffset = at;
        lookaheadState = verdict;
        return Stop.NEEDS_INPUT;
      }
      verdict = table.step(verdict, window, (int) (at++ - window.base));
      int known = verdict != NONE && memo.startsBlock(at) ? memo.find(verdict, at) : -1;
      if (known >= 0) {
        verdict = memo.result(known);
        break;
      }
    }
    if (at - from > SHORT_DETOUR) {
      remember(window, new Detour(from, firstState, from, at, verdict, 0));
    }
    lookaheadState = verdict;
    return Stop.DONE;
  }

  private Stop tooLong(Window window, long offset, int stateThere) {
    end = window.base + Words.after(window.bytes, (int) (offset - 1 - window.base));
    endState = stateThere;
    return Stop.TOO_LONG;
  }

  /**
   * If the window has dropped its start, it is forgotten. A drop frees half of the window, so doing
   * that work again is still linear.
   */
  private void rememberLastDetour(Window window, long nextStart) {
    Detour detour = unwalked;
    if (detour != null) {
      unwalked = null;
      failedLoops = loopsBeforeDetour;
      if (nextStart < detour.to
          && detour.origin >= window.base
          && detour.to <= window.limitOffset()) {
        remember(window, detour);
      }
    }
  }

  /** Walks a detour again, and notes at each block how it ends. So success needs no notes. */
  private void remember(Window window, Detour detour) {
    int blockBits = memo.blockBits;
    int walked = table.walk(detour.firstState, window, detour.origin, detour.from);
    int result =
        detour.result == Detour.UNKNOWN
            ? table.unfinished[table.walk(walked, window, detour.from, detour.to)]
            : detour.result;
    long at = detour.from;
    for (long block; (block = memo.blockAfter(at)) <= detour.to; at = block) {
      walked = table.walk(walked, window, at, block);
      if (walked == NONE || blockBits != memo.blockBits) {
        return;
      }
      memo.put(walked, block, result, detour.lastOffset, start);
      failedLoops |= table.loopBit(walked);
    }
  }
}
