package io.lexenum.processor.diagnostics;

import static io.lexenum.processor.automata.Dfa.NONE;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds empty matches that lead from mode to mode for ever. It plays the lexer through on a few
 * inputs, so what it reports is real. A circle that it misses is a {@code LexException}.
 */
public final class EmptyCircles {
  /** As many empty matches in a row as the runtime allows. */
  private static final int MAX_STEPS = 2000;

  private static final int MAX_LOOKAHEAD_STATES = 100;

  private final TokenSet tokenSet;
  private final List<Effect> effects;
  private final TokenDfa tokens;
  private final Dfa dfa;

  private EmptyCircles(TokenSet tokenSet, TokenDfa tokens) {
    this.tokenSet = tokenSet;
    this.tokens = tokens;
    effects = tokenSet.effects();
    dfa = tokens.dfa();
  }

  /** The first circle, if there is one. */
  public static List<Problem> in(TokenSet tokenSet, TokenDfa tokens) {
    EmptyCircles circles = new EmptyCircles(tokenSet, tokens);
    for (int context = 0; context < tokens.contexts().count(); context++) {
      for (int mode = 0; mode < tokens.modeCount(); mode++) {
        for (List<Integer> rest : circles.restsFor(tokens.start(mode, context))) {
          Set<Integer> circle = circles.play(mode, context, rest);
          if (!circle.isEmpty()) {
            return List.of(circles.problem(circle, rest));
          }
        }
      }
    }
    return List.of();
  }

  /** What may follow an empty match: a way to each state of its lookahead, and one symbol more. */
  private List<List<Integer>> restsFor(int start) {
    List<List<Integer>> rests = new ArrayList<>();
    if (start == NONE || tokens.verdict(start) == NONE) {
      return rests;
    }
    Set<Integer> seen = new HashSet<>(List.of(tokens.verdict(start)));
    Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of()));
    rests.add(List.of());
    while (!open.isEmpty()) {
      List<Integer> way = open.remove();
      for (int symbol = 0; symbol < tokens.alphabet().size(); symbol++) {
        List<Integer> longer = new ArrayList<>(way);
        longer.add(symbol);
        int state = run(tokens.verdict(start), longer);
        if (state != NONE) {
          rests.add(longer);
          if (seen.size() < MAX_LOOKAHEAD_STATES && seen.add(state)) {
            open.add(longer);
          }
        }
      }
    }
    return rests;
  }

  private int run(int from, List<Integer> symbols) {
    int state = from;
    for (int i = 0; i < symbols.size() && state != NONE; i++) {
      state = dfa.step(state, symbols.get(i));
    }
    return state;
  }

  /** The effect of the empty match if that is the longest, and else {@code NONE}. */
  private int emptyWinner(int start, List<Integer> rest) {
    for (int length = rest.size(); length >= 0; length--) {
      int state = run(start, rest.subList(0, length));
      int last =
          state == NONE ? NONE : run(tokens.verdict(state), rest.subList(length, rest.size()));
      if (last != NONE && dfa.outcome(last) != NONE) {
        return length == 0 ? dfa.outcome(last) : NONE;
      }
    }
    return NONE;
  }

  /** The effects that come round again and again, or none if lexing gets on. */
  private Set<Integer> play(int firstMode, int context, List<Integer> rest) {
    List<String> modes = tokenSet.modes();
    Deque<Integer> stack = new ArrayDeque<>(List.of(firstMode));
    Set<Integer> circle = new LinkedHashSet<>();
    for (int step = 0; step < MAX_STEPS; step++) {
      int winner = emptyWinner(tokens.start(stack.element(), context), rest);
      // A callback may take input, a guard may say no, and what lies below the first mode is not
      // known.
      if (winner == NONE
          || !effects.get(winner).changesMode()
          || !effects.get(winner).callback().isEmpty()
          || effects.get(winner).isGuarded()
          || (effects.get(winner).pop() && stack.size() == 1)) {
        return Set.of();
      }
      Effect effect = effects.get(winner);
      if (effect.push().isEmpty()) {
        stack.pop();
      }
      if (!effect.pop()) {
        stack.push(modes.indexOf(effect.enters()));
      }
      if (step >= MAX_STEPS / 2) {
        circle.add(winner);
      }
    }
    return circle;
  }

  private Problem problem(Set<Integer> circle, List<Integer> rest) {
    List<Integer> patterns = new ArrayList<>();
    for (int i = 0; i < tokenSet.patterns().size(); i++) {
      if (tokenSet.patterns().get(i).allowEmpty()
          && circle.contains(effects.indexOf(tokenSet.patterns().get(i).effect()))) {
        patterns.add(i);
      }
    }
    StringBuilder text = new StringBuilder();
    for (int symbol : rest) {
      text.appendCodePoint(tokens.alphabet().members(symbol).first(0));
    }
    return new Problem(
        patterns.get(patterns.size() - 1),
        Tag.EMPTY_MATCH,
        patterns.stream()
                .map(i -> PatternNames.of(tokenSet, i))
                .collect(Collectors.joining(" and "))
            + " can match nothing again and again "
            + (rest.isEmpty()
                ? "at the end of input"
                : "before " + JavaText.quote(text.toString(), 60))
            + ", changing the mode in a circle, so the lexer would never move on."
            + "\nLet one of them take at least one character, or give it a lookahead that rules this out.");
  }
}
