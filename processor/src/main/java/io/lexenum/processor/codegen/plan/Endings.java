package io.lexenum.processor.codegen.plan;

import static io.lexenum.processor.automata.Dfa.NONE;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a token ends in each state: with a known effect, as a lookahead decides, or not at all. */
final class Endings {
  /** Of a larger lookahead only this many states are looked at. */
  private static final int MAX_LOOKAHEAD_STATES = 300;

  /**
   * What a lookahead can come to.
   *
   * @param alwaysMatches whether it only chooses among its effects, and never refuses the token
   */
  record Verdicts(BitSet effects, boolean alwaysMatches) {}

  private final TokenDfa tokens;
  private final Dfa dfa;
  private final int[] effects;
  private final Map<Integer, Verdicts> verdicts = new HashMap<>();

  Endings(TokenDfa tokens) {
    this.tokens = tokens;
    dfa = tokens.dfa();
    effects = new int[dfa.size()];
    for (int state = 0; state < effects.length; state++) {
      effects[state] = tokens.accepted(state);
    }
    for (int state = 0; state < effects.length; state++) {
      if (lookahead(state) != NONE && isDecidedByLongerMatches(state)) {
        effects[state] = dfa.outcome(tokens.verdict(state));
      }
    }
  }

  /**
   * Whether the lookahead objects only where a longer match wins anyway. That is so for the
   * boundary in {@code if\b}, beside names.
   */
  private boolean isDecidedByLongerMatches(int state) {
    int verdict = tokens.verdict(state);
    // Lookahead sees malformed input as U+FFFD, but no longer match can take it.
    int replacement = tokens.alphabet().symbolOf(0xfffd);
    for (int symbol = 0; symbol < tokens.alphabet().size(); symbol++) {
      int after = dfa.step(verdict, symbol);
      if (after == NONE || !tokens.isCertain(after) || dfa.outcome(after) != dfa.outcome(verdict)) {
        int longer = dfa.step(state, symbol);
        if (longer == NONE || !alwaysEnds(longer) || symbol == replacement) {
          return false;
        }
      }
    }
    return dfa.outcome(verdict) != NONE;
  }

  /** The effect of a token that ends in a state, or {@code NONE} if that is not known there. */
  int effect(int state) {
    return effects[state];
  }

  /** The lookahead state that has to judge a token which ends in a state, or {@code NONE}. */
  int lookahead(int state) {
    return effects[state] == NONE ? tokens.verdict(state) : NONE;
  }

  /** A number that is equal for states in which tokens end alike. For a known effect it is that. */
  int identity(int state) {
    return lookahead(state) == NONE ? effects[state] : NONE - 1 - lookahead(state);
  }

  /** Whether some token ends in a state whatever follows, so that no scan falls back past it. */
  boolean alwaysEnds(int state) {
    return effects[state] != NONE
        || (lookahead(state) != NONE && verdicts(lookahead(state)).alwaysMatches());
  }

  Verdicts verdicts(int lookahead) {
    Verdicts known = verdicts.get(lookahead);
    if (known == null) {
      known = explore(lookahead);
      verdicts.put(lookahead, known);
    }
    return known;
  }

  private Verdicts explore(int lookahead) {
    List<Integer> states = new ArrayList<>(List.of(lookahead));
    Set<Integer> seen = new HashSet<>(states);
    BitSet found = new BitSet();
    boolean alwaysMatches = true;
    for (int i = 0; i < states.size() && i < MAX_LOOKAHEAD_STATES; i++) {
      int state = states.get(i);
      int symbols = 0;
      for (int run = 0; run < dfa.runCount(state); run++) {
        symbols += dfa.last(state, run) - dfa.first(state, run) + 1;
        if (seen.add(dfa.target(state, run))) {
          states.add(dfa.target(state, run));
        }
      }
      alwaysMatches &= symbols == tokens.alphabet().size() && dfa.outcome(state) != NONE;
      if (dfa.outcome(state) != NONE) {
        found.set(dfa.outcome(state));
      }
    }
    return new Verdicts(found, alwaysMatches && states.size() <= MAX_LOOKAHEAD_STATES);
  }
}
