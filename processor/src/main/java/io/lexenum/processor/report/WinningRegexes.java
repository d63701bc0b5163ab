package io.lexenum.processor.report;

import io.lexenum.processor.automata.Algebra;
import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.SingleEffectDfas;
import io.lexenum.processor.automata.StateElimination;
import io.lexenum.processor.automata.StateElimination.Edge;
import io.lexenum.processor.automata.StateElimination.Limits;
import io.lexenum.processor.automata.TokenDfa;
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
final class WinningRegexes {
  /**
   * What an effect wins in one mode.
   *
   * @param regex null where it would be too long
   */
  record InMode(int mode, @Nullable Regex regex) {}

  private static final Limits READABLE = new Limits(1_200, 300, 200_000);
  private static final Regex END_OF_INPUT =
      new Regex.Ahead(new Regex.Chars(CodePointSet.ALL), true);

  private final SingleEffectDfas dfas;
  private final Alphabet alphabet;
  private final Map<CodePointSet, Regex> sets = new HashMap<>();

  /** The automaton must be pruned. */
  WinningRegexes(TokenDfa whole) {
    dfas = new SingleEffectDfas(whole);
    alphabet = whole.alphabet();
  }

  /** The regexes in those of the given modes where the effect ever wins. */
  List<InMode> of(int effect, List<Integer> modes) {
    TokenDfa own = dfas.of(effect);
    List<InMode> regexes = new ArrayList<>();
    for (int mode : modes) {
      if (own == null) {
        regexes.add(new InMode(mode, null));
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
        regexes.add(new InMode(mode, inContexts(own, contextsByStart)));
      }
    }
    return regexes;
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
  static Regex lookbehind(TokenDfa dfa, List<Integer> contexts) {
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
            READABLE,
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
    Regex wanted = StateElimination.regex(verdict, READABLE, state -> restEdges(own, state, false));
    Regex barred = StateElimination.regex(verdict, READABLE, state -> restEdges(own, state, true));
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
