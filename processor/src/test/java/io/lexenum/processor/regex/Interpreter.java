package io.lexenum.processor.regex;

import java.util.List;
import java.util.function.IntPredicate;

/** Matches a {@link Regex} by plain backtracking. Positions are char indices. */
final class Interpreter {
  private final String input;

  Interpreter(String input) {
    this.input = input;
  }

  /** The end of the first match in order of preference, or -1. */
  int first(Regex regex, int start) {
    int[] found = {-1};
    match(
        regex,
        start,
        end -> {
          found[0] = end;
          return true;
        });
    return found[0];
  }

  /** The end of the longest match, or -1. */
  int longest(Regex regex, int start) {
    int[] found = {-1};
    match(
        regex,
        start,
        end -> {
          found[0] = Math.max(found[0], end);
          return end == input.length();
        });
    return found[0];
  }

  private boolean match(Regex regex, int at, IntPredicate then) {
    if (regex instanceof Regex.Chars chars) {
      return at < input.length()
          && chars.set().contains(input.codePointAt(at))
          && then.test(input.offsetByCodePoints(at, 1));
    } else if (regex instanceof Regex.Sequence sequence) {
      return sequence(sequence.items(), 0, at, then);
    } else if (regex instanceof Regex.Choice choice) {
      return choice.options().stream().anyMatch(option -> match(option, at, then));
    } else if (regex instanceof Regex.Repeat repeat) {
      return repeat(repeat, 0, at, then);
    } else if (regex instanceof Regex.Ahead ahead) {
      return match(ahead.body(), at, end -> true) != ahead.negated() && then.test(at);
    }
    Regex.Behind behind = (Regex.Behind) regex;
    boolean found = at > 0 && behind.set().contains(input.codePointBefore(at));
    return found != behind.negated() && then.test(at);
  }

  private boolean sequence(List<Regex> items, int index, int at, IntPredicate then) {
    return index == items.size()
        ? then.test(at)
        : match(items.get(index), at, end -> sequence(items, index + 1, end, then));
  }

  private boolean repeat(Regex.Repeat repeat, int rounds, int at, IntPredicate then) {
    boolean enough = rounds >= repeat.min();
    if (enough && repeat.lazy() && then.test(at)) {
      return true;
    }
    boolean endless = enough && repeat.max() == Regex.Repeat.UNBOUNDED;
    IntPredicate again = end -> !(endless && end == at) && repeat(repeat, rounds + 1, end, then);
    if (rounds != repeat.max() && match(repeat.body(), at, again)) {
      return true;
    }
    return enough && !repeat.lazy() && then.test(at);
  }
}
