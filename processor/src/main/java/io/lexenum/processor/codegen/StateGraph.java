package io.lexenum.processor.codegen;

import io.lexenum.processor.automata.Components;
import io.lexenum.processor.automata.TokenDfa;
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

/** The states that get code: those nearest to some starts, with the keywords taken out. */
final class StateGraph {
  /** One state. */
  static final class Node {
    final int state;
    final String example;

    /** The code points that lead back to this state. */
    CodePointSet run = CodePointSet.EMPTY;

    /** The code points that lead to each other state. */
    final Map<Integer, CodePointSet> moves = new LinkedHashMap<>();

    /** How many branches lead here. */
    int uses;

    /** The states that are on a cycle with this one, itself included. */
    List<Node> cycle = List.of();

    Node(int state, String example) {
      this.state = state;
      this.example = example;
    }

    boolean isLeaf() {
      return run.isEmpty() && moves.isEmpty();
    }
  }

  private final Map<Integer, Node> nodes = new LinkedHashMap<>();

  /** The moves that were given code. */
  final int size;

  StateGraph(TokenDfa tokens, KeywordPlan keywords, Collection<Integer> starts, int maxMoves) {
    Map<CodePointSet, CodePointSet> codePoints = new HashMap<>();
    Set<Integer> seen = new HashSet<>(starts);
    Deque<Node> queue = new ArrayDeque<>();
    for (int start : starts) {
      queue.add(new Node(start, ""));
    }
    int moves = 0;
    while (!queue.isEmpty() && moves < maxMoves) {
      Node node = queue.remove();
      nodes.put(node.state, node);
      for (Map.Entry<Integer, CodePointSet> move :
          labels(tokens, keywords, node.state).entrySet()) {
        CodePointSet set =
            codePoints.computeIfAbsent(move.getValue(), tokens.alphabet()::codePoints);
        moves++;
        if (move.getKey() == node.state) {
          node.run = set;
        } else {
          node.moves.put(move.getKey(), set);
        }
        if (seen.add(move.getKey())) {
          queue.add(new Node(move.getKey(), node.example + Character.toString(readable(set))));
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

  private static Map<Integer, CodePointSet> labels(
      TokenDfa tokens, KeywordPlan keywords, int state) {
    Map<Integer, CodePointSet> labels = new LinkedHashMap<>();
    for (Map.Entry<Integer, CodePointSet> label : tokens.dfa().labels(state).entrySet()) {
      if (label.getKey() != tokens.verdict(state)) {
        labels.merge(keywords.replace(label.getKey()), label.getValue(), CodePointSet::union);
      }
    }
    return labels;
  }

  private static int readable(CodePointSet set) {
    CodePointSet printable = set.intersect(CodePointSet.range('!', '~'));
    return set.contains('a') ? 'a' : (printable.isEmpty() ? set : printable).first(0);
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
      for (Map.Entry<Integer, CodePointSet> move : all.get(i).moves.entrySet()) {
        int target = indices.getOrDefault(move.getKey(), i);
        successors[i][count++] = target;
        CodePointSet set = move.getValue();
        boolean asciiAndWide = set.first(0) < 0x80 && set.last(set.rangeCount() - 1) >= 0x80;
        all.get(target).uses += target == i ? 0 : asciiAndWide ? 2 : 1;
      }
    }
    int[] components = Components.of(successors);
    Map<Integer, List<Node>> cycles = new HashMap<>();
    for (int i = 0; i < components.length; i++) {
      all.get(i).cycle = cycles.computeIfAbsent(components[i], key -> new ArrayList<>());
      all.get(i).cycle.add(all.get(i));
    }
  }
}
