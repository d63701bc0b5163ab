package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.spec.Effect;
import java.util.List;

/** A DFA, with what the planners need to know about its states. */
final class Analysis {
  final TokenDfa tokens;
  final Dfa dfa;
  final List<Effect> effects;
  final WindowCodes codes;
  final Endings endings;
  final GuardedLoops loops;
  final int[] nearestEffects;

  Analysis(TokenDfa tokens, List<Effect> effects) {
    this.tokens = tokens;
    this.effects = effects;
    dfa = tokens.dfa();
    codes = new WindowCodes(tokens.alphabet(), dfa);
    endings = new Endings(tokens);
    loops = new GuardedLoops(tokens, endings);
    nearestEffects = tokens.nearestEffects();
  }

  /** Whether a token that ends in a state needs nothing but its constant returned. */
  boolean endsPlainly(int state) {
    return endings.effect(state) != Dfa.NONE && effects.get(endings.effect(state)).isPlain();
  }
}
