package io.lexenum.runtime;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.MatchFinder.Found;
import io.lexenum.runtime.internal.automaton.OverlongToken;
import io.lexenum.runtime.internal.automaton.TableScanner;
import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.tokens.EmptyMatches;
import io.lexenum.runtime.internal.tokens.Fault;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.ModeStack;
import io.lexenum.runtime.internal.tokens.Modes;
import io.lexenum.runtime.internal.tokens.Opening;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import io.lexenum.runtime.internal.tokens.TokenQueue;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The slow path: it makes tokens of matches by carrying out their effects. It holds the state that
 * those change, as it is where the scanner stands, which after a peek is past the current token.
 */
final class Tokenizer<K extends Enum<K>> {
  /** What one match comes to. */
  enum Outcome {
    TOKEN,
    /** It was skipped, or is only a part of a token. */
    SCAN_ON,
    /** Pushed input does not decide it yet. */
    STARVED
  }

  /** What a token set does with a token of several matches that has begun. */
  private enum Joining {
    /** It gathers matches with {@code more}. */
    MATCHES,
    /** It gathers unmatched code points. */
    UNMATCHED_RUN,
    /** The token was too long. That was reported, and the rest of it is only passed over. */
    DROPPED
  }

  /** What the current token has besides its bounds and its tag. */
  final ScannedToken current = new ScannedToken();

  final TokenQueue queue = new TokenQueue();
  final MatchFinder<K> finder;
  final Modes modes;
  Map<Object, Object> slots = Collections.emptyMap();

  /** What a callback has given to the token that is being made. */
  @Nullable Object value;

  /** Null if the token set has no guards. */
  final TableScanner.@Nullable Judge guards;

  private final AbstractScanner<K> scanner;
  private final TokenSet tokenSet;
  private final KeptInput input;
  private final EmptyMatches emptyMatches = new EmptyMatches();
  private @Nullable CallbackRun<K> callbackRun;

  /** Null unless the scanner is {@link AbstractScanner#joining}. */
  private @Nullable Joining joining;

  /**
   * The token that has begun: its bounds so far, the constant of its first match, and the state
   * before it. A run has the fault of its first code point.
   */
  private final ScannedToken begun = new ScannedToken();

  Tokenizer(AbstractScanner<K> scanner) {
    this.scanner = scanner;
    tokenSet = scanner.automaton.tokenSet;
    input = scanner.input;
    finder = new MatchFinder<>(scanner);
    modes = scanner.modes();
    guards = tokenSet.guards.length == 0 ? null : callbackRun();
  }

  private CallbackRun<K> callbackRun() {
    if (callbackRun == null) {
      callbackRun = new CallbackRun<>(scanner, this);
    }
    return callbackRun;
  }

  /** Forgets all about the last input. */
  void restart() {
    setState(ModeStack.INITIAL, Collections.emptyMap());
    forgetUnfinished();
    emptyMatches.forget();
    current.value = null;
  }

  private void forgetUnfinished() {
    queue.clear();
    finder.forget();
    value = null;
    join(null);
  }

  /** Whether nothing is left over that generated code does not know of. */
  boolean isIdle() {
    return joining == null && finder.isIdle();
  }

  @SuppressWarnings("ReferenceEquality") // Storing a reference costs more than comparing it.
  void setState(ModeStack newModes, Map<Object, Object> newSlots) {
    if (modes.stack() != newModes || slots != newSlots) {
      modes.set(newModes);
      slots = newSlots;
      input.openModes = newModes.hasOpening() ? newModes : null;
    }
  }

  /** Notes the state in a token, since which only the modes may have changed. */
  void saveStateIn(ScannedToken token, ModeStack stack) {
    token.setState(stack, slots);
    token.previous = ScannedToken.previousAfter(token.tag, scanner.previous);
    emptyMatches.saveIn(token);
  }

  /** Whether the state is the one that was saved in a token. */
  boolean hasStateOf(ScannedToken token) {
    return joining == null && token.hasState(modes.stack(), slots) && emptyMatches.isSavedIn(token);
  }

  /** Goes back, or on, to the end of a token whose state was saved. */
  void continueAfter(ScannedToken token) {
    setState(token.modes, token.slots);
    scanner.previous = token.previous;
    input.forgetPositionsAfter(token.end);
    emptyMatches.restoreFrom(token);
    forgetUnfinished();
    scanner.moveTo(token.end);
    if (token.isFaulty()) {
      passOverRestOf(token.fault());
    }
  }

  /**
   * Makes a token the empty place before one that {@link #find} could not finish.
   *
   * @return true if that has begun, so that scanning is ahead. The place then has the state there
   */
  boolean standBeforeUnfinished(ScannedToken place) {
    if (hasBegun()) {
      place.copyFrom(begun);
    }
    place.clearAt(hasBegun() ? begun.start : scanner.endOffset());
    return hasBegun();
  }

  /** Fills in the next token. Gives false if pushed input does not decide it yet. */
  boolean find(ScannedToken token) {
    if (joining == null && finder.findsOrdinary()) {
      token.set(scanner.startOffset(), scanner.endOffset(), finder.ordinal);
      scanner.previous = finder.ordinal;
      return true;
    }
    Outcome outcome;
    do {
      OverlongToken overlong = finder.overlong;
      outcome = overlong != null ? leave(overlong) : resolve(finder.find(), token);
    } while (outcome == Outcome.SCAN_ON);
    if (outcome == Outcome.TOKEN) {
      scanner.notePrevious(token.tag);
    }
    return outcome == Outcome.TOKEN;
  }

  private Outcome resolve(Found found, ScannedToken token) {
    if (found == Found.STARVED) {
      return Outcome.STARVED;
    } else if (guards != null && callbackRun().guardWasCutShort()) {
      // What a guard threw is a token of its own, and so ends a run.
      boolean endsRun = joining == Joining.UNMATCHED_RUN && callbackRun().forgetWhatGuardThrew();
      return endsRun ? endRun(token) : callbackRun().endGuard(token);
    } else if (joining == Joining.UNMATCHED_RUN) {
      return found == Found.NO_MATCH ? extendRun(token) : endRun(token);
    } else if (found == Found.MATCH) {
      return apply(scanner.effect, token);
    } else if (found == Found.ORDINARY) {
      return deliverMatch(NONE, finder.ordinal, token);
    } else if (found == Found.NO_MATCH) {
      return noMatch(token);
    }
    return found == Found.TOO_LONG ? tooLong(token) : end(token);
  }

  private Outcome apply(int effect, ScannedToken token) {
    int tag = tokenSet.ordinals[effect] | (tokenSet.skips[effect] == 0 ? 0 : ScannedToken.SKIPPED);
    if (!tokenSet.steers[effect]) {
      return deliverMatch(effect, tag, token);
    }
    boolean empty = scanner.start == scanner.end;
    if (empty && emptyMatches.isAtRest(scanner.endOffset())) {
      return end(token);
    }
    ModeStack before = modes.stack();
    ModeStack changed = modes.after(effect, before, tokenStart());
    if (changed == null) {
      return refuseModeChange(effect, token);
    }
    modes.set(changed);
    if (tokenSet.callbacks[effect] != NONE) {
      return callbackRun().run(effect, before, token);
    }
    if (tokenSet.more[effect] != 0) {
      begin(tokenSet.ordinals[effect], before, slots);
    }
    if (empty && goesInCircles(scanner.endOffset())) {
      return breakCircle(Reasons.circle(), token);
    }
    return tokenSet.more[effect] != 0 ? goOn(token) : deliverMatch(effect, tag, token);
  }

  private boolean hasBegun() {
    return joining != null && joining != Joining.DROPPED;
  }

  /** Where the token starts that the scanner's match is, or is the last part of. */
  long tokenStart() {
    return hasBegun() ? begun.start : scanner.startOffset();
  }

  /** The same for a match that is only being judged, which is never part of a run. */
  long candidateStart() {
    return joining == Joining.MATCHES ? begun.start : scanner.startOffset();
  }

  private Outcome deliverMatch(int effect, int tag, ScannedToken token) {
    return deliver(tag, effect, scanner.endOffset(), token);
  }

  /** Ends the token where the scanner stands. The match of its named groups may end elsewhere. */
  Outcome deliver(int tag, int effect, long matchEnd, ScannedToken token) {
    if (isTooLong()) {
      pastLimit(Reasons.tooLong(input), token);
      return Outcome.TOKEN;
    }
    boolean dropped = joining == Joining.DROPPED;
    token.set(
        tokenStart(), scanner.endOffset(), scanner.joining ? tag | ScannedToken.ALTERED : tag);
    join(null);
    if (value != null) {
      token.setValue(value);
      value = null;
    }
    if (tokenSet.packedGroups.length > 0) {
      token.noteMatch(effect, scanner.startOffset(), matchEnd);
    }
    boolean hidden = token.isSkipped() && !scanner.includeSkipped;
    return dropped || hidden ? Outcome.SCAN_ON : Outcome.TOKEN;
  }

  private boolean isTooLong() {
    return hasBegun() && scanner.endOffset() - begun.start > input.maxLength();
  }

  /** Makes the scanner's match the beginning of a token, unless one has begun. */
  void begin(int ordinal, ModeStack modesBefore, Map<Object, Object> slotsBefore) {
    if (joining == null) {
      begun.set(scanner.startOffset(), scanner.startOffset(), (char) ordinal);
      begun.setState(modesBefore, slotsBefore);
      begun.previous = scanner.previous;
      emptyMatches.saveIn(begun);
      join(Joining.MATCHES);
    }
  }

  /** Leaves the token that has begun to the next match. */
  Outcome goOn(ScannedToken token) {
    if (isTooLong()) {
      pastLimit(Reasons.tooLong(input), token).goesOn = true;
      join(Joining.DROPPED);
      return Outcome.TOKEN;
    }
    if (scanner.endOffset() == tokenStart()) {
      join(null);
    }
    return Outcome.SCAN_ON;
  }

  private void join(@Nullable Joining next) {
    if (joining != next) {
      joining = next;
      scanner.joining = next != null;
      input.keepFrom(hasBegun() ? begun.start : KeptInput.NOWHERE);
    }
  }

  /** Ends the token as a faulty one where the scanner stands. Gives its fault, to fill in. */
  Fault fail(int ordinal, int unfinished, ScannedToken token) {
    // NONE as a char is NO_CONSTANT, with which a faulty token is thrown.
    token.set(tokenStart(), scanner.endOffset(), (char) ordinal | ScannedToken.FAULTY);
    join(null);
    value = null;
    return token.fault().reset(modes.current(), unfinished, token.end);
  }

  /** A limit throws even where there is a constant for unmatched input. */
  private Fault pastLimit(String reason, ScannedToken token) {
    Fault fault = fail(NONE, NONE, token);
    fault.reason = reason;
    fault.breakOffset = token.start;
    return fault;
  }

  private Outcome noMatch(ScannedToken token) {
    TableScanner table = scanner.tableScanner();
    int unfinished = table.breakOffset > scanner.startOffset() ? table.unfinished : NONE;
    // A scan that ends in a match which a guard has refused leaves nothing unfinished.
    long breakOffset = unfinished == NONE ? scanner.startOffset() : table.breakOffset;
    if (joining == null && tokenSet.unmatchedRuns) {
      begin(NONE, modes.stack(), slots);
      join(Joining.UNMATCHED_RUN);
      scanner.previous = tokenSet.unmatched;
      begun.fault().reset(modes.current(), unfinished, breakOffset);
      return extendRun(token);
    }
    boolean dropped = joining == Joining.DROPPED;
    fail(tokenSet.unmatched, hasBegun() ? begun.ordinal() : unfinished, token).breakOffset =
        breakOffset;
    return dropped ? Outcome.SCAN_ON : Outcome.TOKEN;
  }

  /** From a stream, a run that would be longer than a token may be is cut. */
  private Outcome extendRun(ScannedToken token) {
    if (isTooLong() && begun.end > begun.start) {
      return endRun(token);
    }
    begun.end = scanner.endOffset();
    return Outcome.SCAN_ON;
  }

  /** What ends a run is scanned again as a token of its own. */
  private Outcome endRun(ScannedToken token) {
    scanner.moveTo(begun.end);
    fail(tokenSet.unmatched, NONE, token).copyFrom(begun.fault());
    return Outcome.TOKEN;
  }

  private Outcome tooLong(ScannedToken token) {
    boolean reported = joining == Joining.DROPPED;
    pastLimit(Reasons.tooLong(input), token).overlongState = scanner.tableScanner().endState;
    passOverRestOf(token.fault());
    return reported ? Outcome.SCAN_ON : Outcome.TOKEN;
  }

  private void passOverRestOf(Fault fault) {
    if (fault.overlongState != NONE) {
      finder.enterOverlongToken(fault.overlongState);
    } else if (fault.goesOn) {
      join(Joining.DROPPED);
    }
  }

  private Outcome leave(OverlongToken overlong) {
    if (!finder.leave(overlong)) {
      return Outcome.STARVED;
    }
    if (overlong.effect != NONE) {
      ModeStack changed = modes.after(overlong.effect, modes.stack(), scanner.startOffset());
      if (changed != null) {
        modes.set(changed);
      }
      if (tokenSet.more[overlong.effect] != 0) {
        join(Joining.DROPPED);
      }
    }
    return Outcome.SCAN_ON;
  }

  private Outcome end(ScannedToken token) {
    long end = scanner.endOffset();
    boolean mayBeOpen = input.openModes != null && !emptyMatches.isAtRest(end);
    Opening opening = mayBeOpen ? modes.stack().innermostOpening() : null;
    if (hasBegun()) {
      fail(tokenSet.unmatched, begun.ordinal(), token);
    } else if (opening != null) {
      opening.complete(input);
      Fault fault = fail(tokenSet.unmatched, NONE, token);
      fault.unclosedMode = modes.stack().innermostOpenMode();
      fault.opening = opening.isIn(input) ? opening : null;
    } else {
      join(null);
      token.set(end, end, (char) tokenSet.endOfInput | ScannedToken.END);
    }
    emptyMatches.restAt(end);
    return Outcome.TOKEN;
  }

  /** Counts an empty match, after its change of mode. */
  boolean goesInCircles(long offset) {
    return emptyMatches.add(offset, modes.stack().depth);
  }

  /** Gives up one code point for an error, so that lexing gets on. At the end there is none. */
  Outcome breakCircle(String reason, ScannedToken token) {
    boolean moved = finder.takeOneCodePoint();
    pastLimit(reason, token);
    if (moved) {
      emptyMatches.restartAt(token.end);
    } else {
      emptyMatches.restAt(token.end);
    }
    return Outcome.TOKEN;
  }

  private Outcome refuseModeChange(int effect, ScannedToken token) {
    if (scanner.start == scanner.end && !finder.takeOneCodePoint()) {
      return end(token);
    }
    if (tokenSet.pops[effect] == 0) {
      pastLimit(Reasons.nestedTooDeeply(), token);
    } else {
      fail(tokenSet.unmatched, tokenSet.ordinals[effect], token).poppedNothing = true;
      token.fault().breakOffset = token.start;
    }
    return Outcome.TOKEN;
  }
}
