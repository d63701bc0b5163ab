package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.ParsedPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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
    TokenDfa minimal) {

  /** The default of {@code @Lexicon(maxStates)}. A lower limit does not shrink the work allowed. */
  public static final int DEFAULT_MAX_STATES = 50_000;

  /**
   * Runs the stages. No pattern may match the empty string.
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
        new TokenDfa(minimal, alphabet, contexts).withFewestContexts());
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
      ParsedPattern pattern = patterns.get(i).parsed();
      Thompson thompson = new Thompson(states, alphabet, budget, i);
      int[] starts = new int[contexts.count()];
      if (plain.get(i)) {
        Arrays.fill(starts, thompson.plainPattern(pattern.regex()));
      } else {
        Conditions conditions = new Conditions(alphabet);
        Dfa dfa =
            ThreadDeterminizer.determinize(
                pattern, new ThreadDeterminizer.Setting(alphabet, contexts, budget, i, conditions));
        int base = thompson.embed(dfa);
        Arrays.setAll(
            starts,
            context -> dfa.start(context) == Dfa.NONE ? Dfa.NONE : base + dfa.start(context));
      }
      for (int mode : patterns.get(i).modes()) {
        for (int context = 0; context < starts.length; context++) {
          if (starts[context] != Dfa.NONE) {
            entries[mode * starts.length + context].add(starts[context]);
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
}
