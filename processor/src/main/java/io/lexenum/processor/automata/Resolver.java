package io.lexenum.processor.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Picks the winner of each set of patterns that accept together. */
final class Resolver {
  /** In a tie of more patterns than this, only so many are paired with all others. */
  private static final int MAX_PAIRED = 32;

  /** A DFA whose outcomes are effects. */
  record Result(Dfa dfa, Resolution resolution) {}

  private final List<TokenPattern> patterns;
  private final int[] priorities;
  private final boolean findsWitnesses;
  private final Dfa dfa;
  private final List<List<Integer>> acceptSets;
  private final List<List<Integer>> contenders;
  private final Alphabet alphabet;
  private final Contexts contexts;

  /** For each accept set, the patterns that no other beats. */
  private final Map<Integer, List<Integer>> unbeaten = new TreeMap<>();

  /** For each pattern that wins somewhere, those that it beats there. */
  private final Map<Integer, BitSet> beaten = new TreeMap<>();

  private final Map<List<Integer>, Resolution.Conflict> conflicts = new LinkedHashMap<>();

  Resolver(
      List<TokenPattern> patterns,
      int[] priorities,
      Determinizer.Result subsets,
      Alphabet alphabet,
      Contexts contexts,
      boolean findsWitnesses) {
    this.patterns = patterns;
    this.priorities = priorities;
    this.findsWitnesses = findsWitnesses;
    this.dfa = subsets.dfa();
    this.acceptSets = subsets.acceptSets();
    this.contenders = subsets.contenders();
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
      effects[state] = best == null ? Dfa.NONE : patterns.get(best.get(0)).outcome();
    }
    List<Resolution.Shadowed> unreachable =
        new Shadows(patterns, dfa, acceptSets, unbeaten, alphabet).find();
    return new Result(
        dfa.withOutcomes(effects),
        new Resolution(wins(), List.copyOf(conflicts.values()), unreachable));
  }

  private void resolveMode(int mode) {
    List<Integer> outcomes = reachableOutcomes(mode);
    Specificity specificity = new Specificity(patterns.size(), outcomes, acceptSets);
    List<Integer> undecided = new ArrayList<>();
    for (int outcome : outcomes) {
      List<Integer> best = unbeaten(contenders.get(outcome), specificity);
      unbeaten.put(outcome, best);
      for (int other : best) {
        if (effect(other) != effect(best.get(0))) {
          undecided.add(outcome);
          break;
        }
      }
    }
    if (!undecided.isEmpty()) {
      reportConflicts(mode, undecided, specificity);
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

  private List<Integer> unbeaten(List<Integer> rivals, Specificity specificity) {
    int highest = Integer.MIN_VALUE;
    for (int rival : rivals) {
      highest = Math.max(highest, priority(rival));
    }
    BitSet top = new BitSet();
    BitSet lower = new BitSet();
    for (int rival : rivals) {
      (priority(rival) == highest ? top : lower).set(rival);
    }
    List<Integer> best = new ArrayList<>();
    for (int rival : rivals) {
      if (top.get(rival) && !specificity.narrowerThan(rival).intersects(top)) {
        best.add(rival);
        BitSet losers = (BitSet) specificity.widerThan(rival).clone();
        losers.and(top);
        losers.or(lower);
        losers.or(beaten.getOrDefault(rival, lower));
        beaten.put(rival, losers);
      }
    }
    return best;
  }

  private List<Resolution.Win> wins() {
    List<Resolution.Win> wins = new ArrayList<>();
    for (Map.Entry<Integer, BitSet> entry : beaten.entrySet()) {
      int winner = entry.getKey();
      BitSet losers = entry.getValue();
      for (int loser = losers.nextSetBit(0); loser >= 0; loser = losers.nextSetBit(loser + 1)) {
        wins.add(new Resolution.Win(winner, loser, priority(winner) > priority(loser)));
      }
    }
    return wins;
  }

  /** Notes each pair of patterns that tie, with the shortest input on which they do. */
  private void reportConflicts(int mode, List<Integer> undecided, Specificity specificity) {
    Witnesses witnesses = findsWitnesses ? new Witnesses(dfa, alphabet, contexts, mode) : null;
    if (witnesses != null) {
      undecided.sort(Comparator.comparingLong(witnesses::cost));
    }
    for (int outcome : undecided) {
      List<Integer> best = Objects.requireNonNull(unbeaten.get(outcome));
      for (int i = 0; i < Math.min(best.size(), MAX_PAIRED); i++) {
        int first = best.get(i);
        for (int second : best.subList(i + 1, best.size())) {
          if (effect(first) != effect(second) && !conflicts.containsKey(List.of(first, second))) {
            Witness witness = witnesses == null ? Witness.NONE : witnesses.of(outcome);
            boolean identical = specificity.isSubset(first, second);
            conflicts.put(
                List.of(first, second),
                new Resolution.Conflict(first, second, mode, identical, witness));
          }
        }
      }
    }
  }

  private int priority(int pattern) {
    return priorities[pattern];
  }

  private int effect(int pattern) {
    return patterns.get(pattern).effect();
  }
}
