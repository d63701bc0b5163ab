package io.lexenum.runtime;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.Tokenizer.Outcome;
import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.Fault;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.ModeStack;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a callback, and is its token meanwhile. The {@link Cursor} only reads the fields. */
final class CallbackRun<K extends Enum<K>> {
  final Tokenizer<K> tokenizer;
  final KeptInput input;
  private final AbstractScanner<K> scanner;
  private final Cursor<K> cursor;

  boolean active;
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
    input = scanner.input;
    cursor = new Cursor<>(scanner.automaton, this);
  }

  /**
   * Runs the callback of the scanner's match, whose change of mode was made, and ends the match.
   */
  @SuppressWarnings("ReferenceEquality")
  Outcome run(int matchEffect, ModeStack modesBefore, ScannedToken token) {
    Map<Object, Object> slotsBefore = tokenizer.slots;
    TokenSet tokenSet = scanner.automaton.tokenSet;
    begin(matchEffect, tokenSet);
    Throwable thrown = null;
    try {
      scanner.callback(tokenSet.callbacks[effect], cursor);
    } catch (Throwable e) {
      thrown = e;
    }
    active = false;
    if (overflow == null && (starved || (thrown != null && thrown == streamFailure))) {
      tokenizer.setState(modesBefore, slotsBefore);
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
    if (end == matchStart && matchEnd > end && tokenizer.modes.stack().equals(modesBefore)) {
      return tokenizer.breakCircle(Reasons.keptNothing(), token);
    } else if (end == matchStart && tokenizer.goesInCircles(end)) {
      return tokenizer.breakCircle(Reasons.circle(), token);
    } else if (failed) {
      return failWith(thrown, tokenSet, token);
    }
    int tag = ordinal | ScannedToken.ALTERED | (skip ? ScannedToken.SKIPPED : 0);
    return more ? tokenizer.goOn(token) : tokenizer.deliver(tag, effect, matchEnd, token);
  }

  private void begin(int matchEffect, TokenSet tokenSet) {
    active = true;
    effect = matchEffect;
    maxLength = input.maxLength();
    start = tokenizer.tokenStart();
    matchStart = scanner.startOffset();
    matchEnd = scanner.endOffset();
    end = matchEnd;
    ordinal = tokenSet.ordinals[effect];
    skip = tokenSet.skips[effect] != 0;
    more = tokenSet.more[effect] != 0;
    failure = null;
    poppedNothing = false;
    overflow = null;
    starved = false;
    streamFailure = null;
  }

  private Outcome failWith(@Nullable Throwable thrown, TokenSet tokenSet, ScannedToken token) {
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
