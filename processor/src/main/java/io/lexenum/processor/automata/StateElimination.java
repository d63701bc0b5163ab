package io.lexenum.processor.automata;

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
public final class StateElimination {
  /** The target of the edges that accept. */
  public static final int END = -2;

  private static final int START = -3;

  /**
   * When to give up.
   *
   * @param size the most sets and operators in one label
   * @param work the most in all the labels that are built
   */
  public record Limits(int states, int size, int work) {}

  /** A move on whatever a regex matches. */
  public record Edge(Regex label, int target) {}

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
  private final Limits limits;
  private int work;

  private StateElimination(Limits limits) {
    this.limits = limits;
  }

  /** The paths from a state to {@link #END}, or null if there are none or they are too many. */
  public static @Nullable Regex regex(int start, Limits limits, IntFunction<List<Edge>> edges) {
    StateElimination graph = new StateElimination(limits);
    Set<Integer> inner = new TreeSet<>(Set.of(start));
    graph.connect(START, Algebra.EMPTY, start);
    for (Deque<Integer> open = new ArrayDeque<>(inner); !open.isEmpty(); ) {
      int state = open.remove();
      for (Edge edge : edges.apply(state)) {
        if (edge.target() != END && inner.add(edge.target())) {
          open.add(edge.target());
        }
        if (inner.size() > limits.states() || !graph.connect(state, edge.label(), edge.target())) {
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
    work += size + 1;
    return size <= limits.size() && work <= limits.work();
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
