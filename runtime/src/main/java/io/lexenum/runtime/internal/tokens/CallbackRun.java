package io.lexenum.runtime.internal.tokens;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.input.Window;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A token while its callback is at work on it. */
public final class CallbackRun {
  public final Tokenizer tokenizer;
  public final Input input;

  public boolean active;
  public int effect;
  public int callback;

  // The bounds of the token, and of the match that it began as or that it ends in.
  public long start;
  public long end;
  public long matchStart;
  public long matchEnd;

  private int ordinal;
  private boolean skip;
  private boolean more;

  /** Whether pushed input ran out, so that the callback must run again when there is more. */
  private boolean starved;

  /**
   * The error for a token that has grown too long. Its text is let go from then on, but the
   * callback runs to its end, since it alone knows where the token ends.
   */
  public @Nullable RuntimeException overflow;

  private @Nullable RuntimeException starvation;
  private @Nullable String failure;
  private boolean poppedNothing;
  private ModeStack modesBefore = ModeStack.INITIAL;
  private Map<Object, Object> slotsBefore = Collections.emptyMap();

  CallbackRun(Tokenizer tokenizer) {
    this.tokenizer = tokenizer;
    input = tokenizer.scanner.input;
  }

  void begin(int effect) {
    active = true;
    callback = tokenizer.tokenSet.callbacks[effect];
    this.effect = effect;
    start = tokenizer.tokenStart();
    matchStart = tokenizer.scanner.startOffset();
    matchEnd = tokenizer.scanner.endOffset();
    end = matchEnd;
    more = tokenizer.tokenSet.more[effect] != 0;
    starved = false;
    ordinal = tokenizer.tokenSet.ordinals[effect];
    skip = tokenizer.tokenSet.skips[effect] != 0;
    overflow = null;
    failure = null;
    poppedNothing = false;
    modesBefore = tokenizer.modes.stack();
    slotsBefore = tokenizer.slots;
  }

  /** The code point at an offset after the token, read if need be. */
  public int codePointAt(long offset) {
    Window window = input.window;
    while (offset >= window.knownEnd() && !window.ended && !window.inMemory()) {
      if (overflow != null) {
        tokenizer.scanner.place(end, end);
        input.keepFrom(Input.NOWHERE);
      }
      if (!tokenizer.scanner.fill()) {
        starved = overflow == null;
        throw starvation();
      }
    }
    return window.codePointAt(offset);
  }

  /** Ends a callback early. It never reaches the user, so one stack trace does for all. */
  private RuntimeException starvation() {
    if (starvation == null) {
      starvation = new IllegalStateException("The callback reads input that was not fed yet");
    }
    return starvation;
  }

  public boolean isPastLimit(long length) {
    return length > input.maxLength();
  }

  /** Whether a token that is too long seems to have no end. */
  public boolean isHopeless() {
    return end - start > 2 * input.patience();
  }

  public void fail(String reason) {
    failure = reason;
    poppedNothing = false;
  }

  public void pop() {
    ModeStack below = tokenizer.modes.stack().below;
    poppedNothing |= below == null;
    if (below != null) {
      tokenizer.modes.set(below);
    }
  }

  /** The token is returned, even if its pattern has {@code skip} or {@code more}. */
  public void emit(int newOrdinal) {
    ordinal = newOrdinal;
    skip = false;
    more = false;
  }

  public void skip() {
    skip = true;
    more = false;
  }

  /** Makes the token, once the callback has returned. Gives what {@code resolve} would. */
  public int finish(Token token) {
    if (overflow != null || starved) {
      return abort(overflow == null ? starvation() : overflow, token);
    }
    boolean failed = failure != null || poppedNothing;
    if (more && !failed) {
      tokenizer.begin(ordinal, modesBefore, slotsBefore);
    }
    leave(failed);
    if (end == matchStart && tokenizer.modes.stack().equals(modesBefore) && matchEnd > matchStart) {
      return tokenizer.breakCircle(Reasons.keptNothing(), token);
    }
    if (end == matchStart && tokenizer.goesInCircles(end)) {
      return tokenizer.breakCircle(Reasons.circle(), token);
    }
    if (failed) {
      Fault fault = tokenizer.fail(end, tokenizer.unmatched(), ordinal, token);
      fault.reason = failure;
      fault.poppedNothing = poppedNothing;
      fault.breakOffset = poppedNothing ? start : end;
      return Tokenizer.DONE;
    }
    if (more) {
      return tokenizer.goOn(end, token);
    }
    int outcome =
        tokenizer.deliver(end, ordinal | Token.ALTERED | (skip ? Token.SKIPPED : 0), token);
    tokenizer.noteMatch(effect, matchStart, matchEnd, token);
    return outcome;
  }

  /** Makes a token that throws what the callback threw. A failure of the stream is passed on. */
  public int abort(RuntimeException thrown, Token token) {
    if (starved) {
      return Tokenizer.STARVED;
    }
    if (thrown instanceof UncheckedIOException && !input.window.inMemory() && overflow == null) {
      throw thrown;
    }
    leave(true);
    if (end == matchStart && tokenizer.goesInCircles(end)) {
      return tokenizer.breakCircle(Reasons.circle(), token);
    }
    tokenizer.fail(end, Token.NO_CONSTANT, NONE, token).thrown =
        overflow == null ? thrown : overflow;
    token.start = overflow == null ? start : end;
    return Tokenizer.DONE;
  }

  /** A token that fails keeps its match, so that lexing gets on. */
  private void leave(boolean failed) {
    active = false;
    end = failed && end == matchStart ? matchEnd : end;
    tokenizer.scanner.moveTo(end);
    tokenizer.scanner.place(overflow == null ? matchStart : end, end);
  }

  /**
   * If no token was made, puts all back as if it had never begun, so that it can be tried again.
   */
  public void rollBackIfUnfinished() {
    if (active) {
      active = false;
      if (overflow == null) {
        tokenizer.setState(modesBefore, slotsBefore);
      }
      tokenizer.scanner.moveTo(overflow == null ? matchStart : end);
    }
  }
}
