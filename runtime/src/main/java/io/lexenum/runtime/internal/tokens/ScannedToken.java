package io.lexenum.runtime.internal.tokens;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A token that is current, peeked at, or kept by a checkpoint. A lexer reuses these objects. */
public final class ScannedToken {
  // The tag is the ordinal plus these flags, so that an ordinary token takes one store.
  public static final int NO_CONSTANT = 0xffff;
  public static final int SKIPPED = 1 << 16;
  public static final int FAULTY = 1 << 17;
  public static final int END = 1 << 18;

  /** The tag of a token with a fault and no constant to stand for that: taking it throws. */
  public static final int THROWN = FAULTY | NO_CONSTANT;

  /** It may be more, or less, than a match of one of its constant's patterns. */
  public static final int ALTERED = 1 << 19;

  /** It has a {@link #value}. */
  public static final int VALUED = 1 << 20;

  /** A saved state was set after it, which names the previous token in its place. */
  public static final int NOT_PREVIOUS = 1 << 21;

  /** It notes the match that its named groups come from, which it need not cover exactly. */
  private static final int NOTED_MATCH = 1 << 24;

  public long start;
  public long end;
  public int tag = NO_CONSTANT;

  // The state after the token. It is filled in only when scanning goes on past the token early.
  public ModeStack modes = ModeStack.INITIAL;
  public Map<Object, Object> slots = Collections.emptyMap();

  public int previous = NONE;
  int emptyMatches;
  int emptyDepth;

  public @Nullable Object value;
  private @Nullable Fault fault;

  /** In the queue under an indenter, its layout after this step. A copy does not take it. */
  public @Nullable Object layout;

  // These mean something only if it has a noted match. The effect is NONE for an ordinary one.
  public int effect;
  public long matchStart;
  public long matchEnd;

  public void set(long from, long to, int newTag) {
    start = from;
    end = to;
    tag = newTag;
  }

  /** Makes it no token, but an empty place. */
  public void clearAt(long offset) {
    set(offset, offset, NO_CONSTANT);
  }

  public void copyFrom(ScannedToken other) {
    set(other.start, other.end, other.tag);
    setState(other.modes, other.slots);
    previous = other.previous;
    emptyMatches = other.emptyMatches;
    emptyDepth = other.emptyDepth;
    if ((tag & VALUED) != 0) {
      value = other.value;
    }
    if (other.isFaulty()) {
      fault().copyFrom(other.fault());
    }
    if (other.hasNotedMatch()) {
      noteMatch(other.effect, other.matchStart, other.matchEnd);
    }
  }

  public void setState(ModeStack newModes, Map<Object, Object> newSlots) {
    // Storing a reference costs more than comparing it, and these seldom change.
    if (!hasState(newModes, newSlots)) {
      modes = newModes;
      slots = newSlots;
    }
  }

  public void setValue(Object newValue) {
    tag |= VALUED;
    value = newValue;
  }

  /** Gives the rest of it back. Its groups stay those of its match. */
  public void shortenTo(long offset) {
    if (!hasNotedMatch()) {
      noteMatch(NONE, start, end);
    }
    tag |= ALTERED;
    end = offset;
    emptyMatches = 0;
  }

  /** What counts as the previous token after one with a tag. */
  public static int previousAfter(int tag, int before) {
    boolean counts = (tag & (SKIPPED | END | NOT_PREVIOUS)) == 0 && (char) tag != NO_CONSTANT;
    return counts ? (char) tag : before;
  }

  public void noteMatch(int matchEffect, long from, long to) {
    tag |= NOTED_MATCH;
    effect = matchEffect;
    matchStart = from;
    matchEnd = to;
  }

  public boolean hasNotedMatch() {
    return (tag & NOTED_MATCH) != 0;
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean hasState(ModeStack otherModes, Map<Object, Object> otherSlots) {
    return modes == otherModes && slots == otherSlots;
  }

  /** The ordinal of its constant, or {@code NONE}. */
  public int ordinal() {
    return (char) tag == NO_CONSTANT ? NONE : (char) tag;
  }

  public boolean isSkipped() {
    return (tag & SKIPPED) != 0;
  }

  public boolean isEnd() {
    return (tag & END) != 0;
  }

  public boolean isFaulty() {
    return (tag & FAULTY) != 0;
  }

  public boolean isThrown() {
    return tag == THROWN;
  }

  /** It means something only if the token {@link #isFaulty}. */
  public Fault fault() {
    if (fault == null) {
      fault = new Fault();
    }
    return fault;
  }
}
