package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.ParsedPattern;
import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * A set of texts as a minimal DFA over code points, for the importer. Equal sets have equal
 * automata. A regex must have no lookaround, and each method may throw {@link TooLargeException}.
 *
 * @param states the first is the start
 */
public record TextDfa(List<State> states) {
  /** One more symbol after the code points, which a set may hold too. */
  public static final int END = Character.MAX_CODE_POINT + 1;

  public static final int MAX_STATES = 10_000;

  private static final TextDfa EMPTY = new TextDfa(List.of(new State(false, Map.of())));

  /**
   * One state.
   *
   * @param moves for each target, the code points that lead there
   */
  public record State(boolean accepts, Map<Integer, CodePointSet> moves) {}

  /** Every text that fits the regex. */
  public static TextDfa ofAll(Regex regex) {
    Alphabet alphabet = alphabetOf(regex);
    Budget budget = new Budget(MAX_STATES);
    List<Nfa.State> nfa = new ArrayList<>();
    Thompson thompson = new Thompson(nfa, alphabet, budget, 0);
    int end = thompson.newState();
    nfa.get(end).accepting = true;
    int[][] starts = {{thompson.build(regex, end)}};
    Dfa dfa = Determinizer.determinize(new Nfa(nfa, starts), budget).dfa();
    return minimal(dfa, alphabet, state -> dfa.outcome(state) != Dfa.NONE);
  }

  /** The texts that the regex can match as a lazy pattern. */
  public static TextDfa ofLazy(Regex regex) {
    return ofThreads(
        regex,
        (it, setting) -> ThreadDeterminizer.determinize(new ParsedPattern(it, true), setting));
  }

  /** The texts that the regex can match as a rule of ANTLR. */
  public static TextDfa ofAntlr(Regex regex) {
    return ofThreads(regex, ThreadDeterminizer::determinizeAsAntlr);
  }

  private static TextDfa ofThreads(
      Regex regex, BiFunction<Regex, ThreadDeterminizer.Setting, Dfa> determinizer) {
    Alphabet alphabet = alphabetOf(regex);
    Contexts contexts = Contexts.seenBy(Set.of(), alphabet);
    // A step of a thread costs more than one of a subset.
    Budget budget = new Budget(MAX_STATES, 20L * MAX_STATES);
    Dfa dfa =
        determinizer.apply(
            regex,
            new ThreadDeterminizer.Setting(
                alphabet, contexts, budget, 0, new Conditions(alphabet)));
    return minimal(dfa, alphabet, state -> dfa.step(state, alphabet.cut()) != Dfa.NONE);
  }

  private static Alphabet alphabetOf(Regex regex) {
    Set<CodePointSet> sets = new HashSet<>();
    Syntax.collect(regex, sets, new HashSet<>());
    return new Alphabet(sets, END);
  }

  /**
   * Runs automata side by side. They need not be minimal.
   *
   * @param keeps is given the indices of those that accept a text, if any does
   */
  public static TextDfa combine(List<List<State>> automata, Predicate<List<Integer>> keeps) {
    Set<CodePointSet> sets = new HashSet<>();
    automata.forEach(states -> states.forEach(state -> sets.addAll(state.moves.values())));
    Alphabet alphabet = new Alphabet(sets, END);
    List<Nfa.State> nfa = new ArrayList<>();
    int[] starts = new int[automata.size()];
    for (int i = 0; i < starts.length; i++) {
      int start = nfa.size();
      starts[i] = start;
      for (State state : automata.get(i)) {
        Nfa.State copy = new Nfa.State(i);
        copy.accepting = state.accepts;
        copy.edges = new ArrayList<>();
        state.moves.forEach(
            (target, set) -> copy.edges.add(new Nfa.Edge(alphabet.label(set), start + target)));
        nfa.add(copy);
      }
    }
    Determinizer.Result subsets =
        Determinizer.determinize(
            new Nfa(nfa, new int[][] {starts}), new Budget(MAX_STATES + nfa.size()));
    Dfa dfa = subsets.dfa();
    return minimal(
        dfa,
        alphabet,
        state ->
            dfa.outcome(state) != Dfa.NONE
                && keeps.test(subsets.acceptSets().get(dfa.outcome(state))));
  }

  /** The states come breadth first by code point, so their numbers do not depend on the classes. */
  private static TextDfa minimal(Dfa dfa, Alphabet alphabet, IntPredicate accepts) {
    int[] outcomes = new int[dfa.size()];
    for (int state = 0; state < outcomes.length; state++) {
      outcomes[state] = accepts.test(state) ? 0 : Dfa.NONE;
    }
    Dfa minimal = Hopcroft.minimize(Pruner.prune(dfa.withOutcomes(outcomes)));
    List<State> states = new ArrayList<>();
    for (int state = 0; state < minimal.size(); state++) {
      Map<Integer, CodePointSet> moves = new LinkedHashMap<>(minimal.labels(state));
      moves.replaceAll((target, label) -> alphabet.codePoints(label));
      states.add(new State(minimal.outcome(state) != Dfa.NONE, moves));
    }
    return states.isEmpty() ? EMPTY : new TextDfa(states);
  }
}
