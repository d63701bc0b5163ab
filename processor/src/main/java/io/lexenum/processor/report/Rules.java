package io.lexenum.processor.report;

import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The patterns grouped by effect. A rule has the number that the automata give its effect. */
final class Rules {
  private final List<String> constants;
  private final List<String> modes;
  private final List<List<PatternSpec>> patterns = new ArrayList<>();
  private final List<Integer> byPattern = new ArrayList<>();

  Rules(TokenSet tokenSet) {
    constants = tokenSet.constants();
    modes = tokenSet.modes();
    Map<Effect, Integer> numbers = new LinkedHashMap<>();
    for (Effect effect : tokenSet.effects()) {
      numbers.put(effect, numbers.size());
      patterns.add(new ArrayList<>());
    }
    for (PatternSpec pattern : tokenSet.patterns()) {
      int rule = Objects.requireNonNull(numbers.get(pattern.effect()));
      byPattern.add(rule);
      patterns.get(rule).add(pattern);
    }
  }

  int count() {
    return patterns.size();
  }

  int ofPattern(int pattern) {
    return byPattern.get(pattern);
  }

  List<PatternSpec> patterns(int rule) {
    return patterns.get(rule);
  }

  Effect effect(int rule) {
    return patterns(rule).get(0).effect();
  }

  String name(int rule) {
    return constants.get(effect(rule).constant());
  }

  List<String> modes() {
    return modes;
  }

  /** The numbers of the modes in which a rule has a pattern. */
  List<Integer> modesOf(int rule) {
    return patterns(rule).stream()
        .flatMap(pattern -> pattern.modes().stream())
        .map(modes::indexOf)
        .distinct()
        .sorted()
        .toList();
  }

  /** What a rule does besides giving its constant, a few words for each thing. */
  List<String> actions(int rule) {
    Effect effect = effect(rule);
    List<String> actions = new ArrayList<>();
    if (effect.skip()) {
      actions.add("skip");
    }
    if (effect.changesMode()) {
      String verb = effect.push().isEmpty() ? "switch to " : "push ";
      actions.add(effect.pop() ? "pop" : verb + effect.enters());
    }
    if (!effect.callback().isEmpty()) {
      actions.add("callback " + effect.callback());
    }
    return actions;
  }
}
