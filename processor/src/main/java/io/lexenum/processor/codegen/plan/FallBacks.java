package io.lexenum.processor.codegen.plan;

import static io.lexenum.processor.automata.Dfa.NONE;

import io.lexenum.processor.codegen.plan.StateGraph.Node;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Works out where a scan goes back to when it fails in a state.
 *
 * <p>After {@code 1.} that is always the number one character back. After {@code 1.5e+} it may be
 * too, but after a loop the distance varies. Then the scan marks the last match as it leaves it.
 */
final class FallBacks {
  /**
   * The last match behind a state, over all the ways that lead there.
   *
   * @param effect a plain one, or negative for the two constants below
   * @param distance how many units back that token ends
   */
  record Behind(int effect, int distance) {
    boolean isFixed() {
      return effect >= 0;
    }

    boolean isMarked() {
      return effect == MARKED.effect;
    }
  }

  /** There is no match, or only the table can find it. */
  private static final Behind NOTHING = new Behind(-1, 0);

  /** It depends on the way, so every way leaves a mark. */
  private static final Behind MARKED = new Behind(-2, 0);

  private final Analysis analysis;
  private final StateGraph graph;
  private final Map<Node, Behind> behind = new HashMap<>();
  private final Deque<Node> changed = new ArrayDeque<>();

  FallBacks(Analysis analysis, StateGraph graph, Collection<Integer> starts) {
    this.analysis = analysis;
    this.graph = graph;
    for (int start : starts) {
      Node node = graph.node(start);
      if (node != null) {
        arrive(node, NOTHING);
      }
    }
    while (!changed.isEmpty()) {
      Node node = changed.remove();
      for (Map.Entry<Integer, CodePointSet> move : node.moves.entrySet()) {
        Node target = graph.node(move.getKey());
        if (target != null) {
          arrive(target, after(node, move.getValue()));
        }
      }
    }
  }

  Behind behind(Node node) {
    return Objects.requireNonNull(behind.get(node));
  }

  private Behind after(Node node, CodePointSet on) {
    Behind before = behind(node);
    if (mayEndBefore(node, on)) {
      boolean plain =
          analysis.endsPlainly(node.state) && !graph.keywords.tables().containsKey(node.state);
      before = plain ? new Behind(analysis.endings.effect(node.state), 0) : MARKED;
    }
    if (!before.isFixed()) {
      return before;
    }
    return WindowCodes.isWide(on) ? MARKED : new Behind(before.effect(), before.distance() + 1);
  }

  private void arrive(Node node, Behind arriving) {
    Behind known = behind.get(node);
    Behind joined = arriving;
    if (analysis.endings.alwaysEnds(node.state) || mayEndBefore(node, node.run)) {
      joined = NOTHING;
    } else if ((arriving.isFixed() && !node.run.isEmpty())
        || (known != null
            && (known.effect() != arriving.effect() || known.distance() != arriving.distance()))) {
      joined = MARKED;
    }
    if (known == null || known.effect() != joined.effect()) {
      behind.put(node, joined);
      changed.add(node);
    }
  }

  /** Whether a token can end in a state although one of these bytes follows. */
  boolean mayEndBefore(Node node, CodePointSet bytes) {
    int lookahead = analysis.endings.lookahead(node.state);
    if (lookahead == NONE) {
      return analysis.endings.effect(node.state) != NONE;
    }
    for (CodePointSet label : analysis.dfa.labels(lookahead).values()) {
      if (analysis.codes.splitsOthers(label)
          || !analysis.codes.of(label).intersect(bytes).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
