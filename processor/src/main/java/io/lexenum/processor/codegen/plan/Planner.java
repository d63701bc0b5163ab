package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.codegen.plan.StateGraph.Node;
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
public final class Planner {
  /** Bounds the constant pool and the static initializer. Colder states are left to the table. */
  private static final int MAX_MOVES = 2000;

  /** Bounds the static initializer too. Further keywords stay in the automaton. */
  private static final int MAX_KEYWORD_TABLES = 256;

  /** Bounds the methods that choose a mode and a context. */
  private static final int MAX_ENTRIES = 256;

  private final Analysis analysis;
  private final Plan plan;
  private final int contexts;
  private final int modesWithCode;

  // Start states with the same keywords form a group, which shares its code.
  private final List<KeywordPlan> groupKeywords = new ArrayList<>();
  private final List<Set<Integer>> groupStarts = new ArrayList<>();

  // By start state.
  private final Map<Integer, Integer> firstMethods = new HashMap<>();
  private final Map<Integer, CodePointSet> blanks = new HashMap<>();

  private Planner(Analysis analysis) {
    this.analysis = analysis;
    plan = new Plan(analysis.codes, analysis.loops.loopsByState());
    contexts = analysis.tokens.contexts().count();
    modesWithCode = Math.min(analysis.tokens.modeCount(), MAX_ENTRIES / contexts);
  }

  public static Plan plan(TokenDfa tokens, List<Effect> effects) {
    Planner planner = new Planner(new Analysis(tokens, effects));
    planner.groupByKeywords();
    planner.planMethods();
    planner.planStarts();
    return planner.plan;
  }

  private void groupByKeywords() {
    KeywordFinder finder = new KeywordFinder(analysis);
    Set<Integer> seen = new HashSet<>();
    int tables = 0;
    for (int entry = 0; entry < modesWithCode * contexts; entry++) {
      int start = analysis.dfa.start(entry);
      if (start != Dfa.NONE && seen.add(start)) {
        KeywordPlan keywords = finder.find(start);
        if (!groupKeywords.contains(keywords)
            && tables + keywords.tableCount() > MAX_KEYWORD_TABLES) {
          keywords = KeywordPlan.NONE;
        }
        if (!groupKeywords.contains(keywords)) {
          tables += keywords.tableCount();
          groupKeywords.add(keywords);
          groupStarts.add(new LinkedHashSet<>());
        }
        groupStarts.get(groupKeywords.indexOf(keywords)).add(start);
      }
    }
  }

  private void planMethods() {
    Fronts fronts = new Fronts(analysis, plan);
    int moves = 0;
    for (int group = 0; group < groupStarts.size(); group++) {
      Set<Integer> starts = groupStarts.get(group);
      int share = (MAX_MOVES - moves) / (groupStarts.size() - group);
      StateGraph graph = new StateGraph(analysis, groupKeywords.get(group), starts, share);
      moves += graph.size;
      MethodPlanner planner = new MethodPlanner(analysis, graph, starts, plan);
      for (int start : starts) {
        Node node = graph.node(start);
        if (node != null) {
          firstMethods.put(start, planner.entry(node, fronts));
          blanks.put(start, blanks(graph, node));
        }
      }
    }
  }

  private void planStarts() {
    for (int mode = 0; mode < analysis.tokens.modeCount(); mode++) {
      List<Integer> methods = new ArrayList<>();
      CodePointSet blankEverywhere = CodePointSet.ASCII;
      for (int context = 0; context < contexts; context++) {
        int start = analysis.tokens.start(mode, context);
        methods.add(firstMethods.getOrDefault(start, -1));
        blankEverywhere = blankEverywhere.intersect(blanks.getOrDefault(start, CodePointSet.EMPTY));
        if (start != Dfa.NONE && (mode >= modesWithCode || !firstMethods.containsKey(start))) {
          plan.gaps.add(new Plan.Gap(start, Plan.Cause.TOO_MANY_STATES));
        }
      }
      if (mode < modesWithCode) {
        boolean sameEverywhere = new HashSet<>(methods).size() == 1;
        plan.starts.add(
            new Plan.Start(
                sameEverywhere ? blankEverywhere : closedBlanks(mode, blankEverywhere),
                sameEverywhere ? methods.subList(0, 1) : methods));
      }
    }
  }

  /** The blanks, if every context has just these. Otherwise a run of them could end elsewhere. */
  private CodePointSet closedBlanks(int mode, CodePointSet common) {
    for (int context = 0; context < contexts; context++) {
      int start = analysis.tokens.start(mode, context);
      if (!common.equals(blanks.getOrDefault(start, CodePointSet.EMPTY))) {
        return CodePointSet.EMPTY;
      }
    }
    return common;
  }

  /**
   * The characters that a loop may pass over before the first choice. Each must lead to a skipped
   * token that is only a run of such, so that it does not matter where in the run a scan starts.
   */
  private CodePointSet blanks(StateGraph graph, Node start) {
    CodePointSet all = CodePointSet.EMPTY;
    for (Map.Entry<Integer, CodePointSet> move : start.moves.entrySet()) {
      Node target = graph.node(move.getKey());
      int effect = analysis.endings.effect(move.getKey());
      if (target != null
          && effect != Dfa.NONE
          && analysis.effects.get(effect).skip()
          && !analysis.effects.get(effect).steers()
          && target.moves.isEmpty()
          && !target.splitsOthers
          && !graph.keywords.tables().containsKey(target.state)
          && restartsAlike(target.run, move.getValue())) {
        all = all.union(target.run.isEmpty() ? move.getValue() : target.run);
      }
    }
    return all.intersect(CodePointSet.ASCII);
  }

  /** Whether each byte of a run could begin it too. With lookbehind that is known only of ASCII. */
  private boolean restartsAlike(CodePointSet run, CodePointSet beginnings) {
    return run.minus(beginnings).minus(CodePointSet.of(WindowCodes.TRAIL)).isEmpty()
        && (contexts == 1 || !WindowCodes.isWide(run));
  }
}
