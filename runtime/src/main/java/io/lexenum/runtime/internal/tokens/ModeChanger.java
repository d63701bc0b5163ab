package io.lexenum.runtime.internal.tokens;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.TokenSet;
import org.jspecify.annotations.Nullable;

/** Gives the mode stack after a change. It allocates only for a stack that is not a recent one. */
public final class ModeChanger {
  private static final int PLACES = 256;

  /** A stack may be in so many places of the cache. */
  private static final int WAYS = 4;

  private final TokenSet tokenSet;
  private final Input input;
  private final @Nullable ModeStack[] recent = new ModeStack[PLACES];

  ModeChanger(TokenSet tokenSet, Input input) {
    this.tokenSet = tokenSet;
    this.input = input;
  }

  /**
   * The stack after an effect, or null if that pops an empty one or nests too deeply.
   *
   * @param offset where the token starts
   */
  @Nullable ModeStack after(int effect, ModeStack modes, long offset) {
    if (tokenSet.pops[effect] != 0) {
      return modes.below;
    }
    if (tokenSet.pushes[effect] != NONE) {
      return push(tokenSet.pushes[effect], modes, offset);
    }
    int mode = tokenSet.switches[effect];
    return mode == NONE ? modes : switchTo(mode, modes, offset);
  }

  /** Null if that nests too deeply. */
  public @Nullable ModeStack push(int mode, ModeStack modes, long offset) {
    return modes.depth < ModeStack.MAX_DEPTH ? stack(mode, modes, offset) : null;
  }

  public ModeStack switchTo(int mode, ModeStack modes, long offset) {
    return stack(mode, modes.below, offset);
  }

  @SuppressWarnings("ReferenceEquality") // An equal stack would take as long to compare as it is.
  private ModeStack stack(int mode, @Nullable ModeStack below, long offset) {
    if (tokenSet.mustClose(mode)) {
      input.openModes = new ModeStack(mode, below, new Opening(input, offset));
      return input.openModes;
    }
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
