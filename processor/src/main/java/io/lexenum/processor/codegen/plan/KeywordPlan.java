package io.lexenum.processor.codegen.plan;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keywords that can leave the automaton.
 *
 * @param hosts for each state that only spells keywords, the looping state that takes its place
 * @param tables for each such host, what to look up when a token ends there
 * @param shortcut the words that a scan tries before any state
 */
record KeywordPlan(
    Map<Integer, Integer> hosts,
    Map<Integer, KeywordTable> tables,
    @Nullable WordShortcut shortcut) {
  static final KeywordPlan NONE = new KeywordPlan(Map.of(), Map.of(), null);

  /** At most so many tables are written for it. */
  int tableCount() {
    return tables.size() + (shortcut == null ? 0 : 1);
  }

  int replace(int state) {
    return hosts.getOrDefault(state, state);
  }
}
