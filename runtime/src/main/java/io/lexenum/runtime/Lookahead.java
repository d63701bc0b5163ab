package io.lexenum.runtime;

import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.Modes;
import io.lexenum.runtime.internal.tokens.Opening;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.Token;
import io.lexenum.runtime.internal.tokens.TokenQueue;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Lexer} that keeps the current token, and the peeked ones after it.
 *
 * <p>Mostly a parser peeks at one ordinary token. That simply stays in the scanner until it is
 * taken, so the peek costs next to nothing. Any other peeked token goes into a queue, with the
 * modes and slots that follow it.
 *
 * <p>This and {@link GeneratedCode} are superclasses, not fields, so that the JIT knows which
 * lexer's {@code scan} it calls.
 */
@SuppressWarnings("EnumOrdinal") // The tables were generated from this very enum.
abstract class Lookahead<K extends Enum<K>> extends GeneratedCode<K> {
  /** Scanning stands at the end of the current token. */
  private static final int NOTHING = -1;

  /** Scanning has gone ahead, and the current token holds the state that the parser sees. */
  private static final int QUEUED = -2;

  /** The ordinal of the token that waits in the scanner, or one of the two values above. */
  private int waiting = NOTHING;

  /** While a token waits in the scanner, a snapshot of the modes before it. */
  private long modesBeforeWaiting;

  private @Nullable TokenQueue queue;

  Lookahead(Automaton<K> automaton, Window window) {
    super(automaton, window);
  }

  final @Nullable K takeNext() {
    if (!canScan()) {
      return takePeeked();
    }
    K kind = scanOrdinary();
    if (kind == null) {
      return kindOrThrow(decided(findToken(true, null)));
    }
    adoptMatch(kind.ordinal());
    return kind;
  }

  final @Nullable K takePeeked() {
    int ordinal = waiting;
    if (ordinal < 0) {
      return kindOrThrow(takeToken());
    }
    stopWaiting();
    adoptMatch(ordinal);
    return automaton.constants[ordinal];
  }

  private void waitWith(int ordinalOrQueued) {
    waiting = ordinalOrQueued;
    pauseScanning();
  }

  private void stopWaiting() {
    waiting = NOTHING;
    resumeScanning();
  }

  /** Makes the next token current, without throwing its error. */
  final Token takeToken() {
    // The queue is empty if a peek failed after it had passed some skipped tokens.
    if (waiting == NOTHING || queue().size() == 0) {
      stopWaiting();
      return decided(findToken(false, null));
    }
    Token token = adopt(queue().removeFirst());
    if (queue().size() == 0 && scannedTo() == token.end && tokenizer.hasStateOf(token)) {
      stopWaiting();
    }
    return token;
  }

  final @Nullable K peekNext() {
    if (!canScan()) {
      return waiting >= 0 ? automaton.constants[waiting] : kindOrThrow(decided(finishPeek(false)));
    }
    modesBeforeWaiting = modes.snapshot();
    K kind = scanOrdinary();
    if (kind == null) {
      return kindOrThrow(decided(finishPeek(true)));
    }
    waitWith(kind.ordinal());
    return kind;
  }

  /** Whether the input so far decides the next token, which is then peeked at. */
  final boolean tryPeek() {
    if (waiting >= 0) {
      return true;
    }
    while (finishPeek(false) == null) {
      if (!input.isTooFarAhead(currentEnd(), scannedTo())) {
        return false;
      }
      // So much was skipped that the current token has to be let go, as next() would.
      Token none = current();
      none.clearAt(scannedTo());
      tokenizer.saveStateIn(adopt(none));
    }
    return true;
  }

  private static Token decided(@Nullable Token token) {
    if (token == null) {
      throw new IllegalStateException(
          "The input so far does not decide this token. Call feed() or endInput() until ready() is true");
    }
    return token;
  }

  private @Nullable Token finishPeek(boolean alreadyScanned) {
    TokenQueue peeked = queue();
    if (peeked.size() > 0) {
      return peeked.get(0);
    }
    Token token = tryEnqueue(alreadyScanned);
    // After a comment or a refill comes an ordinary token, which needs no queue.
    if (token != null && isLastMatch(token) && tokenizer.hasStateOf(current())) {
      peeked.removeLast();
      modesBeforeWaiting = modes.snapshot();
      waitWith(token.ordinal());
    }
    return token;
  }

  /** The token past so many others, or else the end or the error that comes before it. */
  final Token peekAt(int distance) {
    TokenQueue peeked = queue();
    while (peeked.size() <= distance && !peeked.isClosed()) {
      enqueue();
    }
    return peeked.get(Math.min(distance, peeked.size() - 1));
  }

  /** Scans one more token into the queue. */
  final Token enqueue() {
    return decided(tryEnqueue(false));
  }

  private @Nullable Token tryEnqueue(boolean alreadyScanned) {
    TokenQueue peeked = queue();
    input.beginPeek(currentStart(), peeked.size() == 0 ? currentEnd() : peeked.last().end);
    Token token = peeked.spare();
    stopWaiting();
    try {
      if (findToken(alreadyScanned, token) == null) {
        return null;
      }
    } finally {
      waitWith(QUEUED);
      input.endPeek();
    }
    tokenizer.saveStateIn(token);
    peeked.add();
    return token;
  }

  /** The queue, with all that was peeked at in it. */
  final TokenQueue queue() {
    if (queue == null) {
      queue = new TokenQueue();
    }
    if (waiting != QUEUED) {
      currentWithState();
      if (waiting != NOTHING) {
        describe(queue.spare(), waiting);
        tokenizer.saveStateIn(queue.spare());
        queue.add();
      }
      waitWith(QUEUED);
    }
    return queue;
  }

  final boolean isAhead() {
    return waiting == QUEUED;
  }

  /** The current token, with the modes and slots after it. */
  final Token currentWithState() {
    Token token = current();
    if (!isAhead()) {
      tokenizer.saveStateIn(
          token, waiting == NOTHING ? modes.stack() : modes.stackOf(modesBeforeWaiting));
    }
    return token;
  }

  final int modeAfterCurrent() {
    if (waiting == NOTHING) {
      return modes.current();
    }
    return isAhead() ? current().modes.mode : Modes.currentIn(modesBeforeWaiting);
  }

  /** Takes scanning back to the end of the current token, for a parser that is about to steer. */
  final void forgetPeeked() {
    if (waiting != NOTHING) {
      returnTo(currentWithState());
    } else {
      clearQueue();
    }
  }

  /** Makes a token current whose state was saved, and goes on after it. */
  final void returnTo(Token token) {
    clearQueue();
    tokenizer.continueAfter(token);
    takeBackAndWait();
    adopt(token);
  }

  final void restartOn(Window window, long offset) {
    clearQueue();
    tokenizer.restartOn(window, offset);
    takeBack();
    adoptMatch(Token.NO_CONSTANT);
  }

  private void clearQueue() {
    waiting = NOTHING;
    if (queue != null) {
      queue.clear();
    }
  }

  final void limitTokenLength(int units) {
    input.maxTokenLength = units;
    handOver();
    scanner.updateHorizon();
    takeBackAndWait();
  }

  /**
   * A carriage return ends its line only if no line feed follows, so a stream may have to be read.
   */
  final long settledEnd() {
    if (input.endsInUnreadLineBreak(current())) {
      readPastCurrent();
    }
    return currentEnd();
  }

  /** Reads more of a stream, and keeps the current token. */
  final void readPastCurrent() {
    handOver();
    input.beginPeek(currentStart(), currentEnd());
    try {
      decided(scanner.fill() ? current() : null);
    } finally {
      input.endPeek();
      takeBackAndWait();
    }
  }

  private void takeBackAndWait() {
    takeBack();
    pauseIfContinuing();
    if (waiting != NOTHING) {
      pauseScanning();
    }
  }

  final @Nullable K kindOrThrow(Token token) {
    if (token.isThrown()) {
      RuntimeException thrown = token.fault().thrown;
      throw thrown != null ? thrown : errorOf(token);
    }
    return automaton.constant(token.ordinal());
  }

  final LexException errorOf(Token token) {
    K unfinished = automaton.constant(token.fault().unfinished());
    String reason = reasons().of(token);
    Opening opening = token.fault().opening;
    return opening != null
        ? LexException.at(opening, reason, token.end)
        : LexException.at(input, token.start, reason, unfinished, token.fault().breakOffset);
  }

  final Reasons reasons() {
    return new Reasons(automaton.tokenSet, automaton.constants, automaton.modes, input);
  }
}
