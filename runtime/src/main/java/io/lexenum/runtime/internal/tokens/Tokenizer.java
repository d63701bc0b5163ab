package io.lexenum.runtime.internal.tokens;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Window;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes tokens of the scanner's matches by carrying out their effects. It holds the state that
 * those change, as it is where the scanner stands, which after a peek is past the current token.
 */
public final class Tokenizer {
  // What resolve() gives.
  public static final int DONE = 0;
  public static final int AGAIN = 1;
  public static final int RUN_CALLBACK = 2;
  public static final int TOO_FAR_AHEAD = 3;

  public ModeStack modes = ModeStack.INITIAL;
  public Map<Object, Object> slots = Collections.emptyMap();
  public boolean includeSkipped;

  final TokenSet tokenSet;
  final Scanner scanner;
  private @Nullable ModeStack @Nullable [] recentStacks;
  private @Nullable CallbackRun callbackRun;

  public Tokenizer(TokenSet tokenSet, Scanner scanner) {
    this.tokenSet = tokenSet;
    this.scanner = scanner;
  }

  /** Starts afresh on a window that was just opened, with no current token. */
  public void restartOn(Window window, long offset, Token current) {
    scanner.input.restartOn(window, tokenSet.keepsByteOrderMark);
    scanner.restartAt(Math.max(offset, window.first));
    current.clearAt(scanner.endOffset());
    setState(ModeStack.INITIAL, Collections.emptyMap());
  }

  @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
  public void setState(ModeStack newModes, Map<Object, Object> newSlots) {
    if (modes != newModes || slots != newSlots) {
      modes = newModes;
      slots = newSlots;
    }
  }

  /** Notes the state in the token that was scanned last. */
  public void saveStateIn(Token token) {
    if (!token.hasState(modes, slots)) {
      token.modes = modes;
      token.slots = slots;
    }
  }

  /** Goes back, or on, to the end of a token whose state was saved. */
  public void continueAfter(Token token) {
    setState(token.modes, token.slots);
    scanner.moveTo(token.end);
    if (token.isFaulty() && token.fault().overlongState != NONE) {
      scanner.enterOverlongToken(token.fault().overlongState);
    }
  }

  /**
   * Takes one step towards the next token.
   *
   * @param scanned whether generated code has just run
   * @param token is filled in if the result is {@link #DONE}
   */
  public int resolve(boolean scanned, Token token) {
    if (!scanned && scanner.isInOverlongToken()) {
      int effect = scanner.leaveOverlongToken();
      if (effect != NONE && canChangeMode(effect)) {
        changeMode(effect);
      }
      return AGAIN;
    }
    int effect = scanner.settle(scanned, modes.mode);
    return effect >= 0 ? apply(effect, token) : resolveWithoutMatch(effect, token);
  }

  private int apply(int effect, Token token) {
    if (tokenSet.steers[effect]) {
      if (!canChangeMode(effect)) {
        return refuseModeChange(effect, token);
      }
      if (tokenSet.callbacks[effect] != NONE) {
        callbackRun().begin(effect);
        changeMode(effect);
        return RUN_CALLBACK;
      }
      changeMode(effect);
    }
    boolean skip = tokenSet.skips[effect] != 0;
    if (skip && !includeSkipped) {
      return AGAIN;
    }
    scanner.describe(token, tokenSet.ordinals[effect] | (skip ? Token.SKIPPED : 0));
    if (tokenSet.packedGroups.length > 0) {
      token.noteMatch(effect, scanner.startOffset(), scanner.endOffset());
    }
    return DONE;
  }

  private int resolveWithoutMatch(int outcome, Token token) {
    switch (outcome) {
      case Scanner.AGAIN:
        return AGAIN;
      case Scanner.TOO_FAR_AHEAD:
        return TOO_FAR_AHEAD;
      case Scanner.END_OF_INPUT:
        scanner.describe(token, (char) tokenSet.endOfInput | Token.END);
        return DONE;
      case Scanner.TOO_LONG:
        pastLimit(Reasons.tooLong(scanner.input), token).overlongState = scanner.overlongState();
        scanner.enterOverlongToken(scanner.overlongState());
        return DONE;
      default:
        scanner.describe(token, unmatchedTag());
        scanner.explainNoMatch(token.fault(), modes.mode);
        return DONE;
    }
  }

  /** {@code NONE} as a char is {@link Token#NO_CONSTANT}. */
  int unmatchedTag() {
    return (char) tokenSet.unmatched | Token.FAULTY;
  }

  /** A limit throws even where there is a constant for unmatched input. */
  private Fault pastLimit(String reason, Token token) {
    scanner.describe(token, Token.NO_CONSTANT | Token.FAULTY);
    Fault fault = token.fault().reset(modes.mode, NONE, token.start);
    fault.reason = reason;
    return fault;
  }

  private int refuseModeChange(int effect, Token token) {
    if (tokenSet.pops[effect] == 0) {
      pastLimit(Reasons.nestedTooDeeply(), token);
    } else {
      scanner.describe(token, unmatchedTag());
      token.fault().reset(modes.mode, tokenSet.ordinals[effect], token.start).poppedNothing = true;
    }
    return DONE;
  }

  private boolean canChangeMode(int effect) {
    return tokenSet.pops[effect] != 0 ? canPop() : tokenSet.pushes[effect] == NONE || canPush();
  }

  private void changeMode(int effect) {
    if (tokenSet.pops[effect] != 0) {
      pop();
    } else if (tokenSet.pushes[effect] != NONE) {
      push(tokenSet.pushes[effect]);
    } else if (tokenSet.switches[effect] != NONE) {
      switchTo(tokenSet.switches[effect]);
    }
  }

  public boolean canPop() {
    return modes.below != null;
  }

  public boolean canPush() {
    return modes.depth < ModeStack.MAX_DEPTH;
  }

  public void pop() {
    modes = modes.below == null ? modes : modes.below;
  }

  public void push(int mode) {
    modes = stack(mode, modes);
  }

  public void switchTo(int mode) {
    modes = stack(mode, modes.below);
  }

  private ModeStack stack(int mode, @Nullable ModeStack below) {
    if (recentStacks == null) {
      recentStacks = new ModeStack[256];
    }
    return ModeStack.of(mode, below, recentStacks);
  }

  public CallbackRun callbackRun() {
    if (callbackRun == null) {
      callbackRun = new CallbackRun(this);
    }
    return callbackRun;
  }

  /**
   * A carriage return ends its line only if no line feed follows, so a stream may have to be read.
   */
  public void settleEndOf(Token current) {
    Input input = scanner.input;
    Window window = input.window;
    boolean unread = !window.inMemory() && !window.ended && current.end == window.limitOffset();
    if (unread && current.end > current.start && window.codePointAt(current.end - 1) == '\r') {
      readPast(current);
    }
  }

  /** Reads more of a stream, and keeps the current token. */
  public void readPast(Token current) {
    scanner.input.beginPeek(current.start, current.end);
    try {
      scanner.fill();
    } finally {
      scanner.input.endPeek();
    }
  }
}
