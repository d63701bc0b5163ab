package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Resolution;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.automata.Witness;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.List;

/** Words the errors that only show once the patterns are one automaton. */
public final class AutomatonErrors {
  private static final int MAX_NAMES = 8;

  private final TokenSet tokenSet;

  /** For each pattern of the automaton, its index in the token set. */
  private final List<Integer> specIndexes;

  public AutomatonErrors(TokenSet tokenSet, List<Integer> specIndexes) {
    this.tokenSet = tokenSet;
    this.specIndexes = specIndexes;
  }

  private PatternSpec spec(int pattern) {
    return tokenSet.patterns().get(specIndexes.get(pattern));
  }

  private String name(int pattern) {
    return tokenSet.constantOf(specIndexes.get(pattern));
  }

  private String listed(int pattern) {
    return "\n  " + spec(pattern).written() + " " + name(pattern);
  }

  public Problem conflict(Resolution.Conflict conflict) {
    int first = conflict.first();
    int second = conflict.second();
    boolean sameConstant = name(first).equals(name(second));
    Witness witness = conflict.witness();
    String text =
        (sameConstant
                ? "Two patterns of " + name(first) + " with different attributes"
                : name(first) + " and " + name(second))
            + " both match "
            + JavaText.quote(witness.text(), 200)
            + (witness.before().isEmpty() ? "" : " after " + JavaText.quote(witness.before()))
            + (witness.after().isEmpty() ? "" : " before " + JavaText.quote(witness.after(), 60))
            + (tokenSet.usesModes() ? " in the mode " + tokenSet.modes().get(conflict.mode()) : "")
            + ", and nothing says which wins."
            + listed(first)
            + listed(second)
            + "\n"
            + mend(conflict);
    return new Problem(specIndexes.get(second), Tag.CONFLICT, text);
  }

  private String mend(Resolution.Conflict conflict) {
    for (int one : List.of(conflict.first(), conflict.second())) {
      int other = conflict.first() + conflict.second() - one;
      String pushed = spec(other).effect().push();
      if (spec(one).effect().pop() && !pushed.isEmpty() && !spec(one).modes().contains(pushed)) {
        return name(one)
            + " pops, so it may belong only in the mode that "
            + name(other)
            + " pushes. If so, give it modes = "
            + JavaText.quote(pushed, 60)
            + ".";
      }
    }
    String mend =
        conflict.identical()
            ? "They match exactly the same texts. Remove one, or change its pattern."
            : "Add priority = "
                + (spec(conflict.first()).priority() + 1L)
                + " to the one that should win, or change a pattern so that they do not overlap.";
    return mend + dotHint(List.of(conflict.first(), conflict.second()));
  }

  /** An unescaped dot in what looks like an operator is the likeliest cause of an overlap. */
  private String dotHint(List<Integer> patterns) {
    for (int pattern : patterns) {
      String source = spec(pattern).source();
      if (!spec(pattern).literal()
          && source.contains(".")
          && source.matches("[.:<>=!/@#%&,;~-]{1,3}")) {
        return "\nIn "
            + name(pattern)
            + " a dot matches any character. If you meant the text itself, write @Literal("
            + JavaText.quote(source)
            + ") instead.";
      }
    }
    return "";
  }

  public Problem unreachable(Resolution.Shadowed shadowed) {
    int loser = shadowed.loser();
    if (shadowed.winners().isEmpty()) {
      return new Problem(
          specIndexes.get(loser),
          Tag.UNREACHABLE,
          name(loser)
              + ": "
              + spec(loser).written()
              + " matches nothing.\nLook for a character class that is empty, or for a lookaround that contradicts the rest.");
    }
    List<Integer> shown =
        shadowed.winners().subList(0, Math.min(MAX_NAMES, shadowed.winners().size()));
    StringBuilder text =
        new StringBuilder(name(loser) + ": " + spec(loser).written() + " never wins. ");
    text.append(
        shadowed.byLength()
            ? "Wherever it matches, a longer match is found by:"
            : "All that it matches goes to:");
    long highest = Long.MIN_VALUE;
    for (int winner : shadowed.winners()) {
      highest = Math.max(highest, spec(winner).priority());
    }
    for (int winner : shown) {
      text.append(listed(winner));
      if (!shadowed.byLength()) {
        boolean byPriority = spec(winner).priority() > spec(loser).priority();
        text.append(
            byPriority
                ? ", which has priority " + spec(winner).priority()
                : ", which is more specific");
      }
    }
    if (shown.size() < shadowed.winners().size()) {
      text.append("\n  and ").append(shadowed.winners().size() - shown.size()).append(" more");
    }
    text.append(
        shadowed.byLength()
            ? "\nWhat a lookahead sees does not count as length. Narrow the other patterns, or remove this one."
            : "\nGive it priority = " + (highest + 1) + " if it should win, or else remove it.");
    return new Problem(specIndexes.get(loser), Tag.UNREACHABLE, text + dotHint(shown));
  }

  public Problem tooLarge(TooLargeException e) {
    String raise =
        " Or raise the limit with @Lexicon(maxStates = "
            + 4L * Math.max(tokenSet.maxStates(), 1)
            + "), which takes more time and memory.";
    String limit = "the limit of " + tokenSet.maxStates() + " states";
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
    return new Problem(
        specIndexes.get(e.pattern()),
        Tag.TOO_LARGE,
        name(e.pattern()) + ": " + spec(e.pattern()).written() + text + raise);
  }
}
