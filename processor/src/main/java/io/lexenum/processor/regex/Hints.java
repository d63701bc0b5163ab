package io.lexenum.processor.regex;

/** Wording that several errors share. Whatever a user should type is shown as a Java string. */
final class Hints {
  /** What changes when a possessive quantifier or an atomic group becomes a plain one. */
  static final String GIVES_BACK =
      "The part may then give characters back to what follows it. To forbid that, write"
          + " \"[a-z]+(?![a-z(])\" for \"[a-z]++(?![(])\".";

  private Hints() {}

  /** A piece of a pattern as a Java string literal. */
  static String quoted(String pattern) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      literal.append(c == '\\' || c == '"' ? "\\" + c : printable(c));
    }
    return literal.append('"').toString();
  }

  /** A piece of a pattern on one line of ASCII. */
  static String shown(String pattern) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      text.append(printable(pattern.charAt(i)));
    }
    return text.toString();
  }

  private static String printable(char c) {
    int control = "\t\n\f\r".indexOf(c);
    if (control >= 0) {
      return "\\" + "tnfr".charAt(control);
    }
    return c >= ' ' && c <= '~'
        ? String.valueOf(c)
        : "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }

  /** How to match a character that has a meaning in patterns. */
  static String verbatim(int special) {
    String text = Character.toString(special);
    return "To match the character " + text + " itself, write " + quoted("\\" + text) + ".";
  }
}
