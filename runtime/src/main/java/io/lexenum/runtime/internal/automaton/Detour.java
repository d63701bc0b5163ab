package io.lexenum.runtime.internal.automaton;

/** A stretch of input that a scan has read, but that is no part of its token. */
final class Detour {
  final long from;
  final int firstState;
  final long to;

  // How it ended: as the unfinished token and where that broke off, or as a lookahead's verdict.
  final int result;
  final long lastOffset;

  Detour(long from, int firstState, long to, int result, long lastOffset) {
    this.from = from;
    this.firstState = firstState;
    this.to = to;
    this.result = result;
    this.lastOffset = lastOffset;
  }
}
