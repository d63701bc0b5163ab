package io.lexenum.runtime.internal.tokens;

import org.jspecify.annotations.Nullable;

/** Makes mode stacks. It allocates only for a stack that is not a recent one. */
final class ModeStacks {
  private static final int PLACES = 256;

  /** A stack may be in so many places of the cache. */
  private static final int WAYS = 4;

  private final @Nullable ModeStack[] recent = new ModeStack[PLACES];

  @SuppressWarnings("ReferenceEquality") // An equal stack would take as long to compare as it is.
  ModeStack of(int mode, @Nullable ModeStack below) {
    if (mode == 0 && below == null) {
      return ModeStack.INITIAL;
    }
    int home = ModeStack.hashOf(mode, below) >>> 24;
    for (int place = home; place < home + WAYS; place++) {
      ModeStack known = recent[place % PLACES];
      if (known != null && known.mode == mode && known.below == below) {
        return known;
      }
    }
    for (int place = home + WAYS - 1; place > home; place--) {
      recent[place % PLACES] = recent[(place - 1) % PLACES];
    }
    ModeStack made = new ModeStack(mode, below, null);
    recent[home] = made;
    return made;
  }
}
