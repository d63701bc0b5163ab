package io.lexenum.processor.regex;

import java.util.List;
import java.util.Objects;

/** What to write for a property that is not known, and how its meaning differs. */
final class PropertyHints {
  private PropertyHints() {}

  static String forName(String name, boolean negated, UnicodeData unicode) {
    String[] parts = StandardProperties.loose(name).replaceFirst("^is", "").split("[=:]", -1);
    String table = StandardProperties.tableOf(parts[0]);
    if (table != null) {
      return "Give it a value that Unicode "
          + UnicodeTables.VERSION
          + " has, as in "
          + Hints.quoted((negated ? "\\P{" : "\\p{") + example(table) + "}")
          + ".";
    }
    return switch (parts[0]) {
      // Java's IsHex_Digit has the digits of every script.
      case "hexdigit" ->
          nearest("[\\p{XDigit}\\uff10-\\uff19\\uff21-\\uff26\\uff41-\\uff46]", negated);
      case "asciihexdigit" -> nearest("\\p{XDigit}", negated);
      default -> respelled(name.strip(), negated, unicode);
    };
  }

  private static String example(String table) {
    return switch (table) {
      case "gc" -> "gc=Lu";
      case "sc", "scx" -> table + "=Greek";
      case "blk" -> "blk=Arrows";
      case "wb" -> "WB=ALetter";
      case "gcb" -> "GCB=Extend";
      default -> "lb=Alphabetic";
    };
  }

  private static String respelled(String bare, boolean negated, UnicodeData unicode) {
    String capitalized =
        bare.isEmpty() ? bare : Character.toUpperCase(bare.charAt(0)) + bare.substring(1);
    for (String guess : List.of(bare, capitalized, "Is" + bare, "In" + bare)) {
      CodePointSet members = unicode.property(guess, false, false);
      if (members != null) {
        boolean asciiOnly = !Objects.equals(members, unicode.property(guess, false, true));
        return nearest("\\p{" + guess + "}", negated)
            + (asciiOnly
                ? " That name covers only ASCII, unless the pattern starts with (?U)."
                : "")
            + (guess.equals("In" + bare) ? " That is a block: one range of code points." : "");
      }
    }
    return "Name a category as in \"\\\\p{Lu}\", a script as in \"\\\\p{IsGreek}\", a block as in"
        + " \"\\\\p{InArrows}\" or a property as in \"\\\\p{XID_Start}\".";
  }

  private static String nearest(String set, boolean negated) {
    String text =
        !negated ? set : (set.startsWith("[") ? "[^" + set + "]" : "\\P" + set.substring(2));
    return "The nearest that Java has is " + Hints.quoted(text) + ".";
  }
}
