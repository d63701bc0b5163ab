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
    /** As {@link Window#codePointAt}, but reads a stream as far as that takes. */
    int readAt(long offset);
  }

  private final NamedGroups groups;
  private final MatchText text;
  private final Lookarounds lookarounds;
  private final Backtracker backtracker;

  private @Nullable GroupPattern pattern;
  private int generation;
  private boolean found;
  private int[] slots = {};

  public GroupFinder(NamedGroups groups, Window window, Source source) {
    this.groups = groups;
    text = new MatchText(window, source);
    lookarounds = new Lookarounds(text);
    backtracker = new Backtracker(text, lookarounds);
  }

  /**
   * Turns to the match of a pattern, given by its number in {@link NamedGroups}.
   *
   * @param input differs after each reset of the lexer
   */
  @SuppressWarnings("ReferenceEquality")
  public GroupFinder in(int patternNumber, Window window, int input, long start, long end) {
    GroupPattern wanted = groups.pattern(patternNumber);
    if (wanted != pattern || input != generation) {
      pattern = wanted;
      generation = input;
      text.window = window;
      found = false;
    }
    found &= start == text.start && end - start == text.length;
    text.start = start;
    text.length = (int) (end - start);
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
