package io.lexenum.processor.codegen.plan;

import io.lexenum.processor.codegen.plan.StateGraph.Node;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Splits the first choice of a token into a small front, for the common tokens, and the rest.
 *
 * <p>The JIT compiles the front early, and into the parser. The rest is a method of its own, so a
 * rare branch that is taken there for the first time does not undo that work.
 */
final class Fronts {
  /** Fewer tokens of one character are not worth a table. */
  private static final int MIN_FOR_TABLE = 3;

  /** One bit of an int for each, and one for the characters that are no such token. */
  private static final int MAX_CONTINUATIONS = 31;

  /** Bounds the static initializer. Further modes go without a table. */
  private static final int MAX_TABLE_SETS = 500;

  private final Analysis analysis;
  private final Plan plan;
  private int tableSets;

  Fronts(Analysis analysis, Plan plan) {
    this.analysis = analysis;
    this.plan = plan;
  }

  /** Gives the front of a start state's step, and adds a method for the rest if there is one. */
  Step split(Step step, Node start, StateGraph graph, Exits exits) {
    if (!(step instanceof Step.Block block)
        || block.repeated()
        || !start.run.isEmpty()
        || block.branches().size() < Step.Branch.MIN_FOR_SWITCH) {
      return step;
    }
    WordShortcut shortcut = graph.keywords.shortcut();
    CodePointSet words = shortcut == null ? CodePointSet.EMPTY : shortcut.first();
    // Words are the commonest tokens, and many characters begin one.
    CodePointSet common = CodePointSet.EMPTY;
    for (CodePointSet on : start.moves.values()) {
      common = Step.Branch.isEarly(on.minus(words)) ? common.union(on) : common;
    }
    Step.OneCharacter table = oneCharacter(start, graph, exits, words.union(common));
    if (table == null && common.isEmpty() && shortcut == null) {
      return step;
    }
    CodePointSet settled = table == null ? CodePointSet.EMPTY : table.neverContinued();
    List<Step.Branch> front = new ArrayList<>();
    List<Step.Branch> rest = new ArrayList<>();
    for (Step.Branch branch : block.branches()) {
      if (!branch.on().intersect(common).isEmpty()) {
        front.add(branch);
      } else if (!branch.on().minus(settled).isEmpty()) {
        rest.add(branch);
      }
    }
    plan.methods.add(new Plan.Method(Plan.Method.REST, "", block.with(rest, block.otherwise())));
    Step call = new Step.Call(plan.methods.size() - 1);
    return block.with(front, table == null ? call : table.with(call));
  }

  /** The table of the ordinary tokens of one character, or null if it is not worth having. */
  private Step.@Nullable OneCharacter oneCharacter(
      Node start, StateGraph graph, Exits exits, CodePointSet taken) {
    SortedMap<Character, Integer> alone = new TreeMap<>();
    SortedMap<Character, Integer> continued = new TreeMap<>();
    Map<CodePointSet, CodePointSet> continuations = new LinkedHashMap<>();
    for (Map.Entry<Integer, CodePointSet> move : start.moves.entrySet()) {
      Node target = graph.node(move.getKey());
      CodePointSet on = move.getValue().intersect(CodePointSet.ASCII).minus(taken);
      if (target == null
          || on.isEmpty()
          || !target.run.isEmpty()
          || target.splitsOthers
          || !(exits.exit(target) instanceof Step.Accept accept)
          || accept.keywords() != null
          || !analysis.effects.get(accept.effect()).isPlain()) {
        continue;
      }
      CodePointSet next = CodePointSet.EMPTY;
      for (CodePointSet further : target.moves.values()) {
        next = next.union(further);
      }
      if (!next.isEmpty()) {
        if (!continuations.containsKey(next) && continuations.size() == MAX_CONTINUATIONS) {
          continue;
        }
        continuations.put(next, continuations.getOrDefault(next, CodePointSet.EMPTY).union(on));
      }
      for (char c = 0; c < 0x80; c++) {
        if (on.contains(c)) {
          (next.isEmpty() ? alone : continued).put(c, accept.effect());
        }
      }
    }
    // Looking at the next character slows them all, so a few that need it are left out.
    if (3 * continued.size() > alone.size()) {
      alone.putAll(continued);
    } else {
      continuations.clear();
    }
    if (alone.size() < MIN_FOR_TABLE || tableSets + continuations.size() >= MAX_TABLE_SETS) {
      return null;
    }
    tableSets += continuations.size() + 1;
    return new Step.OneCharacter(alone, continuations, Step.GIVE_UP);
  }
}
