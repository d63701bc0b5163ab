package io.lexenum.processor.report;

import io.lexenum.processor.automata.Alphabet;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes regexes in the syntax of {@code java.util.regex}, and labels as its classes. */
final class Notation {
  private static final int MAX_LABEL = 60;

  /** Up to so many copies of a letter are written out: {@code ll} reads better than a count. */
  private static final int MAX_COPIES = 3;

  private final SetNames sets;
  private final Map<CodePointSet, String> labels = new HashMap<>();

  Notation(SetNames sets) {
    this.sets = sets;
  }

  /** The code points of a move, cut short if need be. Every call must give the same alphabet. */
  String label(CodePointSet symbols, Alphabet alphabet) {
    return labels.computeIfAbsent(symbols, key -> brief(sets.of(alphabet.codePoints(key))));
  }

  static String brief(String text) {
    return text.codePointCount(0, text.length()) <= MAX_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_LABEL - 1)) + "…";
  }

  String of(Regex regex) {
    if (regex instanceof Regex.Choice choice) {
      return choice.options().stream().map(this::of).collect(Collectors.joining("|"));
    }
    List<Regex> items = new ArrayList<>();
    spell(regex, items);
    StringBuilder text = new StringBuilder();
    for (int from = 0; from < items.size(); ) {
      int to = from;
      while (to < items.size() && isCaseless(items.get(to))) {
        to++;
      }
      if (to - from < 2) {
        text.append(item(items.get(from++)));
        continue;
      }
      text.append("(?i:");
      for (; from < to; from++) {
        CodePointSet set = ((Regex.Chars) items.get(from)).set();
        text.appendCodePoint(set.last(set.rangeCount() - 1));
      }
      text.append(')');
    }
    return text.toString();
  }

  private static void spell(Regex regex, List<Regex> items) {
    if (regex instanceof Regex.Sequence sequence) {
      sequence.items().forEach(item -> spell(item, items));
    } else if (regex instanceof Regex.Repeat repeat
        && repeat.min() == repeat.max()
        && repeat.min() <= MAX_COPIES
        && repeat.body() instanceof Regex.Chars chars
        && (chars.set().size() == 1 || isCaseless(chars))) {
      items.addAll(Collections.nCopies(repeat.min(), chars));
    } else {
      items.add(regex);
    }
  }

  /** Whether it is one ASCII letter in both cases. */
  private static boolean isCaseless(Regex regex) {
    if (!(regex instanceof Regex.Chars chars) || chars.set().size() != 2) {
      return false;
    }
    int upper = chars.set().first(0);
    return upper >= 'A' && upper <= 'Z' && chars.set().contains(upper - 'A' + 'a');
  }

  private String item(Regex regex) {
    if (regex instanceof Regex.Chars chars) {
      return sets.of(chars.set());
    }
    if (regex instanceof Regex.Repeat repeat) {
      String body = of(repeat.body());
      return (repeat.body() instanceof Regex.Chars ? body : "(" + body + ")") + quantifier(repeat);
    }
    if (regex instanceof Regex.Behind behind) {
      return behind.negated() && behind.set().equals(CodePointSet.ALL)
          ? "\\A"
          : (behind.negated() ? "(?<!" : "(?<=") + sets.of(behind.set()) + ")";
    }
    if (regex instanceof Regex.Ahead ahead) {
      return ahead.negated() && ahead.body().equals(new Regex.Chars(CodePointSet.ALL))
          ? "\\z"
          : (ahead.negated() ? "(?!" : "(?=") + of(ahead.body()) + ")";
    }
    return "(" + of(regex) + ")";
  }

  private static String quantifier(Regex.Repeat repeat) {
    int min = repeat.min();
    if (repeat.max() == Regex.Repeat.UNBOUNDED) {
      return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    }
    if (min == repeat.max()) {
      return "{" + min + "}";
    }
    return repeat.max() == 1 ? "?" : "{" + min + "," + repeat.max() + "}";
  }
}
