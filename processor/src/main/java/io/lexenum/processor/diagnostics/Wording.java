package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Witness;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.Collection;
import java.util.List;

/** Phrases that several messages share. A user's text is shown as a Java string. */
final class Wording {
  /** How many patterns a message lists. */
  private static final int MAX_LISTED = 8;

  /** Chars of a long pattern that are shown on each side of the caret. */
  private static final int REACH = 40;

  private Wording() {}

  /** A token with the surroundings that matter. */
  static String input(Witness witness) {
    return JavaText.quote(witness.text(), 200)
        + (witness.before().isEmpty() ? "" : " after " + JavaText.quote(witness.before()))
        + (witness.after().isEmpty() ? "" : " before " + JavaText.quote(witness.after(), 60));
  }

  /** A phrase that starts with a space, or nothing if the token set has no modes. */
  static String inModes(TokenSet tokenSet, List<String> modes) {
    return !tokenSet.usesModes()
        ? ""
        : (modes.size() == 1 ? " in the mode " : " in the modes ") + and(modes);
  }

  /** As in {@code A, B and C}. */
  static String and(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The first few of some lines, each of which starts with a line break. */
  static String firstOf(List<String> lines) {
    return lines.size() <= MAX_LISTED
        ? String.join("", lines)
        : String.join("", lines.subList(0, MAX_LISTED))
            + "\n  and "
            + (lines.size() - MAX_LISTED)
            + " more";
  }

  /** An unescaped dot in what looks like an operator is the likeliest cause of an overlap. */
  static String dotHint(ValidPatterns patterns, Collection<Integer> suspects) {
    for (int pattern : suspects) {
      PatternSpec spec = patterns.spec(pattern);
      if (!spec.literal()
          && spec.source().contains(".")
          && spec.source().matches("[.:<>=!/@#%&,;~-]{1,3}")) {
        return "\nIn "
            + patterns.name(pattern)
            + " a dot matches any character. If you meant the text itself, write @Literal("
            + JavaText.quote(spec.source())
            + ") instead.";
      }
    }
    return "";
  }

  /** The pattern as it is written in Java, with a span of it marked. */
  static String caret(String source, int from, int to) {
    StringBuilder line = new StringBuilder(from > REACH ? "  ...\"" : "  \"");
    StringBuilder marks = new StringBuilder(" ".repeat(line.length()));
    int at = 0;
    for (; at < source.length() && at < from + REACH; at = source.offsetByCodePoints(at, 1)) {
      if (at >= from - REACH) {
        String shown = JavaText.escape(source.codePointAt(at), '"');
        line.append(shown);
        marks.append(
            (at < from ? " " : at < to || at == from ? "^" : "")
                .repeat(shown.codePointCount(0, shown.length())));
      }
    }
    return line
        + (at < source.length() ? "\"..." : "\"")
        + "\n"
        + marks
        + (from >= source.length() ? "^" : "");
  }
}
