package io.lexenum.runtime.internal.groups;

import io.lexenum.runtime.Words;
import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;
import java.util.Arrays;

/**
 * Follows one way through a program at a time, on the bytes of the window. It notes another way
 * only if the next character leaves that open, and gives up when it has taken too many steps, or
 * notes, for the length of the match.
 */
final class Backtracker {
  private static final int STEPS_PER_UNIT = 16;
  private static final int MAX_NOTES = 1 << 14;

  // A note is four ints: the index of a step, and three values whose meaning depends on the step.
  private static final int NOTE = 4;

  private final MatchText text;
  private final Lookarounds lookarounds;
  private int[] notes = new int[16 * NOTE];
  private int noted;
  private long budget;

  // Where to go on, after goBack().
  private int resumedAt;
  private int resumedEmptyRounds;

  Backtracker(MatchText text, Lookarounds lookarounds) {
    this.text = text;
    this.lookarounds = lookarounds;
  }

  /**
   * Fills the slots for a text in its window, or gives false.
   *
   * @param first the step at {@code position}, from which the rest of the text is known to match
   */
  @SuppressWarnings("ReferenceEquality")
  boolean match(Program program, Step first, int position, int[] slots) {
    Window window = text.window;
    long base = window.base;
    byte[] bytes = window.bytes;
    int origin = (int) (text.start - base);
    int end = origin + text.length;
    int at = origin + position;
    // How many of the rounds that are under way have consumed nothing yet.
    int emptyRounds = 0;
    noted = 0;
    budget = (long) STEPS_PER_UNIT * text.length + 2L * program.steps.length;
    Step step = first;
    while (--budget > 0) {
      boolean holds = true;
      Step next = step.next;
      switch (step.action) {
        case Step.ONE:
          holds = at < end && step.set.containsAt(window, at);
          if (holds) {
            at = bytes[at] >= 0 ? at + 1 : Words.after(bytes, at);
            emptyRounds = 0;
          }
          break;
        case Step.RUN:
          int from = at;
          at = step.set.skip(window, at, end);
          if (at > from) {
            if (step.givesBack) {
              note(step, at, from, emptyRounds);
            }
            budget -= at - from;
            emptyRounds = 0;
          }
          break;
        case Step.FORK:
          if (at < end && !next.starts.has(bytes[at])) {
            next = step.other;
          } else if (at == end || step.other.starts.has(bytes[at])) {
            note(step, at, at, emptyRounds);
          }
          break;
        case Step.MARK:
          if (noted > 0) {
            note(step, slots[step.slot], 0, 0);
          }
          slots[step.slot] = at - origin;
          if (noted == 0 && !next.leadsToMark) {
            return true; // This is the only way left, so the rest must match.
          }
          break;
        case Step.BEGIN_ROUND:
          emptyRounds++;
          break;
        case Step.END_ROUND:
          if (emptyRounds > 0) {
            emptyRounds--;
            next = step.other;
          }
          break;
        case Step.MATCH:
          if (at == end) {
            return true;
          }
          holds = false;
          break;
        default:
          holds = lookarounds.holds(step, at - origin);
          if (window.bytes != bytes || window.base != base) {
            return false; // A lookahead has read on in a stream, which moved the window.
          }
      }
      if (holds) {
        step = next;
      } else {
        step = goBack(program, slots, bytes);
        at = resumedAt;
        emptyRounds = resumedEmptyRounds;
      }
    }
    return false;
  }

  /**
   * For a mark, {@code at} is the value to put back. A run can give back all from {@code at} down
   * to {@code from}.
   */
  private void note(Step step, int at, int from, int emptyRounds) {
    if (noted == notes.length) {
      if (noted == MAX_NOTES * NOTE) {
        budget = 0;
        return;
      }
      notes = Arrays.copyOf(notes, 2 * noted);
    }
    notes[noted] = step.index;
    notes[noted + 1] = at;
    notes[noted + 2] = from;
    notes[noted + 3] = emptyRounds;
    noted += NOTE;
  }

  /** Undoes the marks since the last way that is still open, and gives its first step. */
  private Step goBack(Program program, int[] slots, byte[] bytes) {
    while (noted > 0) {
      noted -= NOTE;
      Step step = program.steps[notes[noted]];
      int at = notes[noted + 1];
      if (step.action == Step.MARK) {
        slots[step.slot] = at;
        continue;
      }
      resumedEmptyRounds = notes[noted + 3];
      resumedAt = at;
      return step.action == Step.FORK ? step.other : giveBack(step, bytes);
    }
    throw new IllegalStateException("The input changed while it was being lexed");
  }

  /** Shortens the run of the note just taken, to where what follows it could start. */
  private Step giveBack(Step run, byte[] bytes) {
    int from = notes[noted + 2];
    int at = resumedAt - 1;
    while (at > from && (bytes[at] == Codes.TRAIL || !run.next.starts.has(bytes[at]))) {
      at--;
    }
    resumedAt = at;
    if (at > from) {
      resumedEmptyRounds = 0;
      notes[noted + 1] = at;
      noted += NOTE;
    }
    return run.next;
  }
}
