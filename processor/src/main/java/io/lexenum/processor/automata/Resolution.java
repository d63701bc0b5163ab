package io.lexenum.processor.automata;

import java.util.List;

/**
 * Who wins where several patterns match the same text. Patterns are named by their indices.
 *
 * @param wins each pattern that takes some text, with each that it takes it from
 */
public record Resolution(List<Win> wins, List<Conflict> conflicts, List<Shadowed> unreachable) {
  /** Whether every text has one winner, and every pattern wins some. */
  public boolean isSettled() {
    return conflicts.isEmpty() && unreachable.isEmpty();
  }

  /** One pattern beats another: by its priority, or else by being more specific. */
  public record Win(int winner, int loser, boolean byPriority) {}

  /** Neither pattern beats the other. They may even match exactly the same. */
  public record Conflict(int first, int second, int mode, boolean identical, Witness witness) {
    /** The same number for the same two patterns. */
    public long pair() {
      return (long) first << 32 | second;
    }

    public boolean involves(int pattern) {
      return first == pattern || second == pattern;
    }

    /** The pattern that is not the given one. */
    public int rivalOf(int pattern) {
      return first == pattern ? second : first;
    }
  }

  /**
   * A pattern never wins.
   *
   * @param winners the patterns that win instead; none if it matches nothing
   * @param byLength whether it does win a tie, but a longer match always follows
   */
  public record Shadowed(int loser, List<Integer> winners, boolean byLength) {}
}
