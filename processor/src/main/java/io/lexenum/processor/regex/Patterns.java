package io.lexenum.processor.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
  public static ParsedPattern regex(
      String pattern, boolean ignoreCase, UnicodeData unicode, Fragments fragments)
      throws PatternException {
    return new Expansion(fragments, unicode)
        .read(pattern, Flags.atStart(ignoreCase), false)
        .pattern();
  }

  /** As {@link #regex(String, boolean, UnicodeData, Fragments)}, with no fragments. */
  public static ParsedPattern regex(String pattern, boolean ignoreCase, UnicodeData unicode)
      throws PatternException {
    return regex(pattern, ignoreCase, unicode, Fragments.NONE);
  }

  /** What is wrong in some fragments, each taken by itself under no flags. */
  public static List<PatternException> errorsIn(
      List<String> names, UnicodeData unicode, Fragments fragments) {
    Expansion expansion = new Expansion(fragments, unicode);
    List<PatternException> errors = new ArrayList<>();
    for (String name : names) {
      try {
        expansion.resolve(new Expansion.Use(name, Flags.atStart(false), false));
      } catch (PatternException e) {
        errors.add(e);
      }
    }
    return errors;
  }

  /** As {@link #regex(String, boolean, UnicodeData)}, with the Unicode of the JDK. */
  public static ParsedPattern regex(String pattern, boolean ignoreCase) throws PatternException {
    return regex(pattern, ignoreCase, UnicodeData.JDK);
  }

  /** The pattern with its named groups, or null if it has none or is malformed. */
  public static @Nullable GroupedPattern withGroups(
      String pattern, boolean ignoreCase, UnicodeData unicode, Fragments fragments) {
    // Most patterns are spared a second parse.
    if (!mayHaveGroups(pattern) && !(pattern.indexOf('&') >= 0 && fragments.mayHaveGroups())) {
      return null;
    }
    try {
      GroupedPattern grouped =
          new Expansion(fragments, unicode)
              .read(pattern, Flags.atStart(ignoreCase), true)
              .withGroups();
      return grouped.names().isEmpty() ? null : grouped;
    } catch (PatternException reportedElsewhere) {
      return null;
    }
  }

  static boolean mayHaveGroups(String pattern) {
    return pattern.indexOf('?') >= 0 && pattern.indexOf('<') >= 0 && pattern.indexOf('>') >= 0;
  }

  /** As {@link #literal(String, boolean, UnicodeData)}, with the Unicode of the JDK. */
  public static ParsedPattern literal(String text, boolean ignoreCase) {
    return literal(text, ignoreCase, UnicodeData.JDK);
  }

  /** The pattern that matches {@code text} verbatim. */
  public static ParsedPattern literal(String text, boolean ignoreCase, UnicodeData unicode) {
    CaseRule rule = ignoreCase ? CaseRule.FOLD : CaseRule.EXACT;
    List<Regex> items = new ArrayList<>(text.length());
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      items.add(new Regex.Chars(rule.single(codePoint, unicode)));
      i += Character.charCount(codePoint);
    }
    return new ParsedPattern(Trees.sequence(items), false);
  }
}
