package io.lexenum.processor.spec;

/** Writes a user's text so that it stays text, in Java source and in messages. */
public final class JavaText {
  private JavaText() {}

  /** A string literal. It is safe in a line comment too. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      literal.append(escape(codePoint, '"'));
      i += Character.charCount(codePoint);
    }
    return literal.append('"').toString();
  }

  /** A string literal of at most so many code points, and dots after it if there were more. */
  public static String quote(String text, int limit) {
    return text.codePointCount(0, text.length()) <= limit
        ? quote(text)
        : quote(text.substring(0, text.offsetByCodePoints(0, limit))) + "...";
  }

  public static String charLiteral(int c) {
    return "'" + escape(c, '\'') + "'";
  }

  /** One code point as it stands between quotes. */
  public static String escape(int codePoint, char quote) {
    int named = "\b\t\n\f\r\\".indexOf(codePoint);
    if (named >= 0 || codePoint == quote) {
      return "\\" + (named >= 0 ? "btnfr\\".charAt(named) : quote);
    }
    if (isVisible(codePoint)) {
      return Character.toString(codePoint);
    }
    StringBuilder escapes = new StringBuilder();
    for (char unit : Character.toChars(codePoint)) {
      escapes.append(unicodeEscape(unit));
    }
    return escapes.toString();
  }

  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> codePoint == ' ';
      default -> true;
    };
  }

  /** Java source with all that is not ASCII escaped, so that it reads alike in every encoding. */
  public static String toAscii(String source) {
    StringBuilder ascii = new StringBuilder();
    int copied = 0;
    char[] chars = source.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] > '~') {
        ascii.append(chars, copied, i - copied).append(unicodeEscape(chars[i]));
        copied = i + 1;
      }
    }
    return copied == 0 ? source : ascii.append(chars, copied, chars.length - copied).toString();
  }

  private static String unicodeEscape(char unit) {
    return "\\u" + Integer.toHexString(0x10000 | unit).substring(1);
  }
}
