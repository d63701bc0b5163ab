package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.Locale;

/** Words the errors of patterns that are past a limit. */
public final class SizeErrors {
  /** The most that a class file holds in one string, and so in an annotation. */
  private static final int MAX_BYTES = 65_535;

  private SizeErrors() {}

  static boolean fitsClassFile(String source) {
    return source.length() <= MAX_BYTES / 3 || bytesInClassFile(source) <= MAX_BYTES;
  }

  /** Modified UTF-8, in which U+0000 takes two bytes and each surrogate three. */
  private static long bytesInClassFile(String source) {
    long bytes = 0;
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      bytes += c >= 0x800 ? 3 : c >= 0x80 || c == 0 ? 2 : 1;
    }
    return bytes;
  }

  static Problem text(TokenSet tokenSet, int index) {
    PatternSpec spec = tokenSet.patterns().get(index);
    String size = String.format(Locale.ROOT, "%,d", bytesInClassFile(spec.source()));
    return new Problem(
        index,
        Tag.TOO_LARGE,
        PatternNames.of(tokenSet, index)
            + ": the pattern takes "
            + size
            + " bytes, and a class file holds at most 65,535 in one string.\n"
            + (spec.literal()
                ? "Match its beginning, and let a callback read the rest."
                : "Share its alternatives among several @Token annotations on the same constant.")
            + " This limit cannot be raised.");
  }

  public static Problem automaton(ValidPatterns patterns, TooLargeException e) {
    int maxStates = patterns.tokenSet().maxStates();
    String limit = "the limit of " + maxStates + " states";
    String text =
        switch (e.limit()) {
          case STATES ->
              " takes the lexer past "
                  + limit
                  + ".\nA loop before a counted repeat that overlaps it, as in [ab]*a[ab]{20}, doubles the states with each count. Match more loosely, and check the rest in a callback or in the parser.";
          case EXPANSION ->
              " is too long for "
                  + limit
                  + " once its counted repeats are written out.\nNested counts multiply. Write + or *, and check the length in a callback or in the parser.";
          case WORK ->
              " needs more work than "
                  + limit
                  + " allows: it can be in very many places at once.\nWrite + or * for large optional counts, and check the length in a callback or in the parser.";
        };
    // The limits on expansion and work start to grow only at the default.
    long base =
        e.limit() == TooLargeException.Limit.STATES
            ? maxStates
            : Math.max(maxStates, AutomatonStages.DEFAULT_MAX_STATES);
    String raise =
        4 * base > Integer.MAX_VALUE
            ? ""
            : "\nIf the token set is merely large, try @Lexicon(maxStates = "
                + 4 * base
                + "). That takes more time and memory, and does not keep up with large counts.";
    int pattern = e.pattern();
    String lookaheads =
        e.limit() != TooLargeException.Limit.EXPANSION
                && Syntax.looksFarAhead(patterns.parsed(pattern).regex())
            ? "\nLookaheads that are undecided at the same time multiply their states, and one in a loop starts anew in each round. Use fewer or shorter ones."
            : "";
    return patterns.problem(
        pattern,
        Tag.TOO_LARGE,
        patterns.name(pattern)
            + ": "
            + patterns.spec(pattern).written()
            + text
            + lookaheads
            + raise);
  }
}
