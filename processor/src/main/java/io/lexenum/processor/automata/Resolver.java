package io.lexenum.processor.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Picks the winner of each set of patterns that accept together, and who follows a guard. */
final class Resolver {
  /** In a tie of more patterns than this, only so many are paired with all others. */
  private static final int MAX_PAIRED = 32;

  /** A DFA whose outcomes are those of patterns, and fallbacks. */
  record Result(Dfa dfa, Resolution resolution, List<Fallback> fallbacks) {}

  private final List<TokenPattern> patterns;
  private final int[] priorities;
  private final boolean findsWitnesses;
  private final Dfa dfa;
  private final List<List<Integer>> acceptSets;
  private final List<List<List<Integer>>> tiers;
  private final Alphabet alphabet;
  private final Contexts contexts;

  /** For each accept set, the patterns that no other beats, or none but such as have a guard. */
  private final Map<Integer, List<Integer>> unbeaten = new TreeMap<>();

  /** For each accept set, the outcome that it comes to. */
  private final Map<Integer, Integer> resolved = new HashMap<>();

  /** For each accept set that has a conflict, the patterns that tie. */
  private final Map<Integer, List<Integer>> tied = new HashMap<>();

  private final Map<Fallback, Integer> fallbacks = new LinkedHashMap<>();
  private final int firstFallback;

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
    this.tiers = subsets.tiers();
    this.alphabet = alphabet;
    this.contexts = contexts;
    firstFallback = TokenPattern.outcomeCount(patterns);
  }

  Result resolve() {
    for (int mode = 0; mode < dfa.entryCount() / contexts.count(); mode++) {
      resolveMode(mode);
    }
    int[] effects = new int[dfa.size()];
    for (int state = 0; state < effects.length; state++) {
      effects[state] = resolved.getOrDefault(dfa.outcome(state), Dfa.NONE);
    }
    List<Resolution.Shadowed> unreachable =
        new Shadows(patterns, dfa, acceptSets, unbeaten, alphabet).find();
    return new Result(
        dfa.withOutcomes(effects),
        new Resolution(wins(), List.copyOf(conflicts.values()), unreachable),
        List.copyOf(fallbacks.keySet()));
  }

  private void resolveMode(int mode) {
    List<Integer> outcomes = reachableOutcomes(mode);
    Specificity specificity = new Specificity(patterns.size(), outcomes, acceptSets);
    List<Integer> undecided = new ArrayList<>();
    for (int outcome : outcomes) {
      tied.remove(outcome);
      resolve(outcome, specificity);
      if (tied.containsKey(outcome)) {
        undecided.add(outcome);
      }
    }
    if (!undecided.isEmpty()) {
      reportConflicts(mode, undecided, specificity);
    }
  }

  /** Lines the patterns of an accept set up, as far as the first that has no guard. */
  private void resolve(int outcome, Specificity specificity) {
    List<Integer> line = new ArrayList<>();
    List<Integer> credited = new ArrayList<>();
    boolean open = true;
    for (List<Integer> tier : tiers.get(outcome)) {
      for (List<Integer> left = new ArrayList<>(tier); open && !left.isEmpty(); ) {
        List<Integer> best = guardedIfAny(unbeaten(left, specificity));
        TokenPattern winner = patterns.get(best.get(0));
        open = winner.guarded();
        for (int other : best) {
          if (effect(other) != winner.effect()) {
            tied.put(outcome, best);
            open = false;
          }
        }
        credited.addAll(best);
        left.remove(best.get(0));
        if (!line.contains(winner.outcome())) {
          line.add(winner.outcome());
        }
      }
    }
    int result = line.get(line.size() - 1);
    for (int i = line.size() - 2; i >= 0; i--) {
      Fallback fallback = new Fallback(line.get(i), result);
      fallbacks.putIfAbsent(fallback, firstFallback + fallbacks.size());
      result = Objects.requireNonNull(fallbacks.get(fallback));
    }
    unbeaten.put(outcome, credited);
    resolved.put(outcome, result);
  }

  /** Of patterns that would tie, one with a guard is tried first. */
  private List<Integer> guardedIfAny(List<Integer> best) {
    List<Integer> guarded = new ArrayList<>();
    for (int pattern : best) {
      if (patterns.get(pattern).guarded()) {
        guarded.add(pattern);
      }
    }
    return guarded.isEmpty() ? best : guarded;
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
      List<Integer> best = Objects.requireNonNull(tied.get(outcome));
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
