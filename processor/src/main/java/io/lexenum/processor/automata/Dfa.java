package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A deterministic automaton over the symbols of an {@link Alphabet}. A missing move is failure. */
public final class Dfa {
  /** No state, or no outcome. */
  public static final int NONE = -1;

  /** For each state its runs in order, each as first symbol, last symbol and target. */
  private final int[][] rows;

  private final int[] outcomes;
  private final int[] starts;

  Dfa(int[][] rows, int[] outcomes, int[] starts) {
    this.rows = rows;
    this.outcomes = outcomes;
    this.starts = starts;
  }

  public int size() {
    return rows.length;
  }

  /** What is accepted if the input ends in a state, or {@link #NONE}. */
  public int outcome(int state) {
    return outcomes[state];
  }

  public int entryCount() {
    return starts.length;
  }

  /** The state at an entry, or {@link #NONE}. */
  public int start(int entry) {
    return starts[entry];
  }

  public int runCount(int state) {
    return rows[state].length / 3;
  }

  public int first(int state, int run) {
    return rows[state][3 * run];
  }

  public int last(int state, int run) {
    return rows[state][3 * run + 1];
  }

  public int target(int state, int run) {
    return rows[state][3 * run + 2];
  }

  /** The state after a symbol, or {@link #NONE}. */
  public int step(int state, int symbol) {
    int[] row = rows[state];
    int low = 0;
    int high = row.length / 3;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (symbol < row[3 * middle]) {
        high = middle;
      } else if (symbol > row[3 * middle + 1]) {
        low = middle + 1;
      } else {
        return row[3 * middle + 2];
      }
    }
    return NONE;
  }

  /** For each target of a state, the symbols that lead there. */
  public Map<Integer, CodePointSet> labels(int state) {
    Map<Integer, CodePointSet> labels = new LinkedHashMap<>();
    for (int run = 0; run < runCount(state); run++) {
      CodePointSet symbols = CodePointSet.range(first(state, run), last(state, run));
      CodePointSet known = labels.get(target(state, run));
      labels.put(target(state, run), known == null ? symbols : known.union(symbols));
    }
    return labels;
  }

  /** Whether a state accepts whatever follows. Exact only in a minimal automaton. */
  boolean isCertain(int state, Alphabet alphabet) {
    int[] row = rows[state];
    return row.length == 3
        && row[0] == 0
        && row[1] == alphabet.size() - 1
        && row[2] == state
        && outcomes[state] != NONE;
  }

  Dfa withOutcomes(int[] newOutcomes) {
    return new Dfa(rows, newOutcomes, starts);
  }

  Dfa withStarts(int[] newStarts) {
    return new Dfa(rows, outcomes, newStarts);
  }

  /**
   * Merges the states of each group and drops those of group {@link #NONE}. What can still be
   * reached is numbered breadth first.
   */
  Dfa quotient(int[] groups) {
    int[] numbers = new int[size()];
    Arrays.fill(numbers, NONE);
    Ints examples = new Ints();
    int[] newStarts = new int[starts.length];
    for (int entry = 0; entry < starts.length; entry++) {
      newStarts[entry] = number(starts[entry], groups, numbers, examples);
    }
    List<int[]> newRows = new ArrayList<>();
    Ints newOutcomes = new Ints();
    Ints row = new Ints();
    for (int i = 0; i < examples.size(); i++) {
      int state = examples.get(i);
      row.clear();
      for (int run = 0; run < runCount(state); run++) {
        int target = number(target(state, run), groups, numbers, examples);
        addRun(row, first(state, run), last(state, run), target);
      }
      newRows.add(row.toArray());
      newOutcomes.add(outcomes[state]);
    }
    return new Dfa(newRows.toArray(new int[0][]), newOutcomes.toArray(), newStarts);
  }

  private static int number(int state, int[] groups, int[] numbers, Ints examples) {
    if (state == NONE || groups[state] == NONE) {
      return NONE;
    }
    if (numbers[groups[state]] == NONE) {
      numbers[groups[state]] = examples.size();
      examples.add(state);
    }
    return numbers[groups[state]];
  }

  /** Appends a run to a row, joining it to the one before if it can. */
  static void addRun(Ints row, int first, int last, int target) {
    int size = row.size();
    if (size > 0 && row.get(size - 1) == target && row.get(size - 2) == first - 1) {
      row.set(size - 2, last);
    } else if (target != NONE) {
      row.add(first);
      row.add(last);
      row.add(target);
    }
  }
}
