package io.lexenum.processor.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Picks the winner of each set of patterns that accept together. One pattern is a subset of another
 * when the other accepts wherever it does.
 */
final class Resolver {
  /** A DFA whose outcomes are effects. */
  record Result(Dfa dfa, Resolution resolution) {}

  private final List<Entrant> entrants;
  private final Dfa dfa;
  private final List<List<Integer>> acceptSets;
  private final Alphabet alphabet;
  private final Contexts contexts;

  /** For each accept set, the patterns that no other beats. */
  private final Map<Integer, List<Integer>> unbeaten = new TreeMap<>();

  private final Map<List<Integer>, Resolution.Win> wins = new LinkedHashMap<>();
  private final Map<List<Integer>, Resolution.Conflict> conflicts = new LinkedHashMap<>();

  Resolver(
      List<Entrant> entrants, Determinizer.Result subsets, Alphabet alphabet, Contexts contexts) {
    this.entrants = entrants;
    this.dfa = subsets.dfa();
    this.acceptSets = subsets.acceptSets();
    this.alphabet = alphabet;
    this.contexts = contexts;
  }

  Result resolve() {
    for (int mode = 0; mode < dfa.entryCount() / contexts.count(); mode++) {
      resolveMode(mode);
    }
    int[] effects = new int[dfa.size()];
    for (int state = 0; state < effects.length; state++) {
      List<Integer> best = unbeaten.get(dfa.outcome(state));
      effects[state] = best == null ? Dfa.NONE : effect(best.get(0));
    }
    List<Resolution.Shadowed> unreachable =
        new Shadows(entrants, dfa, acceptSets, unbeaten, alphabet).find();
    return new Result(
        dfa.withOutcomes(effects),
        new Resolution(List.copyOf(wins.values()), List.copyOf(conflicts.values()), unreachable));
  }

  private void resolveMode(int mode) {
    List<Integer> outcomes = reachableOutcomes(mode);
    Map<Integer, Set<Integer>> supersets = new HashMap<>();
    for (int outcome : outcomes) {
      Set<Integer> together = new HashSet<>(acceptSets.get(outcome));
      for (int entrant : acceptSets.get(outcome)) {
        Set<Integer> known = supersets.putIfAbsent(entrant, together);
        if (known != null && !together.containsAll(known)) {
          Set<Integer> both = new HashSet<>(known);
          both.retainAll(together);
          supersets.put(entrant, both);
        }
      }
    }
    List<Integer> undecided = new ArrayList<>();
    for (int outcome : outcomes) {
      List<Integer> best = unbeaten(acceptSets.get(outcome), supersets);
      unbeaten.put(outcome, best);
      for (int other : best) {
        if (effect(other) != effect(best.get(0))) {
          undecided.add(outcome);
          break;
        }
      }
    }
    if (!undecided.isEmpty()) {
      reportConflicts(mode, undecided, supersets);
    }
  }

  private List<Integer> reachableOutcomes(int mode) {
    BitSet seen = new BitSet();
    Set<Integer> outcomes = new LinkedHashSet<>();
    Ints queue = new Ints();
    for (int context = 0; context < contexts.count(); context++) {
      queue.add(dfa.start(mode * contexts.count() + context));
    }
    for (int i = 0; i < queue.size(); i++) {
      int state = queue.get(i);
      if (state != Dfa.NONE && !seen.get(state)) {
        seen.set(state);
        if (dfa.outcome(state) != Dfa.NONE) {
          outcomes.add(dfa.outcome(state));
        }
        for (int run = 0; run < dfa.runCount(state); run++) {
          queue.add(dfa.target(state, run));
        }
      }
    }
    return new ArrayList<>(outcomes);
  }

  private List<Integer> unbeaten(List<Integer> rivals, Map<Integer, Set<Integer>> supersets) {
    List<Integer> best = new ArrayList<>();
    for (int entrant : rivals) {
      boolean beaten = false;
      for (int rival : rivals) {
        boolean byPriority = priority(rival) > priority(entrant);
        if (byPriority
            || (priority(rival) == priority(entrant)
                && isSubset(rival, entrant, supersets)
                && !isSubset(entrant, rival, supersets))) {
          beaten = true;
          wins.putIfAbsent(List.of(rival, entrant), new Resolution.Win(rival, entrant, byPriority));
        }
      }
      if (!beaten) {
        best.add(entrant);
      }
    }
    return best;
  }

  private static boolean isSubset(int part, int whole, Map<Integer, Set<Integer>> supersets) {
    return Objects.requireNonNull(supersets.get(part)).contains(whole);
  }

  /** Pairs each undecided pattern with its first rival, so that n of them give n - 1 errors. */
  private void reportConflicts(
      int mode, List<Integer> undecided, Map<Integer, Set<Integer>> supersets) {
    Witnesses witnesses = new Witnesses(dfa, alphabet, contexts, mode);
    undecided.sort(Comparator.comparingLong(witnesses::cost));
    for (int outcome : undecided) {
      List<Integer> best = Objects.requireNonNull(unbeaten.get(outcome));
      int first = best.get(0);
      for (int second : best) {
        if (effect(first) != effect(second) && !conflicts.containsKey(List.of(first, second))) {
          boolean identical = isSubset(first, second, supersets);
          conflicts.put(
              List.of(first, second),
              new Resolution.Conflict(first, second, mode, identical, witnesses.of(outcome)));
        }
      }
    }
  }

  private int priority(int entrant) {
    return entrants.get(entrant).priority();
  }

  private int effect(int entrant) {
    return entrants.get(entrant).effect();
  }
}
