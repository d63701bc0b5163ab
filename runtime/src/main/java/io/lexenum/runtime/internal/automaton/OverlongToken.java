package io.lexenum.runtime.internal.automaton;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;

/**
 * Finds the end of a token that was too long to keep, so that its tail is not taken for a token. It
 * runs the table on from where the limit stopped it, and needs only the last of the input.
 */
public final class OverlongToken {
  private final Table table;
  private final int maxLength;
  private long reached;
  private int state;

  /** Where lexing goes on, as far as is known. The input before it may be dropped. */
  public long end;

  /** The effect of the token, if it is known to end at {@link #end}. */
  public int effect = NONE;

  /** Whether the token may end at {@link #end}, so that what follows is only a detour so far. */
  private boolean mayEnd;

  public OverlongToken(Table table, long offset, int state, int maxLength) {
    this.table = table;
    this.maxLength = maxLength;
    this.state = state;
    reached = offset;
    note();
  }

  /** Passes over the window. Gives false if the token may go on after it. */
  public boolean findEnd(Window window) {
    while (reached < window.limitOffset()) {
      int index = (int) (reached - window.base);
      int next = table.step(state, window, index);
      boolean decidesLookahead = table.isUndecided(state) && !table.isUndecided(next);
      if (next == NONE || decidesLookahead) {
        return true;
      }
      state = next;
      reached++;
      if (window.bytes[index + 1] != Codes.TRAIL) {
        note();
      }
    }
    return window.ended || table.isFinal(state);
  }

  private void note() {
    boolean inToken = !table.isUndecided(state);
    boolean accepts = inToken && (table.effects[state] != NONE || table.lookaheads[state] != NONE);
    if (accepts || !mayEnd || reached - end > maxLength) {
      mayEnd = accepts;
      end = reached;
      effect = accepts ? table.effects[state] : NONE;
    }
  }
}
