package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.ParsedPattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of every stage for one token set.
 *
 * @param nfa with its lookaround and lazy loops already made into plain states
 * @param determinized resolved, but neither pruned nor minimized; its entries are those of the NFA
 */
public record AutomatonStages(
    Nfa nfa,
    Nfa simplified,
    TokenDfa determinized,
    Ties ties,
    Resolution resolution,
    TokenDfa minimal,
    List<Fallback> fallbacks) {

  /** The default of {@code @Lexicon(maxStates)}. A lower limit does not shrink the work allowed. */
  public static final int DEFAULT_MAX_STATES = 50_000;

  /**
   * Runs the stages.
   *
   * @throws TooLargeException past a limit
   */
  public static AutomatonStages of(List<TokenPattern> patterns, int modeCount, int maxStates) {
    Budget budget = new Budget(maxStates);
    Set<CodePointSet> sets = new LinkedHashSet<>();
    Set<CodePointSet> behind = new LinkedHashSet<>();
    BitSet plain = new BitSet();
    for (int i = 0; i < patterns.size(); i++) {
      ParsedPattern pattern = patterns.get(i).parsed();
      plain.set(i, !Syntax.collect(pattern.regex(), sets, behind) && !pattern.lazy());
    }
    Alphabet alphabet = new Alphabet(sets);
    Contexts contexts = Contexts.seenBy(behind, alphabet);

    Nfa nfa = nfa(patterns, plain, modeCount, alphabet, contexts, budget);
    Nfa simplified = EmptyMoves.simplify(nfa);
    Determinizer.Result subsets = Determinizer.determinize(simplified, budget);
    Ties ties = new Ties(patterns, subsets, alphabet, contexts);
    Resolver.Result resolved = ties.resolve();
    Dfa minimal = Hopcroft.minimize(Pruner.prune(resolved.dfa()));

    return new AutomatonStages(
        nfa,
        simplified,
        new TokenDfa(resolved.dfa(), alphabet, contexts),
        ties,
        resolved.resolution(),
        new TokenDfa(minimal, alphabet, contexts).withFewestContexts(),
        resolved.fallbacks());
  }

  /** The same automata with the first choice in place of each fallback, of so many effects. */
  public AutomatonStages ifGuardsAgree(int effectCount) {
    return fallbacks.isEmpty()
        ? this
        : new AutomatonStages(
            nfa,
            simplified,
            firstChoices(determinized, effectCount),
            ties,
            resolution,
            firstChoices(minimal, effectCount),
            List.of());
  }

  private TokenDfa firstChoices(TokenDfa tokens, int effectCount) {
    int[] outcomes = new int[tokens.dfa().size()];
    for (int state = 0; state < outcomes.length; state++) {
      int outcome = tokens.dfa().outcome(state);
      outcomes[state] =
          outcome < effectCount ? outcome : fallbacks.get(outcome - effectCount).guarded();
    }
    return new TokenDfa(tokens.dfa().withOutcomes(outcomes), tokens.alphabet(), tokens.contexts());
  }

  private static Nfa nfa(
      List<TokenPattern> patterns,
      BitSet plain,
      int modeCount,
      Alphabet alphabet,
      Contexts contexts,
      Budget budget) {
    List<Nfa.State> states = new ArrayList<>();
    Ints[] entries = new Ints[modeCount * contexts.count()];
    for (int entry = 0; entry < entries.length; entry++) {
      entries[entry] = new Ints();
    }
    for (int i = 0; i < patterns.size(); i++) {
      TokenPattern pattern = patterns.get(i);
      Thompson thompson = new Thompson(states, alphabet, budget, i);
      Dfa dfa =
          plain.get(i)
              ? null
              : ThreadDeterminizer.determinize(
                  pattern.parsed(),
                  new ThreadDeterminizer.Setting(
                      alphabet, contexts, budget, i, new Conditions(alphabet)));
      Map<Integer, int[]> startsByDistance = new HashMap<>();
      for (int m = 0; m < pattern.modes().size(); m++) {
        int distance = pattern.distances().get(m);
        int[] starts = startsByDistance.get(distance);
        if (starts == null) {
          int first = states.size();
          starts = addCopy(thompson, pattern.parsed(), dfa, contexts.count());
          startsByDistance.put(distance, starts);
          for (Nfa.State state : states.subList(first, states.size())) {
            state.distance = distance;
          }
        }
        for (int context = 0; context < starts.length; context++) {
          if (starts[context] != Dfa.NONE) {
            entries[pattern.modes().get(m) * starts.length + context].add(starts[context]);
          }
        }
      }
    }
    int[][] starts = new int[entries.length][];
    for (int entry = 0; entry < starts.length; entry++) {
      starts[entry] = entries[entry].toArray();
    }
    return new Nfa(states, starts);
  }

  /** Adds a pattern's states, from its DFA if it needed one. Gives its start in each context. */
  private static int[] addCopy(
      Thompson thompson, ParsedPattern pattern, @Nullable Dfa dfa, int contexts) {
    int[] starts = new int[contexts];
    int base = dfa == null ? thompson.plainPattern(pattern.regex()) : thompson.embed(dfa);
    for (int context = 0; context < contexts; context++) {
      int start = dfa == null ? 0 : dfa.start(context);
      starts[context] = start == Dfa.NONE ? Dfa.NONE : base + start;
    }
    return starts;
  }
}
