package io.lexenum.hosts.lucene;

/**
 * The rules for word boundaries in Unicode Standard Annex 29, as parts of patterns.
 *
 * <p>A rule such as "do not break between a letter and a digit" becomes a letter with a lookahead
 * for a digit. The lookaheads cost nothing at run time, since they become part of the automaton.
 */
final class WordBreak {
  // Sets of characters.
  static final String LETTER = "[\\p{WB=ALetter}\\p{WB=Hebrew_Letter}]";
  static final String HEBREW = "\\p{WB=Hebrew_Letter}";
  static final String DIGIT = "\\p{WB=Numeric}";
  static final String KATAKANA = "\\p{WB=Katakana}";
  static final String CONNECTOR = "\\p{WB=ExtendNumLet}";
  static final String PICTURE = "\\p{Extended_Pictographic}";
  static final String JOINER = "\\p{WB=ZWJ}";
  static final String FLAG_HALF = "\\p{WB=Regional_Indicator}";
  static final String IN_WORD = "[\\p{WB=MidLetter}\\p{WB=MidNumLet}\\p{WB=Single_Quote}]";
  static final String IN_NUMBER = "[\\p{WB=MidNum}\\p{WB=MidNumLet}\\p{WB=Single_Quote}]";

  /** WB4: accents and the like belong to the character before them. */
  static final String MARKS = "[\\p{WB=Extend}\\p{WB=Format}\\p{WB=ZWJ}]*";

  /** WB3c: the place between a zero-width joiner and a picture. */
  static final String JOINT = "(?<=" + JOINER + ")(?=" + PICTURE + ")";

  /** WB15 and WB16: regional indicators go in pairs. */
  static final String FLAG = FLAG_HALF + MARKS + FLAG_HALF + MARKS;

  /** WB7a: a Hebrew word may end in an apostrophe. */
  private static final String HEBREW_END = HEBREW + MARKS + "'" + MARKS;

  /** What is never split, whatever follows it. */
  private static final String UNIT = "(?:" + HEBREW_END + "|" + FLAG + "|(?s:.)" + MARKS + ")";

  // Each of these is followed by no boundary. They are named after the rules that say so.
  private static final String WB3C = UNIT + JOINT;
  private static final String WB5_8_9_10 =
      "[" + LETTER + DIGIT + "]" + MARKS + "(?=[" + LETTER + DIGIT + "])";
  private static final String WB6_7 = LETTER + MARKS + IN_WORD + MARKS + "(?=" + LETTER + ")";
  private static final String WB7B_7C = HEBREW + MARKS + "\"" + MARKS + "(?=" + HEBREW + ")";
  private static final String WB11_12 = DIGIT + MARKS + IN_NUMBER + MARKS + "(?=" + DIGIT + ")";
  private static final String WB13 = KATAKANA + MARKS + "(?=" + KATAKANA + ")";
  private static final String WB13A =
      "[" + LETTER + DIGIT + KATAKANA + CONNECTOR + "]" + MARKS + "(?=" + CONNECTOR + ")";
  private static final String WB13B = CONNECTOR + MARKS + "(?=[" + LETTER + DIGIT + KATAKANA + "])";

  /**
   * The text up to the next boundary. The rules for spaces and line breaks are left out, since no
   * word starts with those.
   */
  static final String SEGMENT =
      "(?:"
          + WB3C
          + "|"
          + WB5_8_9_10
          + "|"
          + WB6_7
          + "|"
          + WB7B_7C
          + "|"
          + WB11_12
          + "|"
          + WB13
          + "|"
          + WB13A
          + "|"
          + WB13B
          + ")*"
          + UNIT;

  private WordBreak() {}
}
