package io.lexenum.processor.automata;

import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Regex;
import java.util.ArrayList;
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

  /** The sets of the characters that every match starts with, as far as they are plain to see. */
  public static List<CodePointSet> beginning(Regex regex) {
    List<CodePointSet> sets = new ArrayList<>();
    for (Regex item : regex instanceof Regex.Sequence row ? row.items() : List.of(regex)) {
      if (item instanceof Regex.Chars chars) {
        sets.add(chars.set());
      } else if (item instanceof Regex.Repeat repeat && repeat.min() > 0) {
        sets.addAll(beginning(repeat.body()));
        break;
      } else if (!(item instanceof Regex.Behind || item instanceof Regex.Ahead)) {
        break;
      }
    }
    return sets;
  }

  /** The repeats in a tree that can take more or fewer rounds, outside any lookahead. */
  public static List<Regex.Repeat> openRepeats(Regex regex) {
    List<Regex.Repeat> repeats = new ArrayList<>();
    if (regex instanceof Regex.Repeat repeat && repeat.min() != repeat.max()) {
      repeats.add(repeat);
    }
    if (!(regex instanceof Regex.Ahead)) {
      for (Regex part : parts(regex)) {
        repeats.addAll(openRepeats(part));
      }
    }
    return repeats;
  }

  /** Whether a tree has a lookahead that can stay undecided for more than one character. */
  public static boolean looksFarAhead(Regex regex) {
    if (regex instanceof Regex.Ahead ahead) {
      return !(ahead.body() instanceof Regex.Chars);
    }
    for (Regex part : parts(regex)) {
      if (looksFarAhead(part)) {
        return true;
      }
    }
    return false;
  }

  private static List<Regex> parts(Regex regex) {
    if (regex instanceof Regex.Sequence sequence) {
      return sequence.items();
    }
    if (regex instanceof Regex.Choice choice) {
      return choice.options();
    }
    if (regex instanceof Regex.Repeat repeat) {
      return List.of(repeat.body());
    }
    return regex instanceof Regex.Ahead ahead ? List.of(ahead.body()) : List.of();
  }
}
