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
    if (UnicodeTables.set("strings", parts[0]) != null) {
      return "It is a property of strings, and a class matches one code point. Spell the sequences"
          + " out, as in \"\\\\p{Emoji}\\\\p{Emoji_Modifier}?\" for an emoji with its skin tone.";
    }
    if (parts.length > 1 && !parts[0].isEmpty()) {
      return StandardProperties.binary(parts[0], false) != null
          ? "Its value is Yes or No."
          : "Only these properties take a value: General_Category, Script, Script_Extensions,"
              + " Block, East_Asian_Width, Grapheme_Cluster_Break, Word_Break, Sentence_Break and"
              + " Line_Break.";
    }
    return respelled(name.strip(), negated, unicode);
  }

  private static String example(String table) {
    return switch (table) {
      case "gc" -> "gc=Lu";
      case "sc", "scx" -> table + "=Greek";
      case "blk" -> "blk=Arrows";
      case "wb" -> "WB=ALetter";
      case "sb" -> "SB=ATerm";
      case "ea" -> "ea=Wide";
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
        return "The nearest that Java has is "
            + Hints.quoted((negated ? "\\P{" : "\\p{") + guess + "}")
            + "."
            + (asciiOnly
                ? " That name covers only ASCII, unless the pattern starts with (?U)."
                : "")
            + (guess.equals("In" + bare) ? " That is a block: one range of code points." : "");
      }
    }
    return "Name a category as in \"\\\\p{Lu}\", a script as in \"\\\\p{IsGreek}\", a block as in"
        + " \"\\\\p{InArrows}\" or a property as in \"\\\\p{XID_Start}\".";
  }
}
