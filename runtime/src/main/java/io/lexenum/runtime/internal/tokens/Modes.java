package io.lexenum.runtime.internal.tokens;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.TokenSet;
import org.jspecify.annotations.Nullable;

/**
 * The mode stack where the scanner stands.
 *
 * <p>Some lexers change their mode at nearly every token. So the latest few modes are digits of one
 * number, {@link #top}, and a change is mostly a shift. They become a {@link ModeStack} only when
 * someone asks for one.
 */
public final class Modes {
  /** A digit has room for the 1,000 modes that a lexer may have. */
  private static final int BITS = 10;

  private static final int DIGIT = (1 << BITS) - 1;
  private static final int MAX_DIGITS = 6;

  // The least numbers with so many digits after their leading 1.
  private static final long ONE_DIGIT = 1L << BITS;
  private static final long TWO_DIGITS = ONE_DIGIT << BITS;
  private static final long FULL = 1L << (MAX_DIGITS * BITS);

  /** What {@link #snapshot} gives in a new lexer. */
  public static final long INITIAL_SNAPSHOT = ONE_DIGIT;

  /**
   * A leading 1, and then modes. The first stands for that of the base, and the last is current.
   */
  private long top = ONE_DIGIT;

  private ModeStack base = ModeStack.INITIAL;

  /** A push needs a {@link #top} below this. Near the limit on depth it is zero. */
  private long room = FULL;

  private final TokenSet tokenSet;
  private final KeptInput input;
  private @Nullable ModeStacks stacks;

  public Modes(TokenSet tokenSet, KeptInput input) {
    this.tokenSet = tokenSet;
    this.input = input;
  }

  public int current() {
    return currentIn(top);
  }

  /** Stands for the present stack, until one is {@link #set}. */
  public long snapshot() {
    return top;
  }

  public static int currentIn(long snapshot) {
    return (int) snapshot & DIGIT;
  }

  public ModeStack stack() {
    return stackOf(top);
  }

  public ModeStack stackOf(long snapshot) {
    return snapshot == (ONE_DIGIT | base.mode) ? base : build(snapshot);
  }

  private ModeStack build(long digits) {
    int mode = currentIn(digits);
    if (digits >= TWO_DIGITS) {
      return stacks().of(mode, stackOf(digits >>> BITS));
    }
    return stacks().of(mode, base.below);
  }

  @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
  public void set(ModeStack stack) {
    top = ONE_DIGIT | stack.mode;
    if (base != stack) {
      base = stack;
      room = stack.depth + MAX_DIGITS < ModeStack.MAX_DEPTH ? FULL : 0;
    }
  }

  public void reset() {
    set(ModeStack.INITIAL);
  }

  // The quick changes. None may enter a mode that must be closed, which has to note where it began.

  public void switchTo(int mode) {
    top = (top & ~DIGIT) | mode;
  }

  public boolean tryPush(int mode) {
    boolean fits = top < room;
    top = fits ? top << BITS | mode : top;
    return fits;
  }

  public boolean tryPop() {
    boolean fits = top >= TWO_DIGITS;
    top = fits ? top >>> BITS : top;
    return fits;
  }

  /**
   * Carries out an effect that steers, if it only changes the mode and that can be done quickly.
   */
  public boolean tryChange(int effect) {
    int mode = Math.max(tokenSet.pushes[effect], tokenSet.switches[effect]);
    if (tokenSet.callbacks[effect] != NONE
        || tokenSet.more[effect] != 0
        || tokenSet.isGuarded(effect)) {
      return false;
    } else if (mode == NONE) {
      return tryPop();
    } else if (tokenSet.mustClose(mode)) {
      return false;
    } else if (tokenSet.pushes[effect] != NONE) {
      return tryPush(mode);
    }
    switchTo(mode);
    return true;
  }

  // These give the stack after a change, and leave it to the caller to set it. The offset is where
  // the token starts.

  /** Null if the effect pops an empty stack or nests too deeply. */
  public @Nullable ModeStack after(int effect, ModeStack now, long offset) {
    if (tokenSet.pops[effect] != 0) {
      return now.below;
    }
    if (tokenSet.pushes[effect] != NONE) {
      return afterPush(tokenSet.pushes[effect], offset);
    }
    int mode = tokenSet.switches[effect];
    return mode == NONE ? now : afterSwitch(mode, offset);
  }

  /** Null if that nests too deeply. */
  public @Nullable ModeStack afterPush(int mode, long offset) {
    ModeStack below = stack();
    return below.depth < ModeStack.MAX_DEPTH ? enter(mode, below, offset) : null;
  }

  public ModeStack afterSwitch(int mode, long offset) {
    return enter(mode, stack().below, offset);
  }

  private ModeStack enter(int mode, @Nullable ModeStack below, long offset) {
    if (tokenSet.mustClose(mode)) {
      input.openModes = new ModeStack(mode, below, new Opening(input, offset));
      return input.openModes;
    }
    return stacks().of(mode, below);
  }

  private ModeStacks stacks() {
    if (stacks == null) {
      stacks = new ModeStacks();
    }
    return stacks;
  }
}
