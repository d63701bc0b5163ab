package io.lexenum.processor.codegen.plan;

import static io.lexenum.processor.automata.Dfa.NONE;

import io.lexenum.processor.codegen.plan.StateGraph.Node;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns states into structured code, where the program counter is the state.
 *
 * <p>A state that one branch leads to is nested in that branch, and any other starts a method. A
 * cycle stays within one method, as nested loops if it is simple and as a switch if not, so no
 * method calls itself. Of a cycle that is too large for a method, the nearest states get code.
 */
final class MethodPlanner {
  /**
   * Leaves room for what a token's first method has besides: blanks, and the shortcut for words.
   */
  private static final int MAX_BYTES = 7500;

  /** States are nested only while a method is this small, which keeps it quick to compile. */
  private static final int NESTING_BYTES = 5000;

  /** Each way into a cycle has its own copy of it, so all the copies need a bound. */
  private static final int MAX_BYTES_OF_MACHINES = 20 * MAX_BYTES;

  private static final int MAX_NESTING = 12;
  private static final int MAX_UNROLLED_BLOCKS = 16;

  private final Analysis analysis;
  private final StateGraph graph;
  private final Exits exits;
  private final Plan plan;
  private final Map<Node, Integer> methodOf = new HashMap<>();
  private final Map<Node, Integer> sizes = new HashMap<>();
  private final Deque<Node> unplanned = new ArrayDeque<>();
  private int bytesOfMachines;

  // The method that is being planned.
  private final List<Node> path = new ArrayList<>();
  private final Set<Node> repeated = new HashSet<>();
  private int bytes;

  /** If it is a machine: its states, and those of them that are cases of its switch. */
  private Set<Node> machine = Set.of();

  private final List<Node> cases = new ArrayList<>();

  MethodPlanner(Analysis analysis, StateGraph graph, Collection<Integer> starts, Plan plan) {
    this.analysis = analysis;
    this.graph = graph;
    this.plan = plan;
    exits = new Exits(analysis, graph, starts, plan.markedEndings);
  }

  /** Adds the method that starts a token, and all that it calls. Gives its number. */
  int entry(Node start, Fronts fronts) {
    int entry = reserve();
    Step step = exits.withMarkCleared(start, fronts.split(body(start), start, graph, exits));
    WordShortcut word = graph.keywords.shortcut();
    plan.methods.set(
        entry,
        new Plan.Method(Plan.Method.FIRST, "", word == null ? step : new Step.TryWord(word, step)));
    while (!unplanned.isEmpty()) {
      Node node = unplanned.remove();
      plan.methods.set(
          Objects.requireNonNull(methodOf.get(node)),
          new Plan.Method(analysis.nearestEffects[node.state], node.example, body(node)));
    }
    return entry;
  }

  private int reserve() {
    plan.methods.add(new Plan.Method(Plan.Method.FIRST, "", Step.GIVE_UP));
    return plan.methods.size() - 1;
  }

  private Step body(Node root) {
    machine = Set.of();
    bytes = 0;
    List<Node> unrolled = new ArrayList<>();
    boolean nests =
        root.cycle.size() == 1 || (unroll(root, unrolled) && size(unrolled) <= MAX_BYTES);
    return guarded(analysis.loops.loopOf(root.state), nests ? block(root) : machine(root));
  }

  private static Step guarded(int loop, Step step) {
    return loop == NONE ? step : new Step.Guard(loop, step);
  }

  /** Lists the blocks that nesting a cycle would take. Gives false if they are too many. */
  private boolean unroll(Node node, List<Node> blocks) {
    blocks.add(node);
    path.add(node);
    boolean fits = blocks.size() <= MAX_UNROLLED_BLOCKS;
    for (int state : node.moves.keySet()) {
      Node target = graph.node(state);
      if (fits && target != null && onOneCycle(node, target) && !path.contains(target)) {
        fits = unroll(target, blocks);
      }
    }
    path.remove(path.size() - 1);
    return fits;
  }

  private Step machine(Node root) {
    machine = nearestOnCycle(root, bytesOfMachines < MAX_BYTES_OF_MACHINES ? MAX_BYTES : 0);
    cases.clear();
    cases.add(root);
    List<Step> blocks = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      blocks.add(block(cases.get(i)));
    }
    bytesOfMachines += bytes;
    return new Step.Machine(blocks);
  }

  private Set<Node> nearestOnCycle(Node root, int maxBytes) {
    Set<Node> found = new LinkedHashSet<>(List.of(root));
    int total = size(root);
    for (Deque<Node> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
      for (int state : open.remove().moves.keySet()) {
        Node target = graph.node(state);
        if (target != null
            && onOneCycle(root, target)
            && total + size(target) <= maxBytes
            && found.add(target)) {
          total += size(target);
          open.add(target);
        }
      }
    }
    return found;
  }

  private static boolean onOneCycle(Node one, Node other) {
    return one.cycle.get(0) == other.cycle.get(0);
  }

  private int size(List<Node> nodes) {
    int size = 0;
    for (Node node : nodes) {
      size += size(node);
    }
    return size;
  }

  private int size(Node node) {
    Integer size = sizes.get(node);
    if (size == null) {
      size = CodeSize.ofBlock(node.moves.values(), exits.quickVerdicts(node), exits.exit(node));
      sizes.put(node, size);
    }
    return size;
  }

  private Step block(Node node) {
    bytes += size(node);
    path.add(node);
    List<Step.Branch> branches = new ArrayList<>();
    for (Map.Entry<Integer, CodePointSet> move : node.moves.entrySet()) {
      branches.add(new Step.Branch(move.getValue(), move(node, move.getValue(), move.getKey())));
    }
    branches.addAll(exits.quickVerdicts(node));
    if (node.splitsOthers) {
      branches.add(
          new Step.Branch(
              CodePointSet.of(WindowCodes.OTHER), giveUp(node.state, Plan.Cause.TOO_MANY_CLASSES)));
    }
    path.remove(path.size() - 1);
    return new Step.Block(
        node.state,
        analysis.nearestEffects[node.state],
        repeated.remove(node),
        Run.of(node, analysis.tokens),
        branches,
        exits.exit(node));
  }

  private Step giveUp(int state, Plan.Cause cause) {
    plan.gaps.add(new Plan.Gap(state, cause));
    return Step.GIVE_UP;
  }

  /**
   * It gives up before the byte: after it, a stream would wait for input that may not be needed.
   */
  private Step move(Node from, CodePointSet on, int state) {
    Node target = graph.node(state);
    if (target == null) {
      return giveUp(state, Plan.Cause.TOO_MANY_STATES);
    }
    if (!machine.isEmpty() && onOneCycle(from, target) && !machine.contains(target)) {
      return giveUp(state, Plan.Cause.LARGE_CYCLE);
    }
    Step then = arrive(from, target);
    if (!(then instanceof Step.Call)) {
      then = guarded(analysis.loops.enteredBy(from.state, state), then);
    }
    // A loop over such code points passes over the rest of this one too.
    boolean wholeCodePoint = WindowCodes.isWide(on) && !target.run.contains(WindowCodes.TRAIL);
    return exits.withMark(from, on, target, new Step.Consume(wholeCodePoint, then));
  }

  private Step arrive(Node from, Node target) {
    if (target.isLeaf() && exits.exit(target) instanceof Step.Accept accept) {
      return accept;
    }
    if (onOneCycle(from, target)) {
      return machine.isEmpty() ? nestOrRepeat(target) : nestOrJump(target);
    }
    boolean nests =
        target.uses == 1
            && target.run.isEmpty()
            && from.cycle.size() == 1
            && target.cycle.size() == 1
            && path.size() < MAX_NESTING
            && bytes + size(target) <= NESTING_BYTES;
    if (nests) {
      return block(target);
    }
    if (!methodOf.containsKey(target)) {
      methodOf.put(target, reserve());
      unplanned.add(target);
    }
    return new Step.Call(Objects.requireNonNull(methodOf.get(target)));
  }

  private Step nestOrRepeat(Node target) {
    if (!path.contains(target)) {
      return block(target);
    }
    repeated.add(target);
    return new Step.Repeat(target.state);
  }

  private Step nestOrJump(Node target) {
    if (!cases.contains(target)) {
      if (target.uses == 1 && path.size() < MAX_NESTING) {
        return block(target);
      }
      cases.add(target);
    }
    return new Step.Jump(cases.indexOf(target));
  }
}
