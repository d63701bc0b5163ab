package io.lexenum.processor.report;

import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The patterns grouped by effect. An effect has the index that the automata give it. */
final class Effects {
  private final List<String> constants;
  private final List<String> modes;
  private final List<Set<String>> included;
  private final List<List<PatternSpec>> patterns = new ArrayList<>();
  private final List<Integer> byPattern = new ArrayList<>();

  Effects(TokenSet tokenSet) {
    constants = tokenSet.constants();
    modes = tokenSet.modes();
    included = modes.stream().map(mode -> tokenSet.includedIn(mode).keySet()).toList();
    Map<Effect, Integer> numbers = new LinkedHashMap<>();
    for (Effect effect : tokenSet.effects()) {
      numbers.put(effect, numbers.size());
      patterns.add(new ArrayList<>());
    }
    for (PatternSpec pattern : tokenSet.patterns()) {
      int index = Objects.requireNonNull(numbers.get(pattern.effect()));
      byPattern.add(index);
      patterns.get(index).add(pattern);
    }
  }

  int count() {
    return patterns.size();
  }

  int ofPattern(int pattern) {
    return byPattern.get(pattern);
  }

  List<PatternSpec> patterns(int index) {
    return patterns.get(index);
  }

  Effect get(int index) {
    return patterns(index).get(0).effect();
  }

  String name(int index) {
    return constants.get(get(index).constant());
  }

  List<String> modes() {
    return modes;
  }

  /** The numbers of the modes in which a pattern of an effect is active. */
  List<Integer> modesOf(int index) {
    List<String> own = patterns(index).stream().flatMap(it -> it.modes().stream()).toList();
    return IntStream.range(0, modes.size())
        .filter(mode -> !Collections.disjoint(included.get(mode), own))
        .boxed()
        .toList();
  }

  /** What an effect does besides giving its constant, a few words for each thing. */
  List<String> actions(int index) {
    Effect effect = get(index);
    List<String> actions = new ArrayList<>();
    if (effect.isGuarded()) {
      actions.add("when " + effect.guard());
    }
    if (effect.skip()) {
      actions.add("skip");
    }
    if (effect.more()) {
      actions.add("more");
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
