package io.lexenum.processor.codegen.plan;

import static io.lexenum.processor.automata.Dfa.NONE;

import io.lexenum.processor.codegen.plan.FallBacks.Behind;
import io.lexenum.processor.codegen.plan.StateGraph.Node;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Plans what a scan does where it cannot go on, and the marks that this needs on the way. */
final class Exits {
  /** Bounds the method that goes back to a mark. Further endings are left to the table. */
  private static final int MAX_MARKED_BYTES = 6000;

  /** Bounds the choice after a lookahead likewise. */
  private static final int MAX_VERDICTS = 16;

  private final Analysis analysis;
  private final KeywordPlan keywords;
  private final FallBacks fallBacks;
  private final List<Step> markedEndings;

  /** The index among the marked endings: by effect if it is no more than that, else by ~state. */
  private final Map<Integer, Integer> marks = new HashMap<>();

  Exits(Analysis analysis, StateGraph graph, Collection<Integer> starts, List<Step> markedEndings) {
    this.analysis = analysis;
    this.markedEndings = markedEndings;
    keywords = graph.keywords;
    fallBacks = new FallBacks(analysis, graph, starts);
  }

  /** What to do in a state if no move fits. */
  Step exit(Node node) {
    Behind behind = fallBacks.behind(node);
    Step back = behind.isMarked() ? new Step.BackToMark() : Step.GIVE_UP;
    return ending(
        node.state,
        behind.isFixed() ? new Step.FallBack(behind.effect(), behind.distance()) : back);
  }

  private Step ending(int state, Step refused) {
    int effect = analysis.endings.effect(state);
    int lookahead = analysis.endings.lookahead(state);
    if (effect != NONE || lookahead == NONE) {
      return effect == NONE ? refused : accept(state, effect);
    }
    List<Step.Accept> verdicts = new ArrayList<>();
    BitSet effects = analysis.endings.verdicts(lookahead).effects();
    for (int i = effects.nextSetBit(0); i >= 0 && verdicts.size() < MAX_VERDICTS; ) {
      verdicts.add(new Step.Accept(i, null));
      i = effects.nextSetBit(i + 1);
    }
    KeywordTable table = keywords.tables().get(state);
    Step look = new Step.LookAhead(lookahead, verdicts, refused);
    return table == null ? look : new Step.Keyword(table, look);
  }

  private Step accept(int state, int effect) {
    KeywordTable table = keywords.tables().get(state);
    return table == null || analysis.effects.get(effect).isPlain()
        ? new Step.Accept(effect, table)
        : new Step.Keyword(table, new Step.Accept(effect, null));
  }

  /** Branches on the ASCII characters that end the token and settle its lookahead at once. */
  List<Step.Branch> quickVerdicts(Node node) {
    int lookahead = analysis.endings.lookahead(node.state);
    if (lookahead == NONE) {
      return List.of();
    }
    Map<Integer, CodePointSet> byEffect = new TreeMap<>();
    for (int c = 0; c < 0x80; c++) {
      int symbol = analysis.tokens.alphabet().symbolOf(c);
      int after = analysis.dfa.step(lookahead, symbol);
      if (analysis.dfa.step(node.state, symbol) == NONE
          && after != NONE
          && analysis.tokens.isCertain(after)) {
        int effect = analysis.dfa.outcome(after);
        byEffect.put(
            effect, byEffect.getOrDefault(effect, CodePointSet.EMPTY).union(CodePointSet.of(c)));
      }
    }
    List<Step.Branch> branches = new ArrayList<>();
    for (Map.Entry<Integer, CodePointSet> verdict : byEffect.entrySet()) {
      if (branches.size() < MAX_VERDICTS) {
        branches.add(new Step.Branch(verdict.getValue(), accept(node.state, verdict.getKey())));
      }
    }
    return branches;
  }

  /** A token's first step, after wiping the mark of an earlier token if that could be taken. */
  Step withMarkCleared(Node start, Step step) {
    return fallBacks.behind(start).isMarked() ? new Step.Mark(NONE, 0, step) : step;
  }

  /** A move, after the mark that its target needs. */
  Step withMark(Node from, CodePointSet on, Node target, Step move) {
    if (!fallBacks.behind(target).isMarked()) {
      return move;
    }
    if (fallBacks.mayEndBefore(from, on)) {
      int effect = analysis.endings.effect(from.state);
      int key = effect == NONE || keywords.tables().containsKey(from.state) ? ~from.state : effect;
      return new Step.Mark(markOf(key, ending(from.state, Step.GIVE_UP)), 0, move);
    }
    Behind behind = fallBacks.behind(from);
    if (behind.isFixed()) {
      int mark = markOf(behind.effect(), new Step.Accept(behind.effect(), null));
      return new Step.Mark(mark, behind.distance(), move);
    }
    return behind.isMarked() ? move : new Step.Mark(NONE, 0, move);
  }

  private int markOf(int key, Step ending) {
    if (!marks.containsKey(key) && CodeSize.ofAll(markedEndings) < MAX_MARKED_BYTES) {
      marks.put(key, markedEndings.size());
      markedEndings.add(ending);
    }
    return marks.getOrDefault(key, NONE);
  }
}
