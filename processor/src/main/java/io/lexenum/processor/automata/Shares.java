package io.lexenum.processor.automata;

import io.lexenum.processor.automata.StateElimination.Edge;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What each effect is left with once the others have won their ties, as a regex. Its lookbehind and
 * lookahead say exactly in which surroundings; whether a longer match follows is no part of it.
 */
public final class Shares {
  /**
   * The share of an effect in one mode.
   *
   * @param regex null where it would be too long
   */
  public record Share(int mode, @Nullable Regex regex) {}

  /** Once the work is spent, only effects with at most so many states still get a regex. */
  private static final int FEW_STATES = 200;

  private static final Regex END_OF_INPUT =
      new Regex.Ahead(new Regex.Chars(CodePointSet.ALL), true);

  private final TokenDfa whole;
  private final Alphabet alphabet;
  private final Predecessors predecessors;
  private final Map<Integer, Ints> acceptors = new HashMap<>();
  private final Map<CodePointSet, Regex> sets = new HashMap<>();

  /** What is left to spend, in runs visited. */
  private long work = 3_000_000;

  /** The automaton must be pruned. */
  public Shares(TokenDfa whole) {
    this.whole = whole;
    alphabet = whole.alphabet();
    predecessors = new Predecessors(whole.dfa());
    for (int state = 0; state < whole.dfa().size(); state++) {
      acceptors.computeIfAbsent(whole.dfa().outcome(state), unused -> new Ints()).add(state);
    }
  }

  /** The shares in those of the given modes where the effect ever wins. */
  public List<Share> of(int effect, List<Integer> modes) {
    TokenDfa own = restrictedTo(effect);
    List<Share> shares = new ArrayList<>();
    for (int mode : modes) {
      if (own == null) {
        shares.add(new Share(mode, null));
        continue;
      }
      Map<Integer, List<Integer>> contextsByStart = new LinkedHashMap<>();
      for (int context = 0; context < own.contexts().count(); context++) {
        contextsByStart
            .computeIfAbsent(own.start(mode, context), unused -> new ArrayList<>())
            .add(context);
      }
      contextsByStart.remove(Dfa.NONE);
      if (!contextsByStart.isEmpty()) {
        shares.add(new Share(mode, inContexts(own, contextsByStart)));
      }
    }
    return shares;
  }

  /** The minimal automaton of one effect, at a cost that follows its own states and not all. */
  private @Nullable TokenDfa restrictedTo(int effect) {
    Map<Integer, Integer> numbers = new HashMap<>();
    Ints states = new Ints();
    for (int state : acceptors.getOrDefault(effect, new Ints()).toArray()) {
      numbers.put(state, states.size());
      states.add(state);
    }
    int limit = work > 0 ? Integer.MAX_VALUE : FEW_STATES;
    for (int i = 0; i < states.size(); i++) {
      int state = states.get(i);
      if (states.size() > limit) {
        return null;
      }
      work -= predecessors.count(state);
      for (int run = 0; run < predecessors.count(state); run++) {
        int source = Predecessors.source(predecessors.run(state, run));
        if (numbers.putIfAbsent(source, states.size()) == null) {
          states.add(source);
        }
      }
    }
    Dfa dfa = whole.dfa();
    int[][] rows = new int[states.size()][];
    int[] outcomes = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int state = states.get(i);
      Ints row = new Ints();
      for (int run = 0; run < dfa.runCount(state); run++) {
        int target = numbers.getOrDefault(dfa.target(state, run), Dfa.NONE);
        Dfa.addRun(row, dfa.first(state, run), dfa.last(state, run), target);
      }
      rows[i] = row.toArray();
      outcomes[i] = dfa.outcome(state) == effect ? effect : Dfa.NONE;
    }
    int[] starts = new int[dfa.entryCount()];
    for (int entry = 0; entry < starts.length; entry++) {
      starts[entry] = numbers.getOrDefault(dfa.start(entry), Dfa.NONE);
    }
    Dfa minimal = Hopcroft.minimize(new Dfa(rows, outcomes, starts));
    return new TokenDfa(minimal, alphabet, whole.contexts());
  }

  private @Nullable Regex inContexts(TokenDfa own, Map<Integer, List<Integer>> contextsByStart) {
    List<Regex> options = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> entry : contextsByStart.entrySet()) {
      Regex token = token(own, entry.getKey());
      if (token == null) {
        return null;
      }
      options.add(Algebra.concat(List.of(lookbehind(own, entry.getValue()), token)));
    }
    return options.size() == 1 ? options.get(0) : new Regex.Choice(options);
  }

  /** The assertion that holds in just the given contexts. */
  public static Regex lookbehind(TokenDfa dfa, List<Integer> contexts) {
    if (contexts.size() == dfa.contexts().count()) {
      return Algebra.EMPTY;
    }
    // Only a negative lookbehind holds at the start of the input.
    boolean negated = contexts.contains(0);
    CodePointSet.Builder set = new CodePointSet.Builder();
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      if (contexts.contains(dfa.contexts().after(symbol)) != negated) {
        set.add(dfa.alphabet().members(symbol));
      }
    }
    return new Regex.Behind(set.build(), negated);
  }

  private @Nullable Regex token(TokenDfa own, int start) {
    Map<Integer, Optional<Regex>> lookaheads = new HashMap<>();
    Regex regex =
        StateElimination.regex(
            start,
            state -> {
              List<Edge> edges = moves(own, state);
              if (own.verdict(state) != Dfa.NONE && !lookaheads.containsValue(Optional.empty())) {
                lookaheads
                    .computeIfAbsent(own.verdict(state), verdict -> lookahead(own, verdict))
                    .ifPresent(ahead -> edges.add(new Edge(ahead, StateElimination.END)));
              }
              return edges;
            });
    return lookaheads.containsValue(Optional.empty()) ? null : regex;
  }

  /** The shorter of what must follow and what must not. */
  private Optional<Regex> lookahead(TokenDfa own, int verdict) {
    if (own.isCertain(verdict)) {
      return Optional.of(Algebra.EMPTY);
    }
    Regex wanted = StateElimination.regex(verdict, state -> restEdges(own, state, false));
    Regex barred = StateElimination.regex(verdict, state -> restEdges(own, state, true));
    if (barred != null && (wanted == null || Algebra.size(barred) < Algebra.size(wanted))) {
      return Optional.of(new Regex.Ahead(barred, true));
    }
    return Optional.ofNullable(wanted).map(body -> new Regex.Ahead(body, false));
  }

  /** Edges whose paths end as soon as the token is certain, or if negated, as soon as it fails. */
  private List<Edge> restEdges(TokenDfa own, int state, boolean negated) {
    if (own.isCertain(state)) {
      return negated ? List.of() : List.of(new Edge(Algebra.EMPTY, StateElimination.END));
    }
    List<Edge> edges = moves(own, state);
    if ((own.dfa().outcome(state) == Dfa.NONE) == negated) {
      edges.add(new Edge(END_OF_INPUT, StateElimination.END));
    }
    if (negated) {
      CodePointSet failing = CodePointSet.range(0, alphabet.size() - 1);
      for (CodePointSet label : own.dfa().labels(state).values()) {
        failing = failing.minus(label);
      }
      if (!failing.isEmpty()) {
        edges.add(new Edge(chars(failing), StateElimination.END));
      }
    }
    return edges;
  }

  private List<Edge> moves(TokenDfa own, int state) {
    List<Edge> edges = new ArrayList<>();
    for (Map.Entry<Integer, CodePointSet> move : own.dfa().labels(state).entrySet()) {
      if (!move.getValue().contains(alphabet.cut())) {
        edges.add(new Edge(chars(move.getValue()), move.getKey()));
      }
    }
    return edges;
  }

  private Regex chars(CodePointSet label) {
    return sets.computeIfAbsent(label, symbols -> new Regex.Chars(alphabet.codePoints(symbols)));
  }
}
