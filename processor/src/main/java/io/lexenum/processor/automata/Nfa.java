package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A nondeterministic automaton over the symbols of an {@link Alphabet}. */
public final class Nfa {
  /** A move on any symbol of a label. */
  public record Edge(CodePointSet label, int target) {}

  /** One state. Only the stage that makes it changes it. */
  public static final class State {
    private static final int[] NO_MOVES = {};

    final int pattern;
    int[] empties = NO_MOVES;
    List<Edge> edges = List.of();
    boolean accepting;

    /** See {@link TokenPattern#distances}. A pattern has states of its own for each distance. */
    int distance;

    /** A lookaround that must hold for the empty moves to be taken. */
    @Nullable Regex guard;

    State(int pattern) {
      this.pattern = pattern;
    }

    /** The index of the pattern that this state is part of. */
    public int pattern() {
      return pattern;
    }

    /** The targets of its empty moves, the preferred one first. */
    public int[] empties() {
      return empties.clone();
    }

    public List<Edge> edges() {
      return edges;
    }

    public boolean isAccepting() {
      return accepting;
    }
  }

  private final List<State> states;
  private final int[][] starts;

  Nfa(List<State> states, int[][] starts) {
    this.states = states;
    this.starts = starts;
  }

  public int size() {
    return states.size();
  }

  public State state(int index) {
    return states.get(index);
  }

  /** The number of ways in: one for each mode and context. */
  public int entryCount() {
    return starts.length;
  }

  /** The states that are active at an entry. */
  public int[] starts(int entry) {
    return starts[entry].clone();
  }
}
