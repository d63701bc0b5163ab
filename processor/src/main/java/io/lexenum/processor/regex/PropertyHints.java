package io.lexenum.processor.regex;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What to write for a property that Java does not know, and how its meaning differs. */
final class PropertyHints {
  private PropertyHints() {}

  static String forName(String name, boolean negated) {
    String bare = name.strip();
    String loose = bare.replaceAll("^Is|[ _-]", "").toLowerCase(Locale.ROOT);
    String unstable =
        " It also differs in some twenty characters, such as U+037A, which the XID properties leave out.";
    String joiners =
        " It differs in U+200C and U+200D, which may continue an identifier since Unicode 15.1.";
    String start = "[\\p{javaUnicodeIdentifierStart}&&[^\\x{2e2f}]]";
    String part = "[\\p{javaUnicodeIdentifierPart}&&[^\\p{javaIdentifierIgnorable}\\x{2e2f}]]";
    return switch (loose) {
      case "idstart", "ids" -> nearest(start, negated);
      case "xidstart", "xids" -> nearest(start, negated) + unstable.replace(" also", "");
      case "idcontinue", "idc" -> nearest(part, negated) + joiners;
      case "xidcontinue", "xidc" -> nearest(part, negated) + joiners + unstable;
      // Java's IsHex_Digit has the digits of every script.
      case "hexdigit" ->
          nearest("[\\p{XDigit}\\uff10-\\uff19\\uff21-\\uff26\\uff41-\\uff46]", negated);
      case "asciihexdigit" -> nearest("\\p{XDigit}", negated);
      default -> respelled(bare, negated);
    };
  }

  private static String respelled(String bare, boolean negated) {
    String capitalized =
        bare.isEmpty() ? bare : Character.toUpperCase(bare.charAt(0)) + bare.substring(1);
    for (String guess : List.of(bare, capitalized, "Is" + bare, "In" + bare)) {
      CodePointSet members = UnicodeProperties.named(guess, false, false);
      if (members != null) {
        boolean asciiOnly = !Objects.equals(members, UnicodeProperties.named(guess, false, true));
        return nearest("\\p{" + guess + "}", negated)
            + (asciiOnly
                ? " That name covers only ASCII, unless the pattern starts with (?U)."
                : "")
            + (guess.equals("In" + bare) ? " That is a block: one range of code points." : "");
      }
    }
    return "Name a category as in \"\\\\p{Lu}\", a script as in \"\\\\p{IsGreek}\", a block as in"
        + " \"\\\\p{InArrows}\" or a property as in \"\\\\p{IsAlphabetic}\".";
  }

  private static String nearest(String set, boolean negated) {
    String text =
        !negated ? set : (set.startsWith("[") ? "[^" + set + "]" : "\\P" + set.substring(2));
    return "The nearest that Java has is " + Hints.quoted(text) + ".";
  }
}
