package io.lexenum.processor.regex;

import io.lexenum.processor.regex.Regex.Ahead;
import io.lexenum.processor.regex.Regex.Behind;
import io.lexenum.processor.regex.Regex.Chars;
import io.lexenum.processor.regex.Regex.Choice;
import io.lexenum.processor.regex.Regex.Repeat;
import io.lexenum.processor.regex.Regex.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * Drops the lookaround that the rest of the pattern already decides, because all that stays slows
 * the lexer. {@code \bif\b} keeps one test at each end, and {@code \R+} none. The first match and
 * the longest stay the same. Takes time proportional to size times depth.
 */
@SuppressWarnings("ReferenceEquality") // The shared constants are told by identity.
final class Simplifier {
  private static final Regex NEVER = new Chars(CodePointSet.EMPTY);
  private static final Neighbour EDGE = new Neighbour(CodePointSet.EMPTY, true, false);

  /**
   * What lies on one side of a place in the pattern.
   *
   * @param set the code points that the pattern can consume there
   * @param edge whether the match can also stop there, so that anything may be next
   * @param guarded whether an assertion may come first
   */
  private record Neighbour(CodePointSet set, boolean edge, boolean guarded) {
    Neighbour or(Neighbour other) {
      return new Neighbour(set.union(other.set), edge || other.edge, guarded || other.guarded);
    }
  }

  private final List<Regex> impossibleTests = new ArrayList<>();

  /** The tests of one character that the pattern's own next or previous character always fails. */
  List<Regex> impossibleTests() {
    return impossibleTests;
  }

  Regex simplify(Regex regex) {
    return simplify(regex, EDGE, EDGE);
  }

  private Regex simplify(Regex regex, Neighbour before, Neighbour after) {
    if (regex == LineBreaks.ATOMIC && gainsNothingFromSplitCrlf(after)) {
      return LineBreaks.PLAIN;
    } else if (regex instanceof Sequence sequence) {
      return sequence(sequence.items(), before, after);
    } else if (regex instanceof Choice choice) {
      return choice(choice.options(), before, after);
    } else if (regex instanceof Repeat repeat) {
      return repeat(repeat, before, after);
    } else if (regex instanceof Behind behind) {
      return decide(behind, behind.set(), behind.negated(), before);
    } else if (regex instanceof Ahead ahead) {
      return ahead.body() instanceof Chars next
          ? decide(ahead, next.set(), ahead.negated(), after)
          : new Ahead(simplify(ahead.body(), before, EDGE), ahead.negated());
    }
    return regex;
  }

  /** Whether what follows could at best stop after the CR, when it could stop after the LF too. */
  private static boolean gainsNothingFromSplitCrlf(Neighbour after) {
    return !after.set.contains('\n') && !(after.edge && after.guarded);
  }

  private Regex decide(Regex test, CodePointSet set, boolean negated, Neighbour neighbour) {
    if (neighbour.edge) {
      return test;
    }
    CodePointSet passing = negated ? neighbour.set.minus(set) : neighbour.set.intersect(set);
    if (passing.isEmpty() && !neighbour.set.isEmpty()) {
      impossibleTests.add(test);
    }
    return passing.isEmpty() ? NEVER : passing.equals(neighbour.set) ? Trees.EMPTY : test;
  }

  private Regex sequence(List<Regex> items, Neighbour before, Neighbour after) {
    Neighbour[] following = new Neighbour[items.size()];
    Neighbour next = after;
    for (int i = items.size() - 1; i >= 0; i--) {
      following[i] = next;
      next = entering(items.get(i), true, next);
    }
    List<Regex> result = new ArrayList<>(items.size());
    Neighbour previous = before;
    for (int i = 0; i < items.size(); i++) {
      Regex item = simplify(items.get(i), previous, following[i]);
      if (item == NEVER) {
        return NEVER;
      }
      result.add(item);
      previous = entering(items.get(i), false, previous);
    }
    return Trees.sequence(result);
  }

  private Regex choice(List<Regex> options, Neighbour before, Neighbour after) {
    List<Regex> result = new ArrayList<>(options.size());
    boolean onlyTests = true;
    boolean alwaysHolds = false;
    for (Regex option : options) {
      Regex simple = simplify(option, before, after);
      if (simple != NEVER) {
        result.add(simple);
        boolean empty = simple instanceof Sequence sequence && sequence.items().isEmpty();
        alwaysHolds |= empty;
        onlyTests &= empty || simple instanceof Ahead || simple instanceof Behind;
      }
    }
    return result.isEmpty() ? NEVER : onlyTests && alwaysHolds ? Trees.EMPTY : Trees.choice(result);
  }

  private Regex repeat(Repeat repeat, Neighbour before, Neighbour after) {
    Regex body = repeat.body();
    if (body == LineBreaks.ATOMIC && repeat.min() <= 1 && gainsNothingFromSplitCrlf(after)) {
      // A CRLF taken in two rounds could have been taken in one.
      body = LineBreaks.PLAIN;
    } else if (repeat.max() == 1) {
      body = simplify(body, before, after);
    } else {
      body =
          simplify(
              body,
              before.or(entering(body, false, before)),
              after.or(entering(body, true, after)));
    }
    return new Repeat(body, repeat.min(), repeat.max(), repeat.lazy());
  }

  /** What one meets first on going through {@code regex} and then on to {@code beyond}. */
  private static Neighbour entering(Regex regex, boolean forwards, Neighbour beyond) {
    if (regex instanceof Chars chars) {
      return new Neighbour(chars.set(), false, false);
    } else if (regex instanceof Sequence sequence) {
      List<Regex> items = sequence.items();
      Neighbour met = beyond;
      for (int i = 0; i < items.size(); i++) {
        met = entering(items.get(forwards ? items.size() - 1 - i : i), forwards, met);
      }
      return met;
    } else if (regex instanceof Choice choice) {
      Neighbour met = new Neighbour(CodePointSet.EMPTY, false, false);
      for (Regex option : choice.options()) {
        met = met.or(entering(option, forwards, beyond));
      }
      return met;
    } else if (regex instanceof Repeat repeat) {
      Neighbour met = entering(repeat.body(), forwards, beyond);
      return repeat.min() == 0 ? met.or(beyond) : met;
    }
    return new Neighbour(beyond.set, beyond.edge, true);
  }
}
