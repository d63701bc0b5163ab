package io.lexenum.runtime;

import org.jspecify.annotations.Nullable;

/** A token that was scanned early, and the token that stays current meanwhile. */
final class Peek {
  final Bookmark current = new Bookmark();
  final Bookmark next = new Bookmark();

  /** Whether the next token is being scanned right now. */
  boolean running;

  /** Whether the next token is scanned and not yet taken. */
  boolean waiting;

  /** Whether the error is the peek's own, which the next token does not share. */
  boolean abandoned;

  @Nullable LexException error;

  <K extends Enum<K>> @Nullable K result(Automaton<K> automaton) {
    if (error != null) {
      throw error;
    }
    return next.ordinal == Automaton.NONE ? null : automaton.constants[next.ordinal];
  }
}
