package io.lexenum.processor.automata;

/** Keeps the construction within seconds and a few hundred megabytes. It grows with maxStates. */
final class Budget {
  final int maxStates;
  private long nodes;
  private long work;

  Budget(int maxStates) {
    this(maxStates, Math.max(maxStates, AutomatonStages.DEFAULT_MAX_STATES));
  }

  /** With the work allowed that goes with {@code scale} states. */
  Budget(int maxStates, long scale) {
    this.maxStates = maxStates;
    nodes = 16 * scale;
    work = 800 * scale;
  }

  /** One that shrinks with the limit, for work that can be left undone. */
  static Budget small(int maxStates) {
    return new Budget(maxStates, maxStates);
  }

  /** Pays for one node of a written-out pattern. Gives false once there were too many. */
  boolean expand() {
    return --nodes >= 0;
  }

  /** Pays for steps, each of which may keep about one int. Gives false once there were too many. */
  boolean spend(long steps) {
    work -= steps;
    return work >= 0;
  }
}
