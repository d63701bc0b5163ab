package io.lexenum.processor.report;

import static io.lexenum.processor.automata.Dfa.NONE;

import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.Nfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * An automaton as users think of it. The cut is gone, and so are the states past it that accept
 * whatever follows: a cut into one makes its source accepting, and a move into one is a verdict.
 * The other states past the cut are lookahead states, and are numbered last.
 */
final class Machine {
  /**
   * A state. Each int may be {@link Dfa#NONE}.
   *
   * @param effect what it accepts; in a lookahead state, only at the end of input
   * @param lookahead the state that judges a token which ends here
   */
  record State(int effect, int lookahead, List<Move> moves, List<Integer> empties) {}

  /** A move on some symbols, to a state or a {@link #verdict}. */
  record Move(CodePointSet label, int target) {}

  /** Where scanning begins in a mode, in the contexts where {@code behind} holds. */
  record Entry(int mode, List<Integer> contexts, Regex behind, List<Integer> starts) {}

  /** A state as the automata have it, with the cut among its labels. */
  private record Raw(int outcome, List<Move> moves, List<Integer> empties) {}

  final Alphabet alphabet;
  final List<State> states = new ArrayList<>();
  final List<Entry> entries = new ArrayList<>();

  /** The number of states that are not lookahead states. */
  final int tokenStates;

  private final List<Raw> raw;

  /** For each raw state its number or its verdict, or {@code NONE} if it cannot be reached. */
  private final int[] numbers;

  private final List<Integer> order = new ArrayList<>();

  static Machine of(TokenDfa tokens) {
    Dfa dfa = tokens.dfa();
    List<Raw> raw = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      List<Move> moves = new ArrayList<>();
      dfa.labels(state).forEach((target, label) -> moves.add(new Move(label, target)));
      raw.add(new Raw(dfa.outcome(state), moves, List.of()));
    }
    return new Machine(
        raw, tokens, entry -> dfa.start(entry) == NONE ? new int[0] : new int[] {dfa.start(entry)});
  }

  /** An NFA, which has the alphabet and the entries of the DFA that was made from it. */
  static Machine of(Nfa nfa, TokenDfa determinized, Effects effects) {
    List<Raw> raw = new ArrayList<>();
    for (int i = 0; i < nfa.size(); i++) {
      Nfa.State state = nfa.state(i);
      raw.add(
          new Raw(
              state.isAccepting() ? effects.ofPattern(state.pattern()) : NONE,
              state.edges().stream().map(edge -> new Move(edge.label(), edge.target())).toList(),
              Arrays.stream(state.empties()).boxed().toList()));
    }
    return new Machine(raw, determinized, nfa::starts);
  }

  /**
   * Turns an effect into the target that stands for its victory, and such a target into its effect.
   */
  static int verdict(int effect) {
    return NONE - 1 - effect;
  }

  private Machine(List<Raw> raw, TokenDfa frame, IntFunction<int[]> starts) {
    this.raw = raw;
    alphabet = frame.alphabet();
    numbers = new int[raw.size()];
    Arrays.fill(numbers, NONE);
    for (int entry = 0; entry < frame.dfa().entryCount(); entry++) {
      Arrays.stream(starts.apply(entry)).forEach(this::reach);
    }
    spread(false);
    tokenStates = order.size();
    spread(true);
    for (int state : order) {
      states.add(shown(raw.get(state)));
    }
    int contexts = frame.contexts().count();
    for (int mode = 0; mode < frame.modeCount(); mode++) {
      Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
      for (int context = 0; context < contexts; context++) {
        List<Integer> targets =
            Arrays.stream(starts.apply(mode * contexts + context)).boxed().toList();
        alike.computeIfAbsent(renumbered(targets), unused -> new ArrayList<>()).add(context);
      }
      alike.remove(List.<Integer>of());
      for (Map.Entry<List<Integer>, List<Integer>> group : alike.entrySet()) {
        Regex behind = WinningRegexes.lookbehind(frame, group.getValue());
        entries.add(new Entry(mode, group.getValue(), behind, group.getKey()));
      }
    }
  }

  /** Numbers, breadth first, what can be reached from the states numbered so far. */
  private void spread(boolean pastCut) {
    for (int i = 0; i < order.size(); i++) {
      Raw state = raw.get(order.get(i));
      state.empties().forEach(this::reach);
      for (Move move : state.moves()) {
        if (pastCut || !isCut(move)) {
          reach(move.target());
        }
      }
    }
  }

  private void reach(int index) {
    if (numbers[index] != NONE) {
      return;
    }
    Raw state = raw.get(index);
    Move always = new Move(CodePointSet.range(0, alphabet.size() - 1), index);
    if (state.outcome() != NONE && state.moves().contains(always)) {
      numbers[index] = verdict(state.outcome());
    } else {
      numbers[index] = order.size();
      order.add(index);
    }
  }

  private State shown(Raw state) {
    int effect = state.outcome();
    int lookahead = NONE;
    List<Move> moves = new ArrayList<>();
    for (Move move : state.moves()) {
      int target = numbers[move.target()];
      if (!isCut(move)) {
        moves.add(new Move(move.label(), target));
      } else if (target < NONE) {
        effect = verdict(target);
      } else {
        lookahead = target;
      }
    }
    return new State(effect, lookahead, moves, renumbered(state.empties()));
  }

  private List<Integer> renumbered(List<Integer> targets) {
    return targets.stream().map(target -> numbers[target]).toList();
  }

  private boolean isCut(Move move) {
    return move.label().contains(alphabet.cut());
  }
}
