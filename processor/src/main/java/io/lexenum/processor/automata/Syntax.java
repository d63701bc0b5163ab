package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.List;
import java.util.Set;

/** Questions about a pattern's tree. */
public final class Syntax {
  private Syntax() {}

  /** Whether there is a way through the pattern that consumes nothing. */
  public static boolean canBeEmpty(Regex regex) {
    if (regex instanceof Regex.Sequence sequence) {
      for (Regex item : sequence.items()) {
        if (!canBeEmpty(item)) {
          return false;
        }
      }
      return true;
    }
    if (regex instanceof Regex.Choice choice) {
      for (Regex option : choice.options()) {
        if (canBeEmpty(option)) {
          return true;
        }
      }
      return false;
    }
    if (regex instanceof Regex.Repeat repeat) {
      return repeat.min() == 0 || canBeEmpty(repeat.body());
    }
    return !(regex instanceof Regex.Chars);
  }

  /**
   * Collects every set, and apart from that the sets of lookbehinds. Tells if it saw lookaround.
   */
  static boolean collect(Regex regex, Set<CodePointSet> sets, Set<CodePointSet> behind) {
    if (regex instanceof Regex.Chars chars) {
      sets.add(chars.set());
      return false;
    }
    if (regex instanceof Regex.Behind lookbehind) {
      sets.add(lookbehind.set());
      behind.add(lookbehind.set());
      return true;
    }
    boolean looksAround = regex instanceof Regex.Ahead;
    for (Regex part : parts(regex)) {
      looksAround |= collect(part, sets, behind);
    }
    return looksAround;
  }

  private static List<Regex> parts(Regex regex) {
    if (regex instanceof Regex.Sequence sequence) {
      return sequence.items();
    }
    if (regex instanceof Regex.Choice choice) {
      return choice.options();
    }
    return List.of(
        regex instanceof Regex.Repeat repeat ? repeat.body() : ((Regex.Ahead) regex).body());
  }
}
