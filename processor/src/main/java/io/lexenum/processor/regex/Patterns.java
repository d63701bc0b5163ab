package io.lexenum.processor.regex;

import java.util.ArrayList;
import java.util.List;

/** Turns the text of a pattern into its meaning. */
public final class Patterns {
  private Patterns() {}

  /**
   * Parses a pattern as {@code java.util.regex} does with {@code MULTILINE} on. The result may
   * match the empty string, or nothing at all.
   *
   * @throws PatternException if Java rejects the pattern, or an automaton cannot give it Java's
   *     meaning
   */
  public static ParsedPattern regex(String pattern, boolean ignoreCase) throws PatternException {
    return new Parser(new PatternReader(pattern, ignoreCase)).parse();
  }

  /** The pattern that matches {@code text} verbatim. */
  public static ParsedPattern literal(String text, boolean ignoreCase) {
    CaseRule rule = ignoreCase ? CaseRule.FOLD : CaseRule.EXACT;
    List<Regex> items = new ArrayList<>(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      items.add(new Regex.Chars(rule.single(codePoint)));
      i += Character.charCount(codePoint);
    }
    return new ParsedPattern(Trees.sequence(items), false);
  }
}
