package io.lexenum.processor.codegen;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.codegen.StateGraph.Node;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.spec.Effect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns states into structured code, where the program counter is the state.
 *
 * <p>A state that one branch leads to is nested in that branch, and any other starts a method. A
 * cycle stays within one method, as nested loops if it is simple and as a switch if not, so no
 * method calls itself. A cycle that is too large for a method is left to the table.
 */
final class MethodPlanner {
  /** HotSpot does not compile a method of more than 8,000 bytes. The estimates here are high. */
  private static final int MAX_BYTES = 7000;

  /** States are nested only while a method is this small, which keeps it quick to compile. */
  private static final int NESTING_BYTES = 4000;

  private static final int MAX_NESTING = 12;
  private static final int MAX_UNROLLED_BLOCKS = 16;
  private static final int MAX_WIDE_BRANCHES = 12;
  private static final Step GIVE_UP = new Step.GiveUp();

  private final TokenDfa tokens;
  private final List<Effect> effects;
  private final int[] nearestEffects;
  private final KeywordPlan keywords;
  private final StateGraph graph;
  private final List<Plan.Method> methods;
  private final Map<Node, Integer> methodOf = new HashMap<>();
  private final Deque<Node> unplanned = new ArrayDeque<>();

  // The method that is being planned.
  private final List<Node> path = new ArrayList<>();
  private final Set<Node> repeated = new HashSet<>();
  private List<Node> joins = List.of();
  private int bytes;

  MethodPlanner(
      TokenDfa tokens,
      List<Effect> effects,
      int[] nearestEffects,
      KeywordPlan keywords,
      StateGraph graph,
      List<Plan.Method> methods) {
    this.tokens = tokens;
    this.effects = effects;
    this.nearestEffects = nearestEffects;
    this.keywords = keywords;
    this.graph = graph;
    this.methods = methods;
  }

  /** Adds the method that starts a token, and all that it calls. Gives its number. */
  int entry(Node start, CodePointSet blanks) {
    int entry = reserve();
    methods.set(entry, new Plan.Method(-1, "", blanks, body(start)));
    while (!unplanned.isEmpty()) {
      Node node = unplanned.remove();
      Plan.Method method =
          new Plan.Method(nearestEffects[node.state], node.example, CodePointSet.EMPTY, body(node));
      methods.set(Objects.requireNonNull(methodOf.get(node)), method);
    }
    return entry;
  }

  private int reserve() {
    methods.add(new Plan.Method(-1, "", CodePointSet.EMPTY, GIVE_UP));
    return methods.size() - 1;
  }

  private Step body(Node root) {
    joins = List.of();
    bytes = 0;
    if (root.cycle.size() == 1) {
      return block(root, null);
    }
    List<Node> unrolled = new ArrayList<>();
    if (unroll(root, unrolled) && cost(unrolled) <= MAX_BYTES) {
      return block(root, null);
    }
    if (cost(root.cycle) > MAX_BYTES) {
      return GIVE_UP;
    }
    List<Node> cases = new ArrayList<>(root.cycle);
    cases.remove(root);
    cases.add(0, root);
    joins = cases;
    List<Step> blocks = new ArrayList<>();
    for (Node node : cases) {
      blocks.add(block(node, null));
    }
    return new Step.Machine(blocks);
  }

  /** Lists the blocks that nesting a cycle would take. Gives false if they are too many. */
  private boolean unroll(Node node, List<Node> blocks) {
    blocks.add(node);
    path.add(node);
    boolean fits = blocks.size() <= MAX_UNROLLED_BLOCKS;
    for (Map.Entry<Integer, CodePointSet> move : node.moves.entrySet()) {
      Node target = graph.node(move.getKey());
      if (target != null && onOneCycle(node, target) && !path.contains(target)) {
        fits = fits && (ascii(move.getValue()).isEmpty() || unroll(target, blocks));
        fits = fits && (wide(move.getValue()).isEmpty() || unroll(target, blocks));
      }
    }
    path.remove(path.size() - 1);
    return fits;
  }

  private static boolean onOneCycle(Node one, Node other) {
    return one.cycle.get(0) == other.cycle.get(0);
  }

  private int cost(List<Node> nodes) {
    int cost = 0;
    for (Node node : nodes) {
      cost += cost(node);
    }
    return cost;
  }

  /** An upper bound on the bytecode of a block, with no other nested in it. */
  private int cost(Node node) {
    int branches = 0;
    int characters = 0;
    int wideBranches = 0;
    for (CodePointSet set : node.moves.values()) {
      branches += ascii(set).isEmpty() ? 0 : 1;
      characters += ascii(set).size();
      wideBranches += wide(set).isEmpty() ? 0 : 1;
    }
    for (CodePointSet set : verdicts(node).values()) {
      branches++;
      characters += set.size();
    }
    int choice =
        branches < Shapes.MIN_SWITCH_BRANCHES ? 24 * branches : 120 + Math.max(512, 8 * characters);
    return 80 + choice + 24 * branches + 64 * Math.min(wideBranches, MAX_WIDE_BRANCHES);
  }

  private Step block(Node node, Step.@Nullable FallBack inherited) {
    bytes += cost(node);
    path.add(node);
    // The distance back is fixed only if there is one way here, and no way round to here again.
    boolean fixed = node.run.isEmpty() && node.uses == 1;
    Step.FallBack here = fixed && tokens.verdict(node.state) == Dfa.NONE ? inherited : null;
    Step.FallBack onward =
        here == null ? fallBackTo(node) : new Step.FallBack(here.effect(), here.distance() + 1);

    List<Step.Branch> ascii = new ArrayList<>();
    Map<Integer, CodePointSet> wideMoves = new LinkedHashMap<>();
    for (Map.Entry<Integer, CodePointSet> move : node.moves.entrySet()) {
      if (!ascii(move.getValue()).isEmpty()) {
        ascii.add(branch(ascii(move.getValue()), follow(node, move.getKey(), onward)));
      }
      if (!wide(move.getValue()).isEmpty()) {
        wideMoves.put(move.getKey(), wide(move.getValue()));
      }
    }
    for (Map.Entry<Integer, CodePointSet> verdict : verdicts(node).entrySet()) {
      ascii.add(
          new Step.Branch(verdict.getValue(), false, new Step.Accept(verdict.getKey(), null)));
    }
    List<Step.Branch> wide = wideBranches(node, wideMoves);
    path.remove(path.size() - 1);
    return new Step.Block(
        node.state,
        repeated.remove(node),
        Run.of(node, tokens),
        ascii,
        wide,
        here == null ? exit(node) : here);
  }

  /** The largest sets get branches of their own. The others share one, which leads to the table. */
  private List<Step.Branch> wideBranches(Node node, Map<Integer, CodePointSet> moves) {
    List<Map.Entry<Integer, CodePointSet>> bySize = new ArrayList<>(moves.entrySet());
    if (bySize.size() > 1) {
      bySize.sort(Comparator.comparingInt(move -> -move.getValue().size()));
    }
    List<Step.Branch> branches = new ArrayList<>();
    CodePointSet.Builder others = new CodePointSet.Builder();
    for (Map.Entry<Integer, CodePointSet> move : bySize) {
      if (branches.size() < MAX_WIDE_BRANCHES - 1) {
        branches.add(branch(move.getValue(), follow(node, move.getKey(), null)));
      } else {
        others.add(move.getValue());
      }
    }
    if (bySize.size() > branches.size()) {
      branches.add(branch(others.build(), GIVE_UP));
    }
    return branches;
  }

  /** Giving up past the character would make a stream wait for input that may not be needed. */
  private static Step.Branch branch(CodePointSet on, Step then) {
    return new Step.Branch(on, !(then instanceof Step.GiveUp), then);
  }

  private Step follow(Node from, int state, Step.@Nullable FallBack fallBack) {
    Node target = graph.node(state);
    if (target == null) {
      return GIVE_UP;
    }
    if (target.isLeaf() && tokens.accepted(state) != Dfa.NONE) {
      return exit(target);
    }
    if (onOneCycle(from, target)) {
      if (!joins.isEmpty()) {
        return new Step.Jump(joins.indexOf(target));
      }
      if (!path.contains(target)) {
        return block(target, fallBack);
      }
      repeated.add(target);
      return new Step.Repeat(state);
    }
    boolean nests =
        target.uses == 1
            && target.run.isEmpty()
            && from.cycle.size() == 1
            && target.cycle.size() == 1
            && path.size() < MAX_NESTING
            && bytes + cost(target) <= NESTING_BYTES;
    if (nests) {
      return block(target, fallBack);
    }
    if (!methodOf.containsKey(target)) {
      methodOf.put(target, reserve());
      unplanned.add(target);
    }
    return new Step.Call(Objects.requireNonNull(methodOf.get(target)));
  }

  private Step exit(Node node) {
    int effect = tokens.accepted(node.state);
    return effect == Dfa.NONE
        ? GIVE_UP
        : new Step.Accept(effect, keywords.tables().get(node.state));
  }

  /** How the state after this one returns to it, if that takes no more than a subtraction. */
  private Step.@Nullable FallBack fallBackTo(Node node) {
    return exit(node) instanceof Step.Accept accept
            && accept.keywords() == null
            && effects.get(accept.effect()).isPlain()
        ? new Step.FallBack(accept.effect(), 1)
        : null;
  }

  /** For each effect, the ASCII characters that end the token and settle its lookahead at once. */
  private Map<Integer, CodePointSet> verdicts(Node node) {
    int verdict = tokens.verdict(node.state);
    if (verdict == Dfa.NONE || tokens.isCertain(verdict)) {
      return Map.of();
    }
    Map<Integer, CodePointSet> verdicts = new TreeMap<>();
    for (int c = 0; c < 0x80; c++) {
      int symbol = tokens.alphabet().symbolOf(c);
      int after = tokens.dfa().step(verdict, symbol);
      if (tokens.dfa().step(node.state, symbol) == Dfa.NONE
          && after != Dfa.NONE
          && tokens.isCertain(after)) {
        verdicts.merge(tokens.dfa().outcome(after), CodePointSet.of(c), CodePointSet::union);
      }
    }
    return verdicts;
  }

  private static CodePointSet ascii(CodePointSet set) {
    return set.intersect(CodePointSet.ASCII);
  }

  private static CodePointSet wide(CodePointSet set) {
    return set.minus(CodePointSet.ASCII);
  }
}
