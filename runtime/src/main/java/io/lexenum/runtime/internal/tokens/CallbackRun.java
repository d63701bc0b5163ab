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
  public int callback;
  public long start;
  public long end;
  public int ordinal;
  public boolean skip;

  // The match that began it, which its named groups come from.
  public int effect;
  public long matchStart;
  public long matchEnd;

  /**
   * The error for a token that has grown too long. Its text is let go from then on, but the
   * callback runs to its end, since it alone knows where the token ends.
   */
  public @Nullable RuntimeException overflow;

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
    start = tokenizer.scanner.startOffset();
    end = tokenizer.scanner.endOffset();
    this.effect = effect;
    matchStart = tokenizer.scanner.startOffset();
    matchEnd = end;
    ordinal = tokenizer.tokenSet.ordinals[effect];
    skip = tokenizer.tokenSet.skips[effect] != 0;
    overflow = null;
    failure = null;
    poppedNothing = false;
    modesBefore = tokenizer.modes;
    slotsBefore = tokenizer.slots;
  }

  /** The code point at an offset after the token, read if need be. */
  public int codePointAt(long offset) {
    Window window = input.window;
    while (offset >= window.knownEnd() && !window.ended && !window.inMemory()) {
      if (overflow != null) {
        tokenizer.scanner.place(end, end);
      }
      tokenizer.scanner.fill();
    }
    return window.codePointAt(offset);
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
    poppedNothing |= !tokenizer.canPop();
    tokenizer.pop();
  }

  /** Makes the token, once the callback has returned. Gives what {@code resolve} would. */
  public int finish(Token token) {
    if (overflow != null) {
      return abort(overflow, token);
    }
    leave();
    if (failure != null || poppedNothing) {
      token.set(start, end, tokenizer.unmatchedTag());
      Fault fault = token.fault().reset(tokenizer.modes.mode, ordinal, poppedNothing ? start : end);
      fault.reason = failure;
      fault.poppedNothing = poppedNothing;
    } else if (skip && !tokenizer.includeSkipped) {
      return Tokenizer.AGAIN;
    } else {
      token.set(start, end, ordinal | (skip ? Token.SKIPPED : 0));
      if (tokenizer.tokenSet.packedGroups.length > 0) {
        token.noteMatch(effect, matchStart, matchEnd);
      }
    }
    return Tokenizer.DONE;
  }

  /** Makes a token that throws what the callback threw. A failure of the stream is passed on. */
  public int abort(RuntimeException thrown, Token token) {
    if (thrown instanceof UncheckedIOException && !input.window.inMemory() && overflow == null) {
      throw thrown;
    }
    leave();
    token.set(overflow == null ? start : end, end, Token.NO_CONSTANT | Token.FAULTY);
    token.fault().reset(tokenizer.modes.mode, NONE, end).thrown =
        overflow == null ? thrown : overflow;
    return Tokenizer.DONE;
  }

  private void leave() {
    active = false;
    tokenizer.scanner.moveTo(end);
  }

  /**
   * If no token was made, puts all back as if it had never begun, so that it can be tried again.
   */
  public void rollBackIfUnfinished() {
    if (active) {
      active = false;
      tokenizer.setState(modesBefore, slotsBefore);
      tokenizer.scanner.moveTo(overflow == null ? start : end);
    }
  }
}
