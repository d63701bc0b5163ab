package io.lexenum.processor.automata;

import io.lexenum.processor.regex.ParsedPattern;
import java.util.Collections;
import java.util.List;

/**
 * A pattern that competes for input.
 *
 * @param effect what a match does; patterns with the same effect never conflict
 * @param outcome what the DFA says where it wins, which may tell apart patterns of one effect
 * @param guarded whether it may refuse a match at run time
 * @param modes the modes in which it is active
 * @param distances for each of those, through how many inclusions it is. Among matches of equal
 *     length only the nearest patterns compete
 */
public record TokenPattern(
    ParsedPattern parsed,
    int priority,
    int effect,
    int outcome,
    boolean guarded,
    List<Integer> modes,
    List<Integer> distances) {
  /** A pattern that is active only in its own modes. */
  public TokenPattern(ParsedPattern parsed, int priority, int effect, List<Integer> modes) {
    this(parsed, priority, effect, effect, false, modes, Collections.nCopies(modes.size(), 0));
  }

  /** The first number that no pattern has as its outcome. */
  static int outcomeCount(List<TokenPattern> patterns) {
    int count = 0;
    for (TokenPattern pattern : patterns) {
      count = Math.max(count, pattern.outcome + 1);
    }
    return count;
  }
}
