package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.automata.Components;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The states that get code: those nearest to some starts, with the keywords taken out. Their moves
 * are on {@link WindowCodes}.
 */
final class StateGraph {
  /** One state. */
  static final class Node {
    final int state;
    final String example;

    /** The bytes that lead back to this state. */
    CodePointSet run = CodePointSet.EMPTY;

    /** The bytes that lead to each other state. */
    final Map<Integer, CodePointSet> moves = new LinkedHashMap<>();

    /** Whether its moves tell classes apart that share a code, which only the table can. */
    boolean splitsOthers;

    /** How many branches lead here. */
    int uses;

    /** The states that are on a cycle with this one, itself included. */
    List<Node> cycle = List.of();

    Node(int state, String example) {
      this.state = state;
      this.example = example;
    }

    boolean isLeaf() {
      return run.isEmpty() && moves.isEmpty() && !splitsOthers;
    }
  }

  final KeywordPlan keywords;

  /** The moves that were given code. */
  final int size;

  private final Map<Integer, Node> nodes = new LinkedHashMap<>();

  StateGraph(Analysis analysis, KeywordPlan keywords, Collection<Integer> starts, int maxMoves) {
    this.keywords = keywords;
    Map<CodePointSet, CodePointSet> codesByLabel = new HashMap<>();
    Set<Integer> seen = new HashSet<>(starts);
    Deque<Node> queue = new ArrayDeque<>();
    for (int start : starts) {
      queue.add(new Node(start, ""));
    }
    int moves = 0;
    while (!queue.isEmpty() && moves < maxMoves) {
      Node node = queue.remove();
      nodes.put(node.state, node);
      for (Map.Entry<Integer, CodePointSet> move : labels(analysis, node.state).entrySet()) {
        CodePointSet set = codesByLabel.get(move.getValue());
        if (set == null) {
          set = analysis.codes.of(move.getValue());
          codesByLabel.put(move.getValue(), set);
        }
        node.splitsOthers |= analysis.codes.splitsOthers(move.getValue());
        if (set.isEmpty()) {
          continue;
        }
        moves++;
        if (move.getKey() != node.state) {
          node.moves.put(move.getKey(), set);
        } else {
          node.run = WindowCodes.asRun(set);
        }
        if (seen.add(move.getKey())) {
          String step = Character.toString(readable(set, analysis.codes));
          queue.add(new Node(move.getKey(), node.example.concat(step)));
        }
      }
    }
    size = moves;
    findCycles();
  }

  /** The node of a state, or null if it is left to the table. */
  @Nullable Node node(int state) {
    return nodes.get(state);
  }

  private Map<Integer, CodePointSet> labels(Analysis analysis, int state) {
    Map<Integer, CodePointSet> labels = new LinkedHashMap<>();
    for (Map.Entry<Integer, CodePointSet> label : analysis.dfa.labels(state).entrySet()) {
      if (label.getKey() != analysis.tokens.verdict(state)) {
        int target = keywords.replace(label.getKey());
        labels.put(target, labels.getOrDefault(target, CodePointSet.EMPTY).union(label.getValue()));
      }
    }
    return labels;
  }

  private static int readable(CodePointSet set, WindowCodes codes) {
    CodePointSet printable = set.intersect(CodePointSet.range('!', '~'));
    return set.contains('a')
        ? 'a'
        : (printable.isEmpty() ? codes.codePoints(set) : printable).first(0);
  }

  private void findCycles() {
    List<Node> all = new ArrayList<>(nodes.values());
    Map<Integer, Integer> indices = new HashMap<>();
    for (Node node : all) {
      indices.put(node.state, indices.size());
    }
    int[][] successors = new int[all.size()][];
    for (int i = 0; i < successors.length; i++) {
      successors[i] = new int[all.get(i).moves.size()];
      int count = 0;
      for (int state : all.get(i).moves.keySet()) {
        int target = indices.getOrDefault(state, i);
        successors[i][count++] = target;
        all.get(target).uses += target == i ? 0 : 1;
      }
    }
    int[] components = Components.of(successors);
    Map<Integer, List<Node>> cycles = new HashMap<>();
    for (int i = 0; i < components.length; i++) {
      cycles.putIfAbsent(components[i], new ArrayList<>());
      all.get(i).cycle = cycles.getOrDefault(components[i], List.of());
      all.get(i).cycle.add(all.get(i));
    }
  }
}
