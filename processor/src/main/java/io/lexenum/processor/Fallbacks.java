package io.lexenum.processor;

import io.lexenum.processor.automata.Fallback;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What comes after a guard says no depends on the text, and so on the state. Each such case gets an
 * effect of its own, on a copy of the guarded pattern, under the number that the automaton uses.
 */
final class Fallbacks {
  private Fallbacks() {}

  static TokenSet addTo(TokenSet tokenSet, List<Fallback> fallbacks) {
    if (fallbacks.isEmpty()) {
      return tokenSet;
    }
    List<Effect> effects = tokenSet.effects();
    Map<Effect, PatternSpec> patternOf = new HashMap<>();
    tokenSet.patterns().forEach(pattern -> patternOf.putIfAbsent(pattern.effect(), pattern));
    List<PatternSpec> patterns = new ArrayList<>(tokenSet.patterns());
    for (Fallback fallback : fallbacks) {
      Effect guarded = effects.get(fallback.guarded());
      PatternSpec pattern = Objects.requireNonNull(patternOf.get(guarded));
      patterns.add(pattern.withEffect(guarded.orElse(fallback.otherwise())));
    }
    return tokenSet.withPatterns(patterns);
  }
}
