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
  public static final int STARVED = 4;

  public final Modes modes;
  public Map<Object, Object> slots = Collections.emptyMap();
  public boolean includeSkipped;

  /** Whether a token has begun, so that the next match is not one by itself. */
  public boolean continuing;

  final TokenSet tokenSet;
  final Scanner scanner;
  private final Input input;
  private final EmptyMatches emptyMatches = new EmptyMatches();
  private @Nullable CallbackRun callbackRun;
  private @Nullable Beginning beginning;

  public Tokenizer(TokenSet tokenSet, Scanner scanner) {
    this.tokenSet = tokenSet;
    this.scanner = scanner;
    input = scanner.input;
    modes = new Modes(tokenSet, input);
  }

  /** Starts afresh on a window that was just opened. */
  public void restartOn(Window window, long offset) {
    input.restartOn(window, tokenSet.keepsByteOrderMark);
    scanner.restartAt(Math.max(offset, window.first));
    setState(ModeStack.INITIAL, Collections.emptyMap());
    endBeginning();
    emptyMatches.forget();
  }

  @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
  public void setState(ModeStack newModes, Map<Object, Object> newSlots) {
    if (modes.stack() != newModes || slots != newSlots) {
      modes.set(newModes);
      slots = newSlots;
      input.openModes = newModes.hasOpening() ? newModes : null;
    }
  }

  /** Notes the state in the token that was scanned last. */
  public void saveStateIn(Token token) {
    saveStateIn(token, modes.stack());
  }

  /** The same for an earlier token, after which only the modes have changed. */
  public void saveStateIn(Token token, ModeStack stack) {
    if (!token.hasState(stack, slots)) {
      token.modes = stack;
      token.slots = slots;
    }
    emptyMatches.saveIn(token);
  }

  /** Whether the state is the one that was saved in a token. */
  public boolean hasStateOf(Token token) {
    return !continuing && token.hasState(modes.stack(), slots) && emptyMatches.isSavedIn(token);
  }

  /** Goes back, or on, to the end of a token whose state was saved. */
  public void continueAfter(Token token) {
    setState(token.modes, token.slots);
    emptyMatches.restoreFrom(token);
    scanner.moveTo(token.end);
    endBeginning();
    if (token.isFaulty()) {
      passOverRestOf(token.fault());
    }
  }

  /** Goes back to the start of a token that has begun, so that it can be tried again as a whole. */
  public void undoBeginning() {
    if (continuing && !beginning().dropped) {
      Token begun = beginning().token;
      begun.clearAt(begun.start);
      continueAfter(begun);
    }
  }

  /**
   * Takes one step towards the next token.
   *
   * @param scanned whether generated code has just run
   * @param matched the effect that it left, {@code NONE} if it gave up, or else {@code UNSET}
   * @param token is filled in if the result is {@link #DONE}
   */
  public int resolve(boolean scanned, int matched, Token token) {
    if (!scanned && scanner.isInOverlongToken()) {
      return leaveOverlongToken();
    }
    int effect = scanner.settle(scanned, matched, modes.current());
    if (effect < NONE && effect > Scanner.END_OF_INPUT) {
      return effect == Scanner.AGAIN ? AGAIN : effect == Scanner.STARVED ? STARVED : TOO_FAR_AHEAD;
    }
    if (continuing && beginning().isRun) {
      return effect == NONE ? extendRun(token) : endRun(token);
    }
    if (effect >= 0) {
      return apply(effect, token);
    }
    return effect == NONE
        ? noMatch(token)
        : effect == Scanner.TOO_LONG ? tooLong(token) : end(token);
  }

  /** As {@link #resolve}, for an ordinary match of generated code while {@link #continuing}. */
  public int resolveOrdinary(int ordinal, Token token) {
    return beginning().isRun ? endRun(token) : deliverMatch(NONE, ordinal, token);
  }

  private int apply(int effect, Token token) {
    int tag = tokenSet.ordinals[effect] | (tokenSet.skips[effect] == 0 ? 0 : Token.SKIPPED);
    boolean empty = scanner.start == scanner.end;
    if (!tokenSet.steers[effect]
        || (tokenSet.onlyChangesMode[effect] && !empty && modes.tryChange(effect))) {
      return deliverMatch(effect, tag, token);
    }
    if (empty && isAtRest()) {
      return end(token);
    }
    ModeStack changed = modes.after(effect, tokenStart());
    if (changed == null) {
      return refuseModeChange(effect, token);
    }
    if (tokenSet.callbacks[effect] != NONE) {
      callbackRun().begin(effect);
      modes.set(changed);
      return RUN_CALLBACK;
    }
    if (tokenSet.more[effect] != 0) {
      begin(tokenSet.ordinals[effect], modes.stack(), slots);
    }
    modes.set(changed);
    if (empty && goesInCircles(scanner.endOffset())) {
      return breakCircle(Reasons.circle(), token);
    }
    return tokenSet.more[effect] != 0
        ? goOn(scanner.endOffset(), token)
        : deliverMatch(effect, tag, token);
  }

  /** Where the token starts that the scanner's match is, or is the last part of. */
  long tokenStart() {
    return continuing && !beginning().dropped ? beginning().token.start : scanner.startOffset();
  }

  private int deliverMatch(int effect, int tag, Token token) {
    int outcome = deliver(scanner.endOffset(), tag, token);
    noteMatch(effect, scanner.startOffset(), scanner.endOffset(), token);
    return outcome;
  }

  /** Tells a token which match its named groups come from. */
  void noteMatch(int effect, long start, long end, Token token) {
    if (tokenSet.packedGroups.length > 0 && !token.isFaulty()) {
      token.noteMatch(effect, start, end);
    }
  }

  /** Ends the token. */
  int deliver(long end, int tag, Token token) {
    if (continuing) {
      return deliverWithBeginning(end, tag, token);
    }
    if ((tag & Token.SKIPPED) != 0 && !includeSkipped) {
      return AGAIN;
    }
    token.set(scanner.startOffset(), end, tag);
    return DONE;
  }

  private int deliverWithBeginning(long end, int tag, Token token) {
    long start = tokenStart();
    if (end - start > input.maxLength() && !beginning().dropped) {
      pastLimit(end, Reasons.tooLong(input), token);
      return DONE;
    }
    boolean dropped = beginning().dropped;
    endBeginning();
    token.set(start, end, tag | Token.ALTERED);
    return dropped || (token.isSkipped() && !includeSkipped) ? AGAIN : DONE;
  }

  /** Makes the scanner's match the beginning of a token, unless one has begun. */
  void begin(int ordinal, ModeStack modesBefore, Map<Object, Object> slotsBefore) {
    if (!continuing) {
      Beginning begun = beginning();
      begun.token.clearAt(scanner.startOffset());
      saveStateIn(begun.token);
      begun.token.modes = modesBefore;
      begun.token.slots = slotsBefore;
      begun.ordinal = ordinal;
      begun.isRun = false;
      begun.dropped = false;
      continuing = true;
      input.keepFrom(begun.token.start);
    }
  }

  /** Leaves the token that has begun to the next match. */
  int goOn(long end, Token token) {
    if (end - tokenStart() > input.maxLength() && !beginning().dropped) {
      pastLimit(end, Reasons.tooLong(input), token).goesOn = true;
      passOverRestOf(token.fault());
      return DONE;
    }
    if (end == tokenStart()) {
      endBeginning();
    }
    return AGAIN;
  }

  private void endBeginning() {
    if (continuing) {
      continuing = false;
      input.keepFrom(Input.NOWHERE);
    }
  }

  /** Ends the token as a faulty one. Gives its fault, to be filled in further. */
  Fault fail(long end, int tag, int unfinished, Token token) {
    token.set(tokenStart(), end, tag | Token.FAULTY);
    endBeginning();
    return token.fault().reset(modes.current(), unfinished, end);
  }

  /** {@code NONE} as a char is {@link Token#NO_CONSTANT}, with which a faulty token is thrown. */
  int unmatched() {
    return (char) tokenSet.unmatched;
  }

  /** A limit throws even where there is a constant for unmatched input. */
  private Fault pastLimit(long end, String reason, Token token) {
    Fault fault = fail(end, Token.NO_CONSTANT, NONE, token);
    fault.reason = reason;
    fault.breakOffset = token.start;
    return fault;
  }

  private int noMatch(Token token) {
    long breakOffset = scanner.breakOffset();
    int unfinished = breakOffset > scanner.startOffset() ? scanner.unfinished() : NONE;
    if (continuing) {
      boolean dropped = beginning().dropped;
      fail(scanner.endOffset(), unmatched(), beginning().ordinal, token).breakOffset = breakOffset;
      return dropped ? AGAIN : DONE;
    }
    if (!tokenSet.unmatchedRuns) {
      fail(scanner.endOffset(), unmatched(), unfinished, token).breakOffset = breakOffset;
      return DONE;
    }
    begin(NONE, modes.stack(), slots);
    beginning().isRun = true;
    beginning().token.fault().reset(modes.current(), unfinished, breakOffset);
    return extendRun(token);
  }

  /** From a stream, a run that would be longer than a token may be is cut. */
  private int extendRun(Token token) {
    Token run = beginning().token;
    if (scanner.endOffset() - run.start > input.maxLength() && run.end > run.start) {
      return endRun(token);
    }
    run.end = scanner.endOffset();
    return AGAIN;
  }

  /** What ends a run is scanned again as a token of its own. */
  private int endRun(Token token) {
    Token run = beginning().token;
    fail(run.end, unmatched(), NONE, token).copyFrom(run.fault());
    scanner.moveTo(run.end);
    return DONE;
  }

  private int tooLong(Token token) {
    boolean reported = continuing && beginning().dropped;
    pastLimit(scanner.endOffset(), Reasons.tooLong(input), token).overlongState =
        scanner.endState();
    passOverRestOf(token.fault());
    return reported ? AGAIN : DONE;
  }

  private void passOverRestOf(Fault fault) {
    if (fault.overlongState != NONE) {
      scanner.enterOverlongToken(fault.overlongState);
    } else if (fault.goesOn) {
      dropRest();
    }
  }

  private void dropRest() {
    beginning().dropped = true;
    beginning().isRun = false;
    continuing = true;
  }

  private int leaveOverlongToken() {
    int effect = scanner.leaveOverlongToken();
    if (effect >= 0) {
      ModeStack changed = modes.after(effect, scanner.startOffset());
      if (changed != null) {
        modes.set(changed);
      }
      if (tokenSet.more[effect] != 0) {
        dropRest();
      }
    }
    return effect == Scanner.STARVED ? STARVED : AGAIN;
  }

  private int end(Token token) {
    long end = scanner.endOffset();
    Opening opening =
        isAtRest() || input.openModes == null ? null : modes.stack().innermostOpening();
    if (continuing && !beginning().dropped) {
      fail(end, unmatched(), beginning().ordinal, token);
    } else if (opening != null) {
      opening.complete(input);
      Fault fault = fail(end, unmatched(), NONE, token);
      fault.unclosedMode = modes.stack().innermostOpenMode();
      fault.opening = opening.isIn(input) ? opening : null;
    } else {
      endBeginning();
      token.set(end, end, (char) tokenSet.endOfInput | Token.END);
    }
    emptyMatches.restAt(end);
    return DONE;
  }

  private boolean isAtRest() {
    return emptyMatches.isAtRest(scanner.endOffset());
  }

  /** Counts an empty match, after its change of mode. */
  boolean goesInCircles(long offset) {
    return emptyMatches.add(offset, modes.stack().depth);
  }

  /** Gives up one code point for an error, so that lexing gets on. At the end there is none. */
  int breakCircle(String reason, Token token) {
    boolean moved = scanner.takeOneCodePoint();
    pastLimit(scanner.endOffset(), reason, token);
    if (moved) {
      emptyMatches.restartAt(token.end);
    } else {
      emptyMatches.restAt(token.end);
    }
    return DONE;
  }

  private int refuseModeChange(int effect, Token token) {
    if (scanner.start == scanner.end && !scanner.takeOneCodePoint()) {
      return end(token);
    }
    if (tokenSet.pops[effect] == 0) {
      pastLimit(scanner.endOffset(), Reasons.nestedTooDeeply(), token);
    } else {
      fail(scanner.endOffset(), unmatched(), tokenSet.ordinals[effect], token).poppedNothing = true;
      token.fault().breakOffset = token.start;
    }
    return DONE;
  }

  // Most lexers need neither of these.

  public CallbackRun callbackRun() {
    if (callbackRun == null) {
      callbackRun = new CallbackRun(this);
    }
    return callbackRun;
  }

  private Beginning beginning() {
    if (beginning == null) {
      beginning = new Beginning();
    }
    return beginning;
  }
}
