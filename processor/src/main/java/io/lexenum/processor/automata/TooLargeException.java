package io.lexenum.processor.automata;

/** The automaton would pass a limit. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What there was too much of. */
  public enum Limit {
    /** States of the DFA. */
    STATES,
    /** Copies of a pattern's parts, once its counted repeats are written out. */
    EXPANSION,
    /** Time and memory for the sets of NFA states. */
    WORK
  }

  private final Limit limit;
  private final int pattern;

  TooLargeException(Limit limit, int pattern) {
    super(limit.name(), null, false, false);
    this.limit = limit;
    this.pattern = pattern;
  }

  public Limit limit() {
    return limit;
  }

  /** The index of the pattern that is most to blame. */
  public int pattern() {
    return pattern;
  }
}
