package io.lexenum.runtime.internal.groups;

import io.lexenum.runtime.internal.input.Window;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pike's matcher. It follows all ways through a program side by side, in order of preference, and
 * of two that meet keeps the preferred one. So each character takes at most one visit to each step.
 */
final class ThreadMatcher {
  /** In place of slots, where it only matters whether there is a match. */
  static final int[] NO_SLOTS = {};

  /** One way through the program. Ways share their slots, so a mark makes a copy. */
  private static final class Way {
    final Step step;
    final int[] slots;

    /** How many of the rounds that are under way have consumed nothing yet. */
    final int emptyRounds;

    Way(Step step, int[] slots, int emptyRounds) {
      this.step = step;
      this.slots = slots;
      this.emptyRounds = emptyRounds;
    }
  }

  private final Program program;
  private final MatchText text;
  private final Lookarounds lookarounds;
  private final Deque<Way> open = new ArrayDeque<>();

  /** For each step and number of empty rounds, the {@link #clock} at its last visit. */
  private final long[] visits;

  private long clock;

  // The ways that wait for a character, and an emptied list for those after it.
  private List<Way> waiting = new ArrayList<>();
  private List<Way> spare = new ArrayList<>();

  /** How many of the waiting ways are preferred to {@link #match}. */
  private int beforeMatch;

  /** The slots of the preferred match that ends at the position, if any does. */
  int @Nullable [] match;

  int position;

  ThreadMatcher(Program program, MatchText text, Lookarounds lookarounds) {
    this.program = program;
    this.text = text;
    this.lookarounds = lookarounds;
    visits = new long[program.steps.length * (program.roundDepth + 1)];
  }

  /** The slots of the preferred match of the whole text. */
  int[] matchWhole(int[] slots) {
    startAt(0, slots);
    while (position < text.length && advance()) {}
    if (match == null || position != text.length) {
      throw new IllegalStateException("The input changed while it was being lexed");
    }
    return match;
  }

  /** The slots after the preferred match from a position, wherever it ends. */
  int[] matchFirst(int from, int[] slots) {
    int[] best = slots;
    startAt(from, slots);
    do {
      if (match != null) {
        best = match;
        waiting.subList(beforeMatch, waiting.size()).clear();
      }
    } while (advance());
    return best;
  }

  void startAt(int from, int[] slots) {
    open.clear();
    waiting.clear();
    arriveAt(from);
    follow(new Way(program.entry, slots, 0));
  }

  /** Consumes a code point. Gives false, and stays, if no way or no input is left. */
  boolean advance() {
    int codePoint = waiting.isEmpty() ? Window.END : text.at(position);
    if (codePoint == Window.END) {
      return false;
    }
    List<Way> ways = waiting;
    waiting = spare;
    spare = ways;
    waiting.clear();
    arriveAt(text.after(position));
    for (int i = 0; i < ways.size(); i++) {
      Step step = ways.get(i).step;
      if (step.set.contains(codePoint)) {
        follow(new Way(step.action == Step.RUN ? step : step.next, ways.get(i).slots, 0));
      }
    }
    return true;
  }

  /** The steps that wait for a character, which decide all that can still happen. */
  BitSet state() {
    BitSet steps = new BitSet();
    for (Way way : waiting) {
      steps.set(way.step.index);
    }
    return steps;
  }

  private void arriveAt(int newPosition) {
    position = newPosition;
    match = null;
    clock++;
  }

  /** Takes the steps that consume nothing, depth first, which is the order of preference. */
  private void follow(Way first) {
    for (Way way = first; way != null; way = open.pollFirst()) {
      int visit = way.emptyRounds * program.steps.length + way.step.index;
      if (visits[visit] != clock) {
        visits[visit] = clock;
        take(way);
      }
    }
  }

  private void take(Way way) {
    Step step = way.step;
    int rounds = way.emptyRounds;
    switch (step.action) {
      case Step.ONE:
        waiting.add(way);
        break;
      case Step.RUN:
        waiting.add(way);
        goOn(step.next, way.slots, rounds);
        break;
      case Step.FORK:
        goOn(step.other, way.slots, rounds);
        goOn(step.next, way.slots, rounds);
        break;
      case Step.MARK:
        goOn(step.next, marked(way.slots, step.slot), rounds);
        break;
      case Step.BEGIN_ROUND:
        goOn(step.next, way.slots, rounds + 1);
        break;
      case Step.END_ROUND:
        goOn(rounds > 0 ? step.other : step.next, way.slots, Math.max(rounds - 1, 0));
        break;
      case Step.MATCH:
        match = way.slots;
        beforeMatch = waiting.size();
        break;
      default:
        if (lookarounds.holds(step, position)) {
          goOn(step.next, way.slots, rounds);
        }
    }
  }

  private void goOn(Step step, int[] slots, int emptyRounds) {
    open.addFirst(new Way(step, slots, emptyRounds));
  }

  private int[] marked(int[] slots, int slot) {
    if (slots.length == 0) {
      return slots;
    }
    int[] copy = Arrays.copyOf(slots, slots.length);
    copy[slot] = position;
    return copy;
  }
}
