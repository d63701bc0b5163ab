package io.lexenum.runtime.internal.tokens;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import org.jspecify.annotations.Nullable;

/** What is wrong with a token. It holds only facts, since a message is made only on demand. */
public final class Fault {
  /** Why a callback or a limit refused the token. */
  public @Nullable String reason;

  /** What a callback threw. */
  public @Nullable Throwable thrown;

  /** Whether the token popped an empty mode stack. */
  public boolean poppedNothing;

  /** The mode in which the token was scanned. */
  int mode;

  /** The constant of the token that began here and did not finish, or {@code NONE}. */
  int unfinished;

  public long breakOffset;

  /** For a token that is too long, the table's state at the end of what was read. */
  public int overlongState;

  /** Whether it is too long and ends in a match with {@code more}, so that its rest is to come. */
  public boolean goesOn;

  /** The mode that had to be closed before the input ended, or {@code NONE}. */
  public int unclosedMode;

  /** Where that was entered, unless that was in another input. */
  public @Nullable Opening opening;

  /** Starts as the fault of input that no pattern matches. */
  public Fault reset(int inMode, int unfinishedOrdinal, long brokeAt) {
    reason = null;
    thrown = null;
    poppedNothing = false;
    mode = inMode;
    unfinished = unfinishedOrdinal;
    breakOffset = brokeAt;
    overlongState = NONE;
    goesOn = false;
    unclosedMode = NONE;
    opening = null;
    return this;
  }

  public void copyFrom(Fault other) {
    reset(other.mode, other.unfinished, other.breakOffset);
    reason = other.reason;
    thrown = other.thrown;
    poppedNothing = other.poppedNothing;
    overlongState = other.overlongState;
    goesOn = other.goesOn;
    unclosedMode = other.unclosedMode;
    opening = other.opening;
  }

  /** Throws what a callback threw, if anything. Kotlin or Lombok can make that a checked one. */
  @SuppressWarnings("unchecked")
  public <T extends Throwable> void rethrow() throws T {
    if (thrown != null) {
      throw (T) thrown;
    }
  }

  public boolean isForLackOfMatch() {
    return reason == null && !poppedNothing && unclosedMode == NONE;
  }

  /** The ordinal that an error names as unfinished, or {@code NONE}. */
  public int unfinished() {
    return poppedNothing ? NONE : unfinished;
  }
}
