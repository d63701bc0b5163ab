package io.lexenum.processor.codegen;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.Effect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plans a scanner: which states get code, which keywords are looked up, and the methods. */
final class Planner {
  /** Bounds the constant pool and the static initializer. Colder states are left to the table. */
  private static final int MAX_MOVES = 2000;

  /** Bounds the static initializer too. Further keywords stay in the automaton. */
  private static final int MAX_KEYWORD_TABLES = 256;

  /** Bounds the method that chooses an entry. */
  private static final int MAX_ENTRIES = 256;

  private Planner() {}

  static Plan plan(TokenDfa tokens, List<Effect> effects) {
    Dfa dfa = tokens.dfa();
    int entryCount = Math.min(dfa.entryCount(), MAX_ENTRIES);

    // Entries with the same keywords share their code.
    KeywordFinder finder = new KeywordFinder(tokens, effects);
    List<KeywordPlan> keywordPlans = new ArrayList<>();
    List<Set<Integer>> starts = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    int tables = 0;
    for (int entry = 0; entry < entryCount; entry++) {
      int start = dfa.start(entry);
      if (start != Dfa.NONE && seen.add(start)) {
        KeywordPlan keywords = finder.find(start);
        if (!keywordPlans.contains(keywords)
            && tables + keywords.tables().size() > MAX_KEYWORD_TABLES) {
          keywords = KeywordPlan.NONE;
        }
        if (!keywordPlans.contains(keywords)) {
          tables += keywords.tables().size();
          keywordPlans.add(keywords);
          starts.add(new LinkedHashSet<>());
        }
        starts.get(keywordPlans.indexOf(keywords)).add(start);
      }
    }

    List<Plan.Method> methods = new ArrayList<>();
    Map<Integer, Integer> entryMethods = new HashMap<>();
    int[] nearestEffects = tokens.nearestEffects();
    int moves = 0;
    for (int group = 0; group < starts.size(); group++) {
      int share = (MAX_MOVES - moves) / (starts.size() - group);
      StateGraph graph = new StateGraph(tokens, keywordPlans.get(group), starts.get(group), share);
      moves += graph.size;
      MethodPlanner planner =
          new MethodPlanner(
              tokens, effects, nearestEffects, keywordPlans.get(group), graph, methods);
      for (int start : starts.get(group)) {
        StateGraph.Node node = graph.node(start);
        if (node != null) {
          entryMethods.put(start, planner.entry(node, blanks(tokens, effects, graph, node)));
        }
      }
    }
    List<Integer> entries = new ArrayList<>();
    for (int entry = 0; entry < entryCount; entry++) {
      entries.add(entryMethods.getOrDefault(dfa.start(entry), -1));
    }
    return new Plan(entries, methods);
  }

  /**
   * The characters that a loop may pass over before the first choice. They must lead to a skipped
   * token that is only a run of them, so that it does not matter where in the run a scan starts.
   */
  private static CodePointSet blanks(
      TokenDfa tokens, List<Effect> effects, StateGraph graph, StateGraph.Node start) {
    if (dependsOnContext(tokens, start.state)) {
      return CodePointSet.EMPTY;
    }
    for (Map.Entry<Integer, CodePointSet> move : start.moves.entrySet()) {
      StateGraph.Node target = graph.node(move.getKey());
      int effect = tokens.accepted(move.getKey());
      if (target != null
          && effect != Dfa.NONE
          && effects.get(effect).skip()
          && !effects.get(effect).steers()
          && target.moves.isEmpty()
          && target.run.minus(move.getValue()).isEmpty()) {
        return (target.run.isEmpty() ? move.getValue() : target.run).intersect(CodePointSet.ASCII);
      }
    }
    return CodePointSet.EMPTY;
  }

  private static boolean dependsOnContext(TokenDfa tokens, int start) {
    for (int mode = 0; mode < tokens.modeCount(); mode++) {
      int uses = 0;
      for (int context = 0; context < tokens.contexts().count(); context++) {
        uses += tokens.start(mode, context) == start ? 1 : 0;
      }
      if (uses > 0 && uses < tokens.contexts().count()) {
        return true;
      }
    }
    return false;
  }
}
