package io.lexenum.runtime.internal.tokens;

import org.jspecify.annotations.Nullable;

/** The current mode and those to return to. It is immutable, so saving it costs nothing. */
public final class ModeStack {
  static final int MAX_DEPTH = 100_000;
  public static final ModeStack INITIAL = new ModeStack(0, null, null);

  public final int mode;
  public final @Nullable ModeStack below;
  public final int depth;

  /** Where the mode was entered, if it must be closed. It is no part of equality. */
  private final @Nullable Opening opening;

  /** The nearest stack from this one down that has an opening. */
  private final @Nullable ModeStack open;

  private final int hash;

  ModeStack(int mode, @Nullable ModeStack below, @Nullable Opening opening) {
    this.mode = mode;
    this.below = below;
    this.opening = opening;
    depth = below == null ? 0 : below.depth + 1;
    open = opening != null ? this : below == null ? null : below.open;
    hash = hashOf(mode, below);
  }

  static int hashOf(int mode, @Nullable ModeStack below) {
    return ((below == null ? 0 : below.hash) + mode + 1) * 0x9e3779b1;
  }

  public boolean hasOpening() {
    return open != null;
  }

  public @Nullable Opening innermostOpening() {
    return open == null ? null : open.opening;
  }

  public int innermostOpenMode() {
    return open == null ? 0 : open.mode;
  }

  /** Completes the openings, down to one that already is, since so are all below it. */
  static void completeOpenings(@Nullable ModeStack stack, KeptInput input) {
    ModeStack at = stack == null ? null : stack.open;
    while (at != null && at.opening != null && at.opening.excerpt == null) {
      at.opening.complete(input);
      at = at.below == null ? null : at.below.open;
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A shared rest need not be compared.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ModeStack) || ((ModeStack) other).hash != hash) {
      return false;
    }
    ModeStack mine = this;
    ModeStack theirs = (ModeStack) other;
    while (mine != theirs && mine != null && theirs != null && mine.mode == theirs.mode) {
      mine = mine.below;
      theirs = theirs.below;
    }
    return mine == theirs;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
