package io.lexenum.runtime.internal.groups;

import java.util.ArrayList;
import java.util.List;

/**
 * A pattern, or the body of a lookahead, as steps. It is Thompson's construction, built back to
 * front so that each part knows where it leads.
 */
final class Program {
  final Step entry;
  final Step[] steps;
  final boolean canBeEmpty;

  /** How deeply loops nest whose bodies can be empty. */
  final int roundDepth;

  Program(Tree tree, GroupPattern pattern) {
    Builder builder = new Builder(pattern);
    entry = builder.build(tree, builder.add(Step.MATCH));
    steps = builder.steps.toArray(new Step[0]);
    canBeEmpty = tree.canBeEmpty;
    roundDepth = builder.maxDepth;
    // Most steps come after those they lead to, so only loops take more than one pass.
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Step step : steps) {
        grew |= learnWhatFollows(step);
      }
    }
    for (Step step : steps) {
      step.givesBack = step.set.starts.overlaps(step.next.starts);
    }
  }

  /** Tells whether there was anything new. */
  private static boolean learnWhatFollows(Step step) {
    boolean grew = false;
    if (step.action == Step.ONE || step.action == Step.RUN) {
      grew = step.starts.addAll(step.set.starts);
    }
    if (step.action != Step.ONE) {
      grew |= step.starts.addAll(step.next.starts);
      grew |= step.starts.addAll(step.other.starts);
    }
    boolean marks = step.action == Step.MARK || step.next.leadsToMark || step.other.leadsToMark;
    grew |= marks && !step.leadsToMark;
    step.leadsToMark |= marks;
    return grew;
  }

  private static final class Builder {
    final List<Step> steps = new ArrayList<>();
    int maxDepth;

    private final GroupPattern pattern;
    private int depth;

    Builder(GroupPattern pattern) {
      this.pattern = pattern;
    }

    /** Gives the step from which the tree leads to {@code next}. */
    Step build(Tree tree, Step next) {
      Step start = next;
      switch (tree.kind) {
        case Tree.CHARS:
          return withSet(Step.ONE, tree, next);
        case Tree.SEQUENCE:
          for (int i = tree.parts.length - 1; i >= 0; i--) {
            start = build(tree.parts[i], start);
          }
          return start;
        case Tree.CHOICE:
          start = build(tree.parts[tree.parts.length - 1], next);
          for (int i = tree.parts.length - 2; i >= 0; i--) {
            Step option = build(tree.parts[i], next);
            start = join(add(Step.FORK), option, start);
          }
          return start;
        case Tree.REPEAT:
          return repeat(tree, next);
        case Tree.MARK:
          return mark(tree.slot(), next);
        default:
          return lookaround(tree, next);
      }
    }

    private Step repeat(Tree tree, Step exit) {
      Tree body = tree.body();
      Step start = exit;
      int rounds = tree.min();
      if (tree.max() != Tree.UNBOUNDED) {
        for (int i = tree.min(); i < tree.max(); i++) {
          Step round = round(body, start, exit);
          start = offer(add(Step.FORK), tree, round, exit);
        }
      } else if (body.kind == Tree.CHARS && !tree.isLazy()) {
        start = withSet(Step.RUN, body, exit);
      } else {
        Step loop = add(Step.FORK);
        Step round = round(body, loop, exit);
        offer(loop, tree, round, exit);
        start = rounds-- > 0 ? round : loop;
      }
      for (int i = 0; i < rounds; i++) {
        start = round(body, start, exit);
      }
      return start;
    }

    private Step round(Tree body, Step next, Step exit) {
      if (!body.canBeEmpty) {
        return build(body, next);
      }
      maxDepth = Math.max(maxDepth, ++depth);
      Step start = build(body, join(add(Step.END_ROUND), next, exit));
      depth--;
      return add(Step.BEGIN_ROUND, start);
    }

    private static Step offer(Step fork, Tree repeat, Step round, Step exit) {
      return repeat.isLazy() ? join(fork, exit, round) : join(fork, round, exit);
    }

    private static Step join(Step step, Step next, Step other) {
      step.next = next;
      step.other = other;
      return step;
    }

    private Step lookaround(Tree tree, Step next) {
      Step test;
      Step start;
      if (tree.body().kind == Tree.CHARS) {
        int action = tree.kind == Tree.BEHIND ? Step.PREVIOUS_IN_SET : Step.NEXT_IN_SET;
        test = withSet(action, tree.body(), next);
        start = test;
      } else {
        GroupPattern.Lookahead lookahead = pattern.lookahead(tree);
        test = add(Step.LOOKAHEAD, next);
        test.lookahead = lookahead.program;
        start = lookahead.hasGroups() ? mark(lookahead.slot, test) : test;
      }
      test.negated = tree.isNegated();
      return start;
    }

    private Step mark(int slot, Step next) {
      Step step = add(Step.MARK, next);
      step.slot = slot;
      return step;
    }

    private Step withSet(int action, Tree chars, Step next) {
      Step step = add(action, next);
      step.set = pattern.sets[chars.set()];
      return step;
    }

    private Step add(int action, Step next) {
      Step step = add(action);
      step.next = next;
      return step;
    }

    Step add(int action) {
      Step step = new Step(action, steps.size());
      steps.add(step);
      return step;
    }
  }
}
