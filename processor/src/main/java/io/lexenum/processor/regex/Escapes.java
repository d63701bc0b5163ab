package io.lexenum.processor.regex;

import org.jspecify.annotations.Nullable;

/**
 * The escapes that are the same in a class and outside. Each method starts at the backslash. Under
 * {@code (?x)} Java passes over blanks even between the digits of an escape, and so does this.
 */
final class Escapes {
  private final PatternReader in;

  Escapes(PatternReader in) {
    this.in = in;
  }

  /** Reads an escape such as {@code \d} or {@code \p{L}}. At any other, stays and gives null. */
  @Nullable CodePointSet set() throws PatternException {
    int start = in.position();
    int letter = in.at(start + 1);
    if (letter == 'p' || letter == 'P') {
      in.moveTo(start + 2);
      CodePointSet members = property(start);
      return letter == 'P' ? members.complement() : members;
    }
    CodePointSet set = Classes.escaped(letter, in);
    if (set != null) {
      in.moveTo(start + 2);
    }
    return set;
  }

  private CodePointSet property(int start) throws PatternException {
    String example = "Write a property such as \"\\\\p{L}\" for letters.";
    String name;
    if (in.accept('{')) {
      in.peek();
      name = nameInBraces(start, example);
    } else {
      int letter = in.take();
      name = letter == PatternReader.END ? "" : Character.toString(letter);
    }
    if (name.isEmpty()) {
      throw in.malformed(start, "the name of the property is missing", example);
    }
    CodePointSet members =
        in.unicode().property(name, in.has(Flags.CASE_INSENSITIVE), in.has(Flags.UNICODE_CLASSES));
    if (members == null) {
      throw in.malformed(
          start,
          "there is no supported character property named " + Hints.quoted(name),
          PropertyHints.forName(name, in.at(start + 1) == 'P', in.unicode()));
    }
    return in.caseRule() == CaseRule.FOLD ? CaseRule.fold(members, in.unicode()) : members;
  }

  private String nameInBraces(int start, String example) throws PatternException {
    int from = in.position();
    for (int c = in.take(); c != '}'; c = in.take()) {
      if (c == PatternReader.END) {
        throw in.malformed(start, "the name has no closing }", "Add the }. " + example);
      }
    }
    return in.text(from, in.position() - 1);
  }

  /** Reads an escape that stands for one code point. */
  int codePoint() throws PatternException {
    int start = in.position();
    in.takeRaw();
    int c = in.takeRaw();
    return switch (c) {
      case PatternReader.END ->
          throw in.malformed(start, "the pattern ends in a backslash", Hints.verbatim('\\'));
      case 'a' -> 0x07;
      case 'e' -> 0x1b;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case '0' -> octal(start);
      case 'c' -> control(start);
      case 'x' -> hexadecimal(start);
      case 'u' -> utf16(start);
      case 'N' -> named(start);
      default -> {
        if (PatternReader.isLetter(c) || PatternReader.isDigit(c)) {
          throw unknown(start, (char) c);
        }
        yield c;
      }
    };
  }

  private PatternException unknown(int start, char c) {
    String escape = "\\" + c;
    if (PatternReader.isDigit(c) || "ABGRXZbkz".indexOf(c) >= 0) {
      String mend =
          switch (c) {
            case 'b' -> "For a backspace write \"\\\\x08\". A word boundary goes outside the [ ].";
            case 'R' -> "Write \"\\\\v\" for any one character that breaks a line.";
            default -> "Remove the backslash to match " + c + ", or move it out of the [ ].";
          };
      return in.malformed(start, escape + " cannot be used in a character class", mend);
    }
    if (c == 'E') {
      return in.malformed(
          start, "\\E has no \\Q before it", "Remove it, or start the quote with \"\\\\Q\".");
    }
    return in.malformed(
        start,
        escape + " is not an escape that Java knows",
        "Remove the backslash to match "
            + c
            + ". To match a backslash and then "
            + c
            + ", write "
            + Hints.quoted("\\" + escape)
            + ".");
  }

  private int octal(int start) throws PatternException {
    int value = digit(8);
    if (value < 0) {
      throw in.malformed(
          start,
          "\\0 needs one to three octal digits after it",
          "For the character U+0000 write \"\\\\x00\".");
    }
    for (int count = 1; count < 3 && value < 32; count++) {
      int digit = digit(8);
      if (digit < 0) {
        break;
      }
      value = 8 * value + digit;
    }
    return value;
  }

  private int control(int start) throws PatternException {
    int c = in.take();
    String mend = "Write a capital letter, as in \"\\\\cA\", or the code, as in \"\\\\x01\".";
    if (c == PatternReader.END) {
      throw in.malformed(start, "\\c needs a letter after it", mend);
    }
    if (c < '?' || c > '_') {
      in.refuse(
          start,
          "Java does not read " + Hints.shown(in.since(start)) + " as a control character",
          mend);
    }
    return c ^ 0x40;
  }

  private int hexadecimal(int start) throws PatternException {
    String mend = "Write two digits, as in \"\\\\x1b\", or any number in braces: \"\\\\x{1f600}\".";
    if (!in.accept('{')) {
      return hexDigits(start, 2, "\\x needs two hexadecimal digits after it", mend);
    }
    int value = hexDigits(start, 1, "\\x{ needs hexadecimal digits after it", mend);
    for (int digit = digit(16); digit >= 0; digit = digit(16)) {
      value = Math.min(16 * value + digit, Character.MAX_CODE_POINT + 1);
    }
    if (!in.accept('}')) {
      throw in.malformed(start, "\\x{ has no } after its digits", mend);
    }
    if (value > Character.MAX_CODE_POINT) {
      throw in.malformed(
          start, "there is no such code point", "The last one is \"\\\\x{10ffff}\".");
    }
    return value;
  }

  private int utf16(int start) throws PatternException {
    int unit = utf16Unit(start);
    int end = in.position();
    if (Character.isHighSurrogate((char) unit) && in.accept('\\') && in.accept('u')) {
      int low = utf16Unit(end);
      if (Character.isLowSurrogate((char) low)) {
        return Character.toCodePoint((char) unit, (char) low);
      }
    }
    in.moveTo(end);
    return unit;
  }

  private int utf16Unit(int start) throws PatternException {
    return hexDigits(
        start,
        4,
        "\\u needs four hexadecimal digits after it",
        "Write four digits, as in \"\\\\u00e9\", or any number as in \"\\\\x{1f600}\". To match a"
            + " backslash and then u, write \"\\\\\\\\u\".");
  }

  private int hexDigits(int start, int count, String problem, String mend) throws PatternException {
    int value = 0;
    for (int i = 0; i < count; i++) {
      int digit = digit(16);
      if (digit < 0) {
        throw in.malformed(start, problem, mend);
      }
      value = 16 * value + digit;
    }
    return value;
  }

  /** Takes an ASCII digit and gives its value, or stays in place and gives -1. */
  private int digit(int radix) {
    int start = in.position();
    int c = in.take();
    int value = c >= 0 && c < 0x80 ? Character.digit(c, radix) : -1;
    if (value < 0) {
      in.moveTo(start);
    }
    return value;
  }

  private int named(int start) throws PatternException {
    String example = "Write the full Unicode name, as in \"\\\\N{EM DASH}\".";
    if (!in.accept('{')) {
      throw in.malformed(start, "\\N needs the name of a character in braces", example);
    }
    String name = nameInBraces(start, example);
    int codePoint;
    try {
      codePoint = Character.codePointOf(name);
    } catch (IllegalArgumentException unknownName) {
      throw in.malformed(
          start,
          "this JDK knows no character named " + Hints.quoted(name),
          in.unicode() == UnicodeData.BUNDLED
              ? "Give its code, as in \"\\\\x{2014}\"."
              : example + " Or give its code, as in \"\\\\x{2014}\".");
    }
    if (in.unicode() == UnicodeData.BUNDLED) {
      in.refuse(
          start,
          "the names of characters come from the JDK, so bundledUnicode rules them out",
          "Give its code: " + Hints.quoted("\\x{" + Integer.toHexString(codePoint) + "}") + ".");
    }
    return codePoint;
  }
}
