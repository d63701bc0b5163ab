package io.lexenum.runtime;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.Tokenizer.Outcome;
import io.lexenum.runtime.internal.automaton.TableScanner;
import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.Fault;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.ModeStack;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a callback or a guard, and is its token meanwhile. The {@link Cursor} only reads the fields.
 */
final class CallbackRun<K extends Enum<K>> implements TableScanner.Judge {
  final Tokenizer<K> tokenizer;
  final KeptInput input;
  private final AbstractScanner<K> scanner;
  private final TokenSet tokenSet;
  private final Cursor<K> cursor;

  boolean active;
  boolean inGuard;
  int effect;
  int maxLength;

  // The bounds of the token, and of the match that it began as or that it ends in.
  long start;
  long end;
  long matchStart;
  long matchEnd;

  private int ordinal;
  private boolean skip;
  private boolean more;
  private @Nullable String failure;
  private boolean poppedNothing;
  private @Nullable Throwable thrown;

  // The place that was declared for the end of the token. The line is 0 if there is none.
  private int line;
  private int column;

  /**
   * The error for a token that has grown too long. Its text is let go from then on, but the
   * callback runs to its end, since it alone knows where the token ends.
   */
  @Nullable LexException overflow;

  /** Whether pushed input ran out, so that the callback must run again when there is more. */
  private boolean starved;

  /** What the lexer's own stream threw. If that ends the callback, it must run again too. */
  private @Nullable RuntimeException streamFailure;

  /** Ends a starved callback. It never reaches the user, so one stack trace does for all. */
  private @Nullable RuntimeException starvation;

  CallbackRun(AbstractScanner<K> scanner, Tokenizer<K> tokenizer) {
    this.scanner = scanner;
    this.tokenizer = tokenizer;
    tokenSet = scanner.automaton.tokenSet;
    input = scanner.input;
    cursor = new Cursor<>(scanner.automaton, this);
  }

  /** Goes down the line of effects for a text, until one has no guard or its guard agrees. */
  @Override
  public int choose(int first, long candidateEnd) {
    int chosen = first;
    while (chosen != NONE && tokenSet.isGuarded(chosen) && !ask(chosen, candidateEnd)) {
      chosen = tokenSet.otherwise[chosen];
    }
    return chosen;
  }

  /**
   * Asks the guard of an effect about a match from the scanner's start. A guard that is cut short
   * counts as yes, which ends the search, and {@link #guardWasCutShort} then says so.
   */
  private boolean ask(int candidate, long candidateEnd) {
    begin(candidate, candidateEnd, true);
    boolean agrees = true;
    try {
      agrees = scanner.guard(tokenSet.guards[effect], cursor);
    } catch (Throwable e) {
      thrown = e;
    }
    active = false;
    return agrees || starved;
  }

  boolean guardWasCutShort() {
    return inGuard && (thrown != null || starved);
  }

  /** Gives false, and forgets nothing, if it was input that the guard lacked. */
  boolean forgetWhatGuardThrew() {
    inGuard = lackedInput();
    return !inGuard;
  }

  /** Ends the match of such a guard as that of a callback would be ended. */
  Outcome endGuard(ScannedToken token) {
    inGuard = false;
    return finish(tokenizer.modes.stack(), tokenizer.slots, tokenizer.value, token);
  }

  /**
   * Runs the callback of the scanner's match, whose change of mode was made, and ends the match.
   */
  Outcome run(int matchEffect, ModeStack modesBefore, ScannedToken token) {
    Map<Object, Object> slotsBefore = tokenizer.slots;
    Object valueBefore = tokenizer.value;
    begin(matchEffect, scanner.endOffset(), false);
    try {
      scanner.callback(tokenSet.callbacks[effect], cursor);
    } catch (Throwable e) {
      thrown = e;
    }
    active = false;
    return finish(modesBefore, slotsBefore, valueBefore, token);
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean lackedInput() {
    return overflow == null && (starved || (thrown != null && thrown == streamFailure));
  }

  private Outcome finish(
      ModeStack modesBefore,
      Map<Object, Object> slotsBefore,
      @Nullable Object valueBefore,
      ScannedToken token) {
    if (lackedInput()) {
      tokenizer.setState(modesBefore, slotsBefore);
      tokenizer.value = valueBefore;
      scanner.moveTo(matchStart);
      if (starved || streamFailure == null) {
        return Outcome.STARVED;
      }
      throw streamFailure;
    }
    thrown = overflow != null ? overflow : thrown;
    boolean failed = thrown != null || failure != null || poppedNothing;
    if (more && !failed) {
      tokenizer.begin(ordinal, modesBefore, slotsBefore);
    }
    // A token that fails keeps its match, so that lexing gets on.
    end = failed && end == matchStart ? matchEnd : end;
    if (end != matchEnd || overflow != null) {
      scanner.moveTo(end);
      scanner.placeAt(overflow == null ? matchStart : end, end);
    }
    if (line > 0 && overflow == null) {
      input.declarePosition(start, end, line, column);
    }
    if (end == matchStart && matchEnd > end && tokenizer.modes.stack().equals(modesBefore)) {
      return tokenizer.breakCircle(Reasons.keptNothing(), token);
    } else if (end == matchStart && tokenizer.goesInCircles(end)) {
      return tokenizer.breakCircle(Reasons.circle(), token);
    } else if (failed) {
      return failWith(token);
    }
    int tag = ordinal | ScannedToken.ALTERED | (skip ? ScannedToken.SKIPPED : 0);
    return more ? tokenizer.goOn(token) : tokenizer.deliver(tag, effect, matchEnd, token);
  }

  private void begin(int matchEffect, long endOfMatch, boolean guard) {
    active = true;
    inGuard = guard;
    effect = matchEffect;
    maxLength = input.maxLength();
    start = tokenizer.candidateStart();
    matchStart = scanner.startOffset();
    matchEnd = endOfMatch;
    end = matchEnd;
    ordinal = tokenSet.ordinals[effect];
    skip = tokenSet.skips[effect] != 0;
    more = tokenSet.more[effect] != 0;
    failure = null;
    poppedNothing = false;
    thrown = null;
    line = 0;
    overflow = null;
    starved = false;
    streamFailure = null;
  }

  private Outcome failWith(ScannedToken token) {
    if (thrown != null) {
      tokenizer.fail(NONE, NONE, token).thrown = thrown;
      token.start = overflow == null ? start : end;
    } else {
      Fault fault = tokenizer.fail(tokenSet.unmatched, ordinal, token);
      fault.reason = failure;
      fault.poppedNothing = poppedNothing;
      fault.breakOffset = poppedNothing ? start : end;
    }
    return Outcome.TOKEN;
  }

  /** The code point at an offset after the token, read if need be. */
  int codePointAt(long offset) {
    Window window = input.window;
    long index = offset - scanner.base;
    return index >= 0 && index < window.limit && scanner.bytes[(int) index] >= 0
        ? scanner.bytes[(int) index]
        : readAt(offset, window);
  }

  private int readAt(long offset, Window window) {
    while (offset >= window.knownEnd() && !window.ended && !window.inMemory()) {
      if (overflow != null) {
        scanner.placeAt(end, end);
        input.keepFrom(KeptInput.NOWHERE);
      }
      try {
        starved = !scanner.fill();
      } catch (RuntimeException e) {
        streamFailure = e;
        throw e;
      }
      if (starved) {
        if (starvation == null) {
          starvation = new IllegalStateException("The callback reads input that was not fed yet");
        }
        throw starvation;
      }
    }
    return window.codePointAt(offset);
  }

  void endAt(long offset) {
    end = offset;
    if (end - start > maxLength) {
      overflow = tooLong();
      // A token that is so much too long seems to have no end.
      if (end - start > 2 * input.patience()) {
        throw overflow;
      }
    }
  }

  LexException tooLong() {
    return overflow != null ? overflow : LexException.at(input, start, Reasons.tooLong(input));
  }

  int previous() {
    return scanner.previous;
  }

  void declare(int newLine, int newColumn) {
    line = newLine;
    column = newColumn;
  }

  void fail(String reason) {
    failure = reason;
    poppedNothing = false;
  }

  void pop() {
    ModeStack below = tokenizer.modes.stack().below;
    poppedNothing |= below == null;
    if (below != null) {
      tokenizer.modes.set(below);
    }
  }

  /** The token is returned, even if its pattern has {@code skip} or {@code more}. */
  void emit(int newOrdinal) {
    ordinal = newOrdinal;
    skip = false;
    more = false;
  }

  void skip() {
    skip = true;
    more = false;
  }
}
