package io.lexenum.runtime.internal.tokens;

import org.jspecify.annotations.Nullable;

/** The current mode and those to return to. It is immutable, so saving it costs nothing. */
public final class ModeStack {
  static final int MAX_DEPTH = 100_000;
  static final ModeStack INITIAL = new ModeStack(0, null);

  public final int mode;
  final int depth;
  final @Nullable ModeStack below;
  private final int hash;

  private ModeStack(int mode, @Nullable ModeStack below) {
    this.mode = mode;
    this.below = below;
    depth = below == null ? 0 : below.depth + 1;
    hash = hashOf(mode, below);
  }

  private static int hashOf(int mode, @Nullable ModeStack below) {
    return ((below == null ? 0 : below.hash) + mode + 1) * 0x9e3779b1;
  }

  /**
   * A mode on top of a stack. It allocates only for a stack that is not among the recent ones.
   *
   * @param recent a cache of 256 places
   */
  @SuppressWarnings("ReferenceEquality") // An equal stack would take as long to compare as it is.
  static ModeStack of(int mode, @Nullable ModeStack below, @Nullable ModeStack[] recent) {
    if (mode == 0 && below == null) {
      return INITIAL;
    }
    int home = hashOf(mode, below) >>> 24;
    for (int place = home; place < home + 4; place++) {
      ModeStack known = recent[place & 0xff];
      if (known != null && known.mode == mode && known.below == below) {
        return known;
      }
    }
    for (int place = home + 3; place > home; place--) {
      recent[place & 0xff] = recent[(place - 1) & 0xff];
    }
    ModeStack made = new ModeStack(mode, below);
    recent[home] = made;
    return made;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A shared rest need not be compared.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ModeStack)) {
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
