package io.lexenum.processor.automata;

import io.lexenum.processor.regex.ParsedPattern;
import java.util.List;

/**
 * A pattern that competes for input.
 *
 * @param effect what a match does; patterns with the same effect never conflict
 * @param outcome what the DFA says where it wins, which may tell apart patterns of one effect
 * @param modes the modes in which it is active
 */
public record TokenPattern(
    ParsedPattern parsed, int priority, int effect, int outcome, List<Integer> modes) {
  public TokenPattern(ParsedPattern parsed, int priority, int effect, List<Integer> modes) {
    this(parsed, priority, effect, effect, modes);
  }
}
