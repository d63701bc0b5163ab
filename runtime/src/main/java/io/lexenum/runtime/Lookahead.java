package io.lexenum.runtime;

import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.Scanner;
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

  final Token current = new Token();

  /** The ordinal of the token that waits in the scanner, or one of the two values above. */
  private int waiting = NOTHING;

  private @Nullable TokenQueue queue;

  Lookahead(Automaton<K> automaton, Window window) {
    super(automaton, window);
  }

  final @Nullable K takeNext() {
    if (waiting != NOTHING) {
      return takePeeked();
    }
    Scanner registers = scanner;
    boolean scanning = registers.end < registers.horizon;
    if (scanning) {
      K kind = scan(registers.bytes, registers.end);
      if (kind != null && registers.end < registers.horizon) {
        registers.describe(current, kind.ordinal());
        return kind;
      }
    }
    return kindOrThrow(findNext(scanning));
  }

  final @Nullable K takePeeked() {
    int ordinal = waiting;
    if (ordinal < 0) {
      return kindOrThrow(takeToken());
    }
    waiting = NOTHING;
    scanner.describe(current, ordinal);
    return automaton.constants[ordinal];
  }

  /** Makes the next token current, without throwing its error. */
  final Token takeToken() {
    if (waiting == NOTHING) {
      return findNext(false);
    }
    TokenQueue peeked = queue();
    if (peeked.size() == 0) {
      // A peek failed after it had passed some skipped tokens.
      waiting = NOTHING;
      return findNext(false);
    }
    current.copyFrom(peeked.removeFirst());
    if (peeked.size() == 0 && scanner.endOffset() == current.end) {
      waiting = NOTHING;
    }
    return current;
  }

  private Token findNext(boolean alreadyScanned) {
    boolean found = false;
    try {
      findToken(alreadyScanned, current);
      found = true;
    } finally {
      if (!found) {
        current.clearAt(scanner.endOffset());
      }
    }
    return current;
  }

  final @Nullable K peekNext() {
    if (waiting >= 0) {
      return automaton.constants[waiting];
    }
    Scanner registers = scanner;
    if (waiting == QUEUED || registers.end >= registers.horizon) {
      return kindOrThrow(peekAt(0));
    }
    K kind = scan(registers.bytes, registers.end);
    if (kind != null && registers.end < registers.horizon) {
      waiting = kind.ordinal();
      return kind;
    }
    return kindOrThrow(enqueue(true));
  }

  /** The token past so many others, or else the end or the error that comes before it. */
  final Token peekAt(int distance) {
    TokenQueue peeked = queue();
    while (peeked.size() <= distance && !peeked.isClosed()) {
      enqueue(false);
    }
    return peeked.get(Math.min(distance, peeked.size() - 1));
  }

  /** Scans one more token into the queue. */
  final Token enqueue(boolean alreadyScanned) {
    TokenQueue peeked = queue();
    input.beginPeek(current.start, peeked.size() == 0 ? current.end : peeked.last().end);
    Token token = peeked.spare();
    // Generated code asks modeIndex() for the mode, which must now be the scanner's.
    waiting = NOTHING;
    try {
      findToken(alreadyScanned, token);
    } finally {
      waiting = QUEUED;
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
      tokenizer.saveStateIn(current);
      if (waiting != NOTHING) {
        scanner.describe(queue.spare(), waiting);
        tokenizer.saveStateIn(queue.spare());
        queue.add();
      }
      waiting = QUEUED;
    }
    return queue;
  }

  final boolean isAhead() {
    return waiting == QUEUED;
  }

  /** The current token, with the modes and slots after it. */
  final Token currentWithState() {
    if (!isAhead()) {
      tokenizer.saveStateIn(current);
    }
    return current;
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
    current.copyFrom(token);
    tokenizer.continueAfter(token);
  }

  final void restartOn(Window window, long offset) {
    clearQueue();
    tokenizer.restartOn(window, offset, current);
  }

  private void clearQueue() {
    waiting = NOTHING;
    if (queue != null) {
      queue.clear();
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
    return LexException.at(input, token.start, reason, unfinished, token.fault().breakOffset);
  }

  final Reasons reasons() {
    return new Reasons(automaton.tokenSet, automaton.constants, automaton.modes, input);
  }
}
