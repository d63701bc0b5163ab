package io.lexenum.processor.automata;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkedExamplesTest {
  static AutomatonStages automata(String... regexes) {
    List<TokenPattern> patterns = new ArrayList<>();
    for (String regex : regexes) {
      try {
        patterns.add(
            new TokenPattern(Patterns.regex(regex, false), 0, patterns.size(), List.of(0)));
      } catch (PatternException e) {
        throw new AssertionError(regex, e);
      }
    }
    return AutomatonStages.of(patterns, 1, 50_000);
  }

  private static int walk(TokenDfa tokens, String text) {
    int state = tokens.start(0, 0);
    for (int i = 0; i < text.length() && state != Dfa.NONE; i++) {
      state = tokens.dfa().step(state, tokens.alphabet().symbolOf(text.charAt(i)));
    }
    return state;
  }

  private static int tokenStates(TokenDfa tokens) {
    return tokens.dfa().size() - tokens.statesPastCut().cardinality();
  }

  private static Nfa.State state(boolean accepting, int[] empties, int... symbolsAndTargets) {
    Nfa.State state = new Nfa.State(0);
    state.accepting = accepting;
    state.empties = empties;
    state.edges = new ArrayList<>();
    for (int i = 0; i < symbolsAndTargets.length; i += 2) {
      state.edges.add(
          new Nfa.Edge(CodePointSet.of(symbolsAndTargets[i]), symbolsAndTargets[i + 1]));
    }
    return state;
  }

  @Test
  void subsetConstruction() {
    int[] none = {};
    Nfa nfa =
        new Nfa(
            List.of(
                state(false, none, 0, 2),
                state(false, none, 1, 0, 1, 2),
                state(true, none, 0, 0, 0, 1, 1, 0)),
            new int[][] {{0}});
    Dfa dfa = Determinizer.determinize(nfa, new Budget(100)).dfa();

    List<String> rows = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      rows.add(
          dfa.step(state, 0) + " " + dfa.step(state, 1) + " " + (dfa.outcome(state) != Dfa.NONE));
    }
    // In order: q0, q2, q0 q1, q0 q2, q0 q1 q2.
    assertThat(rows)
        .containsExactly("1 -1 false", "2 0 true", "1 3 false", "4 0 true", "4 3 true")
        .inOrder();
  }

  @Test
  void cyclesAndChainsOfEmptyMovesCollapse() {
    Nfa nfa =
        new Nfa(
            List.of(
                state(false, new int[] {1}),
                state(false, new int[] {2}),
                state(false, new int[] {3}, 0, 0),
                state(false, new int[] {2}, 1, 4),
                state(true, new int[0])),
            new int[][] {{0}});
    Nfa simplified = EmptyMoves.simplify(nfa);

    assertThat(simplified.size()).isEqualTo(2);
    int start = simplified.starts(0)[0];
    assertThat(simplified.state(start).empties()).isEmpty();
    assertThat(simplified.state(start).edges())
        .containsExactly(
            new Nfa.Edge(CodePointSet.of(0), start), new Nfa.Edge(CodePointSet.of(1), 1 - start));
  }

  @Test
  void minimization() {
    TokenDfa tokens = automata("[+-]?(\\d+|\\d+\\.\\d*|\\d*\\.\\d+)").minimal();
    Map<String, String> ways = Map.of("S", "", "A", "+", "G", ".", "B", "1", "D", "1.");
    Map<Integer, String> names = new HashMap<>(Map.of(Dfa.NONE, "-"));
    ways.forEach((name, way) -> names.put(walk(tokens, way), name));

    List<String> rows = new ArrayList<>();
    ways.forEach(
        (name, way) ->
            rows.add(
                name
                    + ": "
                    + names.get(walk(tokens, way + "-"))
                    + names.get(walk(tokens, way + "."))
                    + names.get(walk(tokens, way + "7"))
                    + " "
                    + (tokens.accepted(walk(tokens, way)) == 0)));
    assertThat(tokenStates(tokens)).isEqualTo(5);
    assertThat(rows)
        .containsExactly(
            "S: AGB false", "A: -GB false", "G: --D false", "B: -DB true", "D: --D true");
  }

  @Test
  void acceptance() {
    TokenDfa tokens = automata("if|ignore").minimal();
    assertThat(tokens.accepted(walk(tokens, "if"))).isEqualTo(0);
    assertThat(tokens.accepted(walk(tokens, "ig"))).isEqualTo(Dfa.NONE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 12})
  void blowUp(int n) {
    assertThat(tokenStates(automata("[ab]*a[ab]{" + n + "}").minimal())).isEqualTo(2 << n);
  }

  @Test
  void trailingBoundaryNeedsNoLookbehindAtTheStart() {
    assertThat(automata("[a-z ]+\\b").minimal().contexts().count()).isEqualTo(1);
    assertThat(automata("\\b[a-z ]+").minimal().contexts().count()).isEqualTo(2);
  }
}
