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
  private final int entrant;

  TooLargeException(Limit limit, int entrant) {
    super(limit.name(), null, false, false);
    this.limit = limit;
    this.entrant = entrant;
  }

  public Limit limit() {
    return limit;
  }

  /** The index of the pattern that is most to blame. */
  public int entrant() {
    return entrant;
  }
}
