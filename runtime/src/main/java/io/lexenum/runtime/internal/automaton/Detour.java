package io.lexenum.runtime.internal.automaton;

/** A stretch of input that a scan has read, but that is no part of its token. */
public final class Detour {
  /** In place of a result: only walking to the end tells it. */
  static final int UNKNOWN = -2;

  // A place at or before the stretch, and the state there.
  final long origin;
  final int firstState;

  final long from;
  final long to;

  // How it ended: as the unfinished token and where that broke off, or as a lookahead's verdict.
  final int result;
  final long lastOffset;

  Detour(long origin, int firstState, long from, long to, int result, long lastOffset) {
    this.origin = origin;
    this.firstState = firstState;
    this.from = from;
    this.to = to;
    this.result = result;
    this.lastOffset = lastOffset;
  }

  /** Generated code has no numbers for its states, so only that of the token's start is known. */
  public static Detour ofCode(long tokenStart, int startState, long tokenEnd, long reached) {
    return new Detour(tokenStart, startState, tokenEnd, reached, UNKNOWN, reached);
  }
}
