package io.lexenum.processor.regex;

import io.lexenum.processor.regex.PatternException.Kind;
import io.lexenum.processor.regex.Regex.Repeat;

/** One of {@code * + ? {n,m}}, and its parser. */
record Quantifier(int min, int max, boolean lazy) {
  private static final int MAX_COUNT = 1000;

  static boolean startsWith(int c) {
    return c == '*' || c == '+' || c == '?' || c == '{';
  }

  /** Whether one round can follow another. */
  boolean loops() {
    return max > 1 || max == Repeat.UNBOUNDED;
  }

  /** Reads the quantifier that the reader is at. */
  static Quantifier read(PatternReader in) throws PatternException {
    int start = in.position();
    int symbol = in.takeRaw();
    long min = symbol == '+' ? 1 : 0;
    long max = symbol == '?' ? 1 : Repeat.UNBOUNDED;
    if (symbol == '{') {
      if (!PatternReader.isDigit(in.at(start + 1))) {
        throw badCount(in, start, "this { is not followed by a count");
      }
      min = number(in);
      max =
          !in.accept(',') ? min : PatternReader.isDigit(in.peek()) ? number(in) : Repeat.UNBOUNDED;
      if (!in.accept('}')) {
        throw badCount(in, start, "the count has no closing }");
      }
      checkCounts(in, start, min, max);
    }
    boolean lazy = in.accept('?');
    if (!lazy && in.accept('+')) {
      in.refuse(
          start,
          "possessive quantifiers are not supported",
          "Remove the last +: a lexer never backtracks, so it saves no time. "
              + Hints.GIVES_BACK
              + " "
              + Hints.verbatim('+'));
    }
    return new Quantifier((int) Math.min(min, MAX_COUNT), (int) Math.min(max, MAX_COUNT), lazy);
  }

  private static long number(PatternReader in) {
    long value = 0;
    while (PatternReader.isDigit(in.peek())) {
      value = Math.min(10 * value + in.take() - '0', Integer.MAX_VALUE + 1L);
    }
    return value;
  }

  private static void checkCounts(PatternReader in, int start, long min, long max)
      throws PatternException {
    long larger = Math.max(min, max);
    if (larger <= Integer.MAX_VALUE && max != Repeat.UNBOUNDED && max < min) {
      throw in.malformed(
          start,
          "the minimum count is greater than the maximum",
          "Put the smaller number first: \"{" + max + "," + min + "}\".");
    }
    if (larger > MAX_COUNT) {
      PatternException tooMany =
          in.error(
              larger > Integer.MAX_VALUE ? Kind.SYNTAX : Kind.TOO_LARGE,
              start,
              in.position(),
              "a count can be at most 1,000",
              "Write + or * instead, and check the length of the token in your own code. This"
                  + " limit cannot be raised.");
      if (tooMany.kind() == Kind.SYNTAX) {
        throw tooMany;
      }
      in.refuse(tooMany);
    }
  }

  private static PatternException badCount(PatternReader in, int start, String problem) {
    return in.malformed(
        start,
        problem,
        "A count is written \"{3}\", \"{3,}\" or \"{0,3}\", without spaces. "
            + Hints.verbatim('{'));
  }
}
