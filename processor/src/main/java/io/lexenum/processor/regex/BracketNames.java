package io.lexenum.processor.regex;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Spots the named classes of POSIX and JFlex, which Java reads as a list of characters. */
final class BracketNames {
  private static final int LONGEST_NAME = "jletterdigit".length();

  private BracketNames() {}

  /** Warns if the reader is at the first colon of something like {@code [:alpha:]}. */
  static void checkName(PatternReader in, int open) {
    int start = in.position();
    int nameStart = in.at(start + 1) == '^' ? start + 2 : start + 1;
    int end = nameStart;
    while (end - nameStart < LONGEST_NAME && isNameChar(in.at(end))) {
      end++;
    }
    if (in.at(end) != ':') {
      return;
    }
    String name = in.text(nameStart, end++).toLowerCase(Locale.ROOT);
    boolean negatedClass = in.at(open + 1) == '^';
    boolean wholeClass = start == open + (negatedClass ? 2 : 1) && in.at(end) == ']';
    String mend = mend(name, (nameStart > start + 1) != (wholeClass && negatedClass));
    if (mend != null) {
      int from = wholeClass ? open : start;
      int to = wholeClass ? end + 1 : end;
      in.suspect(from, to, listsCharacters(in.text(from, to)), mend);
    }
  }

  /** Warns if the class that opens here, inside another, is {@code [=a=]} or {@code [.a.]}. */
  static void checkCollation(PatternReader in) {
    int open = in.position();
    int mark = in.at(open + 1);
    int member = in.at(open + 2);
    if ((mark == '=' || mark == '.')
        && in.at(open + 3) == mark
        && in.at(open + 4) == ']'
        && "\\[]".indexOf(member) < 0) {
      String text = Character.toString(member);
      in.suspect(
          open,
          open + 5,
          listsCharacters(in.text(open, open + 5)),
          inItsPlace(Character.isLetterOrDigit(member) ? text : "\\" + text)
              + (mark == '=' ? " List beside it the characters that count as the same." : ""));
    }
  }

  private static boolean isNameChar(int c) {
    return PatternReader.isLetter(c) || c == '<' || c == '>';
  }

  private static String listsCharacters(String text) {
    return "Java reads " + Hints.shown(text) + " as a list of characters, not as a name";
  }

  private static @Nullable String mend(String name, boolean negated) {
    String p = negated ? "\\P{" : "\\p{";
    return switch (name) {
      case "alnum",
          "alpha",
          "blank",
          "cntrl",
          "graph",
          "lower",
          "print",
          "punct",
          "space",
          "upper" ->
          inItsPlace(p + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "}");
      case "xdigit" -> inItsPlace(p + "XDigit}");
      case "ascii" -> inItsPlace(p + "ASCII}");
      case "word" -> inItsPlace(negated ? "\\W" : "\\w");
      case "digit" ->
          inItsPlace(p + "Digit}")
              + " For the digits of every script, as in JFlex, write "
              + Hints.quoted(p + "Nd}")
              + ".";
      case "jletter" -> inItsPlace(p + "javaJavaIdentifierStart}");
      case "jletterdigit" -> inItsPlace(p + "javaJavaIdentifierPart}");
      case "letter" -> inItsPlace(p + "L}");
      case "uppercase" -> inItsPlace(p + "IsUppercase}");
      case "lowercase" -> inItsPlace(p + "IsLowercase}");
      case "<", ">" -> "For a word boundary write \"\\\\b\", outside all brackets.";
      default -> null;
    };
  }

  private static String inItsPlace(String replacement) {
    return "Write " + Hints.quoted(replacement) + " in its place.";
  }
}
