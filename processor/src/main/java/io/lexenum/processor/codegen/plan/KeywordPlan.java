package io.lexenum.processor.codegen.plan;

import java.util.Map;

/**
 * The keywords that can leave the automaton.
 *
 * @param hosts for each state that only spells keywords, the looping state that takes its place
 * @param tables for each such host, what to look up when a token ends there
 */
record KeywordPlan(Map<Integer, Integer> hosts, Map<Integer, KeywordTable> tables) {
  static final KeywordPlan NONE = new KeywordPlan(Map.of(), Map.of());

  int replace(int state) {
    return hosts.getOrDefault(state, state);
  }
}
