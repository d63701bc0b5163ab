package io.lexenum.runtime.internal.tokens;

import io.lexenum.runtime.internal.input.Pins;
import io.lexenum.runtime.internal.input.PushedInput;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.position.LineCounter;
import io.lexenum.runtime.internal.position.Places;
import org.jspecify.annotations.Nullable;

/**
 * A lexer's input. It decides how much must be kept, and has lines counted before the rest goes.
 */
public final class KeptInput {
  static final int DEFAULT_MAX_TOKEN_LENGTH = 64 << 20;

  /** Units kept before all that is needed: for lookbehind, counting, and the line in a message. */
  private static final int HISTORY = LineCounter.SPACING + 8;

  public static final long NOWHERE = Long.MAX_VALUE;

  public Window window;

  /** The window for the other kind of input, which is kept for its buffers. */
  public @Nullable Window putAside;

  public int maxTokenLength = DEFAULT_MAX_TOKEN_LENGTH;

  /** Counts the resets, so that a checkpoint can tell whether its input is still the lexer's. */
  public int generation;

  /** What was fed, if the input is pushed. */
  public @Nullable PushedInput pushed;

  /** A stack with all the modes that must yet be closed, if there are any. */
  public @Nullable ModeStack openModes;

  private @Nullable Object stamp;
  private long begunAt = NOWHERE;
  private @Nullable Places places;
  private @Nullable Pins pins;

  // While a peek scans: the start of the current token, and the end of the last one before it.
  private long peekedFrom = NOWHERE;
  private long peekedTo = NOWHERE;

  public KeptInput(Window window) {
    this.window = window;
  }

  /** Takes a window that was just opened, or keeps the lines that were counted in the same text. */
  public void restartOn(Window opened, boolean keepsByteOrderMark, boolean sameText) {
    if (opened != window) {
      window.close();
      putAside = window;
      window = opened;
    }
    if (!keepsByteOrderMark && !sameText) {
      opened.skipByteOrderMark();
    }
    if (places != null && (!sameText || places.hasDeclared())) {
      places.restart(opened);
    }
    pins = null;
    pushed = null;
    stamp = null;
    generation++;
  }

  /** An object that stands for this input, and holds nothing of it. */
  Object stamp() {
    if (stamp == null) {
      stamp = new Object();
    }
    return stamp;
  }

  /** Keeps the input from where a token of several matches has begun. */
  public void keepFrom(long offset) {
    begunAt = offset;
  }

  /** Says that the end of a token has this line and column. */
  public void declarePosition(long tokenStart, long tokenEnd, int line, int column) {
    ModeStack.completeOpenings(openModes, this);
    places().declare(Math.min(tokenStart, peekedFrom), tokenEnd, line, column);
  }

  /** Takes back what the callbacks of later tokens have declared. */
  public void forgetPositionsAfter(long offset) {
    if (places != null) {
      places.forgetAfter(offset);
    }
  }

  public Places places() {
    if (places == null) {
      places = new Places(window);
    }
    return places;
  }

  /** The open checkpoints, or null if the input is in memory and so can always be read again. */
  public @Nullable Pins pins() {
    if (pins == null && !window.inMemory()) {
      pins = new Pins();
    }
    return pins;
  }

  /** The most units that a token and its lookahead may take. */
  public int maxLength() {
    return window.inMemory() ? Integer.MAX_VALUE : maxTokenLength;
  }

  /** The most units that are passed over for one token, where the limit on length does not hold. */
  public long patience() {
    return Math.max(maxTokenLength, DEFAULT_MAX_TOKEN_LENGTH);
  }

  public void keepForPeek(long currentStart, long lastEnd) {
    peekedFrom = currentStart;
    peekedTo = lastEnd;
  }

  public void endPeek() {
    keepForPeek(NOWHERE, NOWHERE);
  }

  /** Whether a peek has had to keep too much of a stream for the sake of skipped tokens. */
  public boolean isTooFarAhead(long offset) {
    return isTooFarAhead(peekedTo, offset);
  }

  public boolean isTooFarAhead(long from, long offset) {
    return !window.inMemory() && begunAt == NOWHERE && offset - from > patience();
  }

  /** Whether a token ends in a carriage return that is the last that a stream has given. */
  public boolean endsInUnreadLineBreak(long start, long end) {
    boolean unread = !window.inMemory() && !window.ended && end == window.limitOffset();
    return unread && end > start && window.codePointAt(end - 1) == '\r';
  }

  /** Reads more, keeping the token that starts at an offset. */
  public void fill(long tokenStart) {
    long needed = tokenStart;
    // Input in memory can be read again, so the current token is kept only while that is cheap.
    if (!window.inMemory() || tokenStart - peekedFrom < Window.CHUNK) {
      needed = Math.min(needed, peekedFrom);
    }
    if (!window.inMemory()) {
      needed = Math.min(needed, begunAt);
    }
    if (pins != null) {
      needed = Math.min(needed, pins.lowest());
    }
    if (window.isWorthDroppingBefore(needed - HISTORY)) {
      if (!window.inMemory()) {
        ModeStack.completeOpenings(openModes, this);
      }
      if (places != null || !window.inMemory()) {
        places().beforeDropping(needed);
      }
      window.dropBefore(needed - HISTORY);
    }
    // Doubling keeps the repeated scans of a long token linear.
    window.fill((int) (window.limitOffset() - tokenStart));
  }
}
