package io.lexenum.runtime.internal.groups;

import static io.lexenum.runtime.internal.groups.GroupPattern.UNSET;

import io.lexenum.runtime.internal.input.Window;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the groups of one lexer's matches, and keeps those of the last match it was asked about.
 */
public final class GroupFinder {
  /** The lexer's input. */
  public interface Source {
    Window window();

    /** Differs after each reset. */
    int generation();

    /** As {@link Window#codePointAt}, but reads a stream as far as that takes. */
    int readAt(long offset);
  }

  private final NamedGroups groups;
  private final Source source;
  private final MatchText text;
  private final Lookarounds lookarounds;
  private final Backtracker backtracker;

  private @Nullable GroupPattern pattern;
  private int generation;
  private boolean found;
  private int[] slots = {};

  public GroupFinder(NamedGroups groups, Window window, Source source) {
    this.groups = groups;
    this.source = source;
    text = new MatchText(window, source);
    lookarounds = new Lookarounds(text);
    backtracker = new Backtracker(text, lookarounds);
  }

  /** Turns to the match of a pattern, given by its number in {@link NamedGroups}. */
  @SuppressWarnings("ReferenceEquality")
  public GroupFinder in(int patternNumber, long start, long end) {
    GroupPattern wanted = groups.pattern(patternNumber);
    if (wanted != pattern) {
      pattern = wanted;
      found = false;
    }
    if (start != text.start || end - start != text.length || generation != source.generation()) {
      text.moveTo(start, end);
      generation = source.generation();
      found = false;
    }
    return this;
  }

  public @Nullable String text(String name) {
    int slot = find(name);
    return slot == UNSET
        ? null
        : text.window.text(text.start + slots[slot], text.start + slots[slot + 1]);
  }

  public long start(String name) {
    int slot = find(name);
    return slot == UNSET ? -1 : text.start + slots[slot];
  }

  public long end(String name) {
    int slot = find(name);
    return slot == UNSET ? -1 : text.start + slots[slot + 1];
  }

  /** The slot of a group's start, or {@code UNSET} if it took no part. */
  private int find(String name) {
    GroupPattern matched = pattern;
    int slot = matched == null ? UNSET : matched.slotOf(name);
    if (matched == null || slot == UNSET) {
      groups.checkKnown(name);
      return UNSET;
    }
    if (!found) {
      try {
        fillSlots(matched);
      } finally {
        lookarounds.clear();
      }
      found = true;
    }
    return slots[slot] == UNSET ? UNSET : slot;
  }

  private void fillSlots(GroupPattern matched) {
    if (slots.length < matched.slotCount()) {
      slots = new int[matched.slotCount()];
    }
    Arrays.fill(slots, UNSET);
    if (!text.isInWindow() || !OnePass.match(matched.program, text, slots, backtracker)) {
      Arrays.fill(slots, UNSET);
      slots = new ThreadMatcher(matched.program, text, lookarounds).matchWhole(slots);
    }
    for (int i = 0; i < matched.capturingLookaheads.size(); i++) {
      GroupPattern.Lookahead lookahead = matched.capturingLookaheads.get(i);
      int from = slots[lookahead.slot];
      if (from != UNSET) {
        slots = new ThreadMatcher(lookahead.program, text, lookarounds).matchFirst(from, slots);
      }
    }
  }
}
