package io.lexenum.processor.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the patterns that never give a token. */
final class Shadows {
  /** Past this many steps in search of an input, a pattern gets the benefit of the doubt. */
  private static final int SEARCH_LIMIT = 200_000;

  /**
   * A scan that has passed a possible end of the token.
   *
   * @param verdict the lookahead state that began there
   * @param longer the token state that tries for a longer match, or none
   * @param rivals the lookahead states of the longer matches so far
   */
  private record Race(int verdict, int longer, Set<Integer> rivals) {}

  private final List<TokenPattern> patterns;
  private final Dfa dfa;
  private final List<List<Integer>> acceptSets;
  private final Map<Integer, List<Integer>> unbeaten;
  private final Alphabet alphabet;
  private final Map<Integer, BitSet> creditedByOutcome = new HashMap<>();

  Shadows(
      List<TokenPattern> patterns,
      Dfa dfa,
      List<List<Integer>> acceptSets,
      Map<Integer, List<Integer>> unbeaten,
      Alphabet alphabet) {
    this.patterns = patterns;
    this.dfa = dfa;
    this.acceptSets = acceptSets;
    this.unbeaten = unbeaten;
    this.alphabet = alphabet;
  }

  List<Resolution.Shadowed> find() {
    // A token that wins at the very end of the input cannot lose to a longer one.
    BitSet winsAtTheEnd = new BitSet();
    for (int state = 0; state < dfa.size(); state++) {
      int verdict = dfa.step(state, alphabet.cut());
      if (verdict != Dfa.NONE) {
        winsAtTheEnd.or(credited(dfa.outcome(verdict)));
      }
    }
    List<Resolution.Shadowed> shadowed = new ArrayList<>();
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      if (!winsAtTheEnd.get(pattern)) {
        check(pattern).ifPresent(shadowed::add);
      }
    }
    return shadowed;
  }

  /** The patterns of an accept set that have the effect of one that is unbeaten there. */
  private BitSet credited(int outcome) {
    BitSet credited = creditedByOutcome.get(outcome);
    if (credited == null) {
      credited = new BitSet();
      BitSet effects = new BitSet();
      for (int winner : unbeaten.getOrDefault(outcome, List.of())) {
        effects.set(patterns.get(winner).effect());
      }
      for (int pattern : effects.isEmpty() ? List.<Integer>of() : acceptSets.get(outcome)) {
        credited.set(pattern, effects.get(patterns.get(pattern).effect()));
      }
      creditedByOutcome.put(outcome, credited);
    }
    return credited;
  }

  /** Those with a guard may leave the text to a shorter match. */
  private List<Integer> certainWinners(int state) {
    List<Integer> winners = new ArrayList<>(unbeaten.getOrDefault(dfa.outcome(state), List.of()));
    winners.removeIf(winner -> patterns.get(winner).guarded());
    return winners;
  }

  private Optional<Resolution.Shadowed> check(int pattern) {
    Set<Integer> winners = new TreeSet<>();
    for (Map.Entry<Integer, List<Integer>> best : unbeaten.entrySet()) {
      if (credited(best.getKey()).get(pattern)) {
        return race(pattern);
      }
      if (Collections.binarySearch(acceptSets.get(best.getKey()), pattern) >= 0) {
        winners.addAll(best.getValue());
      }
    }
    return Optional.of(new Resolution.Shadowed(pattern, List.copyOf(winners), false));
  }

  /** Looks for a rest of the input that lets a pattern with lookahead match and nothing longer. */
  private Optional<Resolution.Shadowed> race(int pattern) {
    BitSet hopeful = leadingToWinsOf(pattern);
    Set<Race> seen = new HashSet<>();
    Deque<Race> queue = new ArrayDeque<>();
    for (int state = 0; state < dfa.size(); state++) {
      int verdict = dfa.step(state, alphabet.cut());
      if (verdict != Dfa.NONE && hopeful.get(verdict)) {
        queue.add(new Race(verdict, state, Set.of()));
      }
    }
    Set<Integer> winners = new TreeSet<>();
    for (int steps = 0; !queue.isEmpty(); steps += alphabet.size()) {
      Race race = queue.remove();
      List<Integer> longer = new ArrayList<>();
      race.rivals().forEach(rival -> longer.addAll(certainWinners(rival)));
      boolean matches = credited(dfa.outcome(race.verdict())).get(pattern);
      if ((matches && longer.isEmpty()) || steps > SEARCH_LIMIT) {
        return Optional.empty();
      }
      if (matches) {
        winners.addAll(longer);
      }
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        Race next = step(race, symbol);
        if (next.verdict() != Dfa.NONE && hopeful.get(next.verdict()) && seen.add(next)) {
          queue.add(next);
        }
      }
    }
    return Optional.of(new Resolution.Shadowed(pattern, List.copyOf(winners), true));
  }

  private BitSet leadingToWinsOf(int pattern) {
    BitSet wins = new BitSet();
    for (int state = 0; state < dfa.size(); state++) {
      wins.set(state, credited(dfa.outcome(state)).get(pattern));
    }
    return new Predecessors(dfa).leadingTo(wins);
  }

  private Race step(Race race, int symbol) {
    int longer = race.longer() == Dfa.NONE ? Dfa.NONE : dfa.step(race.longer(), symbol);
    Set<Integer> rivals = new HashSet<>();
    race.rivals().forEach(rival -> rivals.add(dfa.step(rival, symbol)));
    if (longer != Dfa.NONE) {
      rivals.add(dfa.step(longer, alphabet.cut()));
    }
    rivals.remove(Dfa.NONE);
    return new Race(dfa.step(race.verdict(), symbol), longer, rivals);
  }
}
