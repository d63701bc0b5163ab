package io.lexenum.processor.regex;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What {@code (?&name)} can stand for.
 *
 * @param patterns by name
 * @param maxStates the limit on the automaton, from which that on an expansion follows
 */
public record Fragments(Map<String, String> patterns, int maxStates) {
  public static final Fragments NONE = new Fragments(Map.of(), 0);

  /** The same, with another pattern for one name. */
  public Fragments with(String name, String pattern) {
    Map<String, String> changed = new LinkedHashMap<>(patterns);
    changed.put(name, pattern);
    return new Fragments(changed, maxStates);
  }

  /** The automaton would refuse a tree with more nodes, so none is built. */
  long maxParts() {
    return Math.max(800_000, 16L * maxStates);
  }

  boolean mayHaveGroups() {
    return patterns.values().stream().anyMatch(Patterns::mayHaveGroups);
  }
}
