package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The subset construction, by ranges. For each set of states it sorts the beginnings and ends of
 * all outgoing ranges and sweeps them once, so its cost follows the number of ranges.
 */
final class Determinizer {
  /**
   * A DFA whose outcomes are indices into a list of the sets of patterns that accept together.
   *
   * @param tiers each set in groups, by how near the mode is that a pattern is from
   */
  record Result(Dfa dfa, List<List<Integer>> acceptSets, List<List<List<Integer>>> tiers) {}

  private final Nfa nfa;
  private final Budget budget;
  private final Map<IntsKey, Integer> numbers = new HashMap<>();
  private final List<int[]> subsets = new ArrayList<>();
  private int counted;

  // Scratch for closures.
  private final int[] seenAt;
  private int closures;
  private final Ints stack = new Ints();
  private final Ints found = new Ints();

  // Scratch for the sweep: the active targets, how often each is active, and where in the list.
  private final Ints active = new Ints();
  private final int[] activeCount;
  private final int[] activeIndex;
  private long[] events = new long[64];

  private Determinizer(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    seenAt = new int[nfa.size()];
    activeCount = new int[nfa.size()];
    activeIndex = new int[nfa.size()];
  }

  static Result determinize(Nfa nfa, Budget budget) {
    return new Determinizer(nfa, budget).run();
  }

  private Result run() {
    int[] starts = new int[nfa.entryCount()];
    for (int entry = 0; entry < starts.length; entry++) {
      for (int start : nfa.starts(entry)) {
        active.add(start);
      }
      starts[entry] = stateOfActive();
      active.clear();
    }
    List<int[]> rows = new ArrayList<>();
    Ints outcomes = new Ints();
    Map<List<List<Integer>>, Integer> known = new HashMap<>();
    List<List<Integer>> acceptSets = new ArrayList<>();
    List<List<List<Integer>>> allTiers = new ArrayList<>();
    for (int state = 0; state < subsets.size(); state++) {
      rows.add(sweep(subsets.get(state)));
      List<List<Integer>> tiers = accepted(subsets.get(state));
      Integer outcome =
          tiers.isEmpty() ? (Integer) Dfa.NONE : known.putIfAbsent(tiers, allTiers.size());
      outcomes.add(outcome == null ? allTiers.size() : outcome);
      if (outcome == null) {
        List<Integer> all = new ArrayList<>();
        for (List<Integer> tier : tiers) {
          all.addAll(tier);
        }
        Collections.sort(all);
        acceptSets.add(all);
        allTiers.add(tiers);
      }
    }
    Dfa dfa = new Dfa(rows.toArray(new int[0][]), outcomes.toArray(), starts);
    return new Result(dfa, acceptSets, allTiers);
  }

  private List<List<Integer>> accepted(int[] subset) {
    Map<Integer, List<Integer>> byDistance = new TreeMap<>();
    for (int index : subset) {
      Nfa.State state = nfa.state(index);
      if (state.accepting) {
        List<Integer> tier = byDistance.getOrDefault(state.distance, new ArrayList<>());
        tier.add(state.pattern);
        byDistance.put(state.distance, tier);
      }
    }
    for (List<Integer> tier : byDistance.values()) {
      Collections.sort(tier);
    }
    return new ArrayList<>(byDistance.values());
  }

  private int[] sweep(int[] subset) {
    int count = collectEvents(subset);
    Arrays.sort(events, 0, count);
    Ints row = new Ints();
    for (int i = 0; i < count; i++) {
      int symbol = (int) (events[i] >> 32);
      toggle((int) events[i] >> 1, (events[i] & 1) == 0);
      int nextSymbol = i + 1 < count ? (int) (events[i + 1] >> 32) : symbol;
      if (nextSymbol > symbol && active.size() > 0) {
        Dfa.addRun(row, symbol, nextSymbol - 1, stateOfActive());
      }
    }
    spend(count + 4L * row.size());
    return row.toArray();
  }

  /** An event is a symbol, a target, and a last bit that is set where its range has ended. */
  private int collectEvents(int[] subset) {
    int count = 0;
    for (int state : subset) {
      List<Nfa.Edge> edges = nfa.state(state).edges;
      for (int e = 0; e < edges.size(); e++) {
        CodePointSet label = edges.get(e).label();
        long target = 2L * edges.get(e).target();
        if (count + 2 * label.rangeCount() > events.length) {
          events = Arrays.copyOf(events, 2 * (count + 2 * label.rangeCount()));
        }
        for (int i = 0; i < label.rangeCount(); i++) {
          events[count++] = (long) label.first(i) << 32 | target;
          events[count++] = (label.last(i) + 1L) << 32 | target | 1;
        }
      }
    }
    return count;
  }

  private void toggle(int target, boolean begins) {
    if (begins) {
      if (activeCount[target]++ == 0) {
        activeIndex[target] = active.size();
        active.add(target);
      }
    } else if (--activeCount[target] == 0) {
      int moved = active.removeLast();
      if (moved != target) {
        active.set(activeIndex[target], moved);
        activeIndex[moved] = activeIndex[target];
      }
    }
  }

  /** The DFA state for the closure of the active states. */
  private int stateOfActive() {
    closures++;
    found.clear();
    for (int i = 0; i < active.size(); i++) {
      stack.add(active.get(i));
    }
    int steps = 0;
    boolean allAccept = true;
    while (stack.size() > 0) {
      steps++;
      int index = stack.removeLast();
      if (seenAt[index] != closures) {
        seenAt[index] = closures;
        Nfa.State state = nfa.state(index);
        if (state.accepting || !state.edges.isEmpty()) {
          found.add(index);
          allAccept &= state.accepting;
        }
        for (int target : state.empties) {
          stack.add(target);
        }
      }
    }
    spend(steps);
    if (found.size() == 0) {
      return Dfa.NONE;
    }
    int[] subset = found.toArray();
    Arrays.sort(subset);
    Integer known = numbers.putIfAbsent(new IntsKey(subset), subsets.size());
    if (known != null) {
      return known;
    }
    subsets.add(subset);
    spend(50);
    // A state past the cut that only names the winner is no state of the scanner.
    if (!allAccept && ++counted > budget.maxStates) {
      throw new TooLargeException(TooLargeException.Limit.STATES, mostVariedPattern());
    }
    return subsets.size() - 1;
  }

  private void spend(long steps) {
    if (!budget.spend(steps)) {
      throw new TooLargeException(TooLargeException.Limit.WORK, mostVariedPattern());
    }
  }

  /** The pattern whose own part of the subsets takes the most different values. */
  private int mostVariedPattern() {
    Map<Integer, Set<Long>> parts = new TreeMap<>();
    int stride = 1 + subsets.size() / 5000;
    for (int i = 0; i < subsets.size(); i += stride) {
      int[] subset = subsets.get(i);
      long hash = 0;
      for (int at = 0; at < subset.length; at++) {
        // The states of one pattern have consecutive numbers.
        int pattern = nfa.state(subset[at]).pattern;
        hash = (hash + subset[at] + 1) * 0x9e3779b97f4a7c15L;
        if (at + 1 == subset.length || nfa.state(subset[at + 1]).pattern != pattern) {
          parts.computeIfAbsent(pattern, key -> new HashSet<>()).add(hash);
          hash = 0;
        }
      }
    }
    return parts.entrySet().stream()
        .max(Comparator.comparingInt(part -> part.getValue().size()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
