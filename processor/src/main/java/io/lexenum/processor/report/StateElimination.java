package io.lexenum.processor.report;

import io.lexenum.processor.regex.Regex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * From an automaton back to a regex. Between a fresh start and a fresh end, the states go one by
 * one, the one that adds least text first, and each path through one becomes {@code in loop* out}.
 * The result can be exponentially long, so every limit here ends in giving up.
 */
final class StateElimination {
  /** The target of the edges that accept. */
  static final int END = -2;

  private static final int START = -3;
  private static final int MAX_STATES = 1_200;
  private static final int MAX_SIZE = 300;

  /** A move on whatever a regex matches. */
  record Edge(Regex label, int target) {}

  private static final class Node {
    final Map<Integer, Regex> out = new TreeMap<>();
    final Set<Integer> sources = new TreeSet<>();
    @Nullable Regex loop;
    long inSize;
    long outSize;

    /** How much the labels grow in all if this state goes. */
    long cost() {
      long loops = loop == null ? 0 : Algebra.size(loop);
      return inSize * (out.size() - 1)
          + outSize * (sources.size() - 1)
          + loops * ((long) sources.size() * out.size() - 1);
    }
  }

  private final Map<Integer, Node> nodes = new HashMap<>();

  /** What is left to spend, in sets and operators of the labels that are built. */
  private int work = 200_000;

  private StateElimination() {}

  /** The paths from a state to {@link #END}, or null if there are none or they are too many. */
  static @Nullable Regex regex(int start, IntFunction<List<Edge>> edges) {
    StateElimination graph = new StateElimination();
    Set<Integer> inner = new TreeSet<>(Set.of(start));
    graph.connect(START, Algebra.EMPTY, start);
    for (Deque<Integer> open = new ArrayDeque<>(inner); !open.isEmpty(); ) {
      int state = open.remove();
      for (Edge edge : edges.apply(state)) {
        if (edge.target() != END && inner.add(edge.target())) {
          open.add(edge.target());
        }
        if (inner.size() > MAX_STATES || !graph.connect(state, edge.label(), edge.target())) {
          return null;
        }
      }
    }
    while (!inner.isEmpty()) {
      int state = graph.cheapest(inner);
      inner.remove(state);
      if (!graph.eliminate(state)) {
        return null;
      }
    }
    return graph.node(START).out.get(END);
  }

  /** Among equals the last, since working back from the end keeps shared beginnings together. */
  private int cheapest(Set<Integer> states) {
    int best = START;
    long least = Long.MAX_VALUE;
    for (int state : states) {
      long cost = node(state).cost();
      if (cost <= least) {
        least = cost;
        best = state;
      }
    }
    return best;
  }

  private boolean eliminate(int state) {
    Node node = node(state);
    Regex loop = node.loop == null ? Algebra.EMPTY : Algebra.star(node.loop);
    Map<Integer, Regex> outs = new TreeMap<>(node.out);
    for (int target : outs.keySet()) {
      disconnect(state, target);
    }
    for (int source : List.copyOf(node.sources)) {
      Regex in = disconnect(source, state);
      for (Map.Entry<Integer, Regex> out : outs.entrySet()) {
        if (in != null
            && !connect(source, Algebra.concat(List.of(in, loop, out.getValue())), out.getKey())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds an edge, in union with a parallel one. Tells whether the limits still hold. */
  private boolean connect(int source, Regex label, int target) {
    Node from = node(source);
    Regex parallel = source == target ? from.loop : disconnect(source, target);
    Regex joined = parallel == null ? label : Algebra.union(parallel, label);
    int size = Algebra.size(joined);
    if (source == target) {
      from.loop = joined;
    } else {
      from.out.put(target, joined);
      from.outSize += size;
      node(target).sources.add(source);
      node(target).inSize += size;
    }
    work -= size + 1;
    return size <= MAX_SIZE && work >= 0;
  }

  private @Nullable Regex disconnect(int source, int target) {
    Regex label = node(source).out.remove(target);
    if (label != null) {
      node(source).outSize -= Algebra.size(label);
      node(target).sources.remove(source);
      node(target).inSize -= Algebra.size(label);
    }
    return label;
  }

  private Node node(int state) {
    return nodes.computeIfAbsent(state, unused -> new Node());
  }
}
