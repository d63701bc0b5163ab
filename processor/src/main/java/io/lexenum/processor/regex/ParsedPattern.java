package io.lexenum.processor.regex;

import java.util.List;
import java.util.Set;

/**
 * A pattern that is fit for an automaton.
 *
 * @param lazy whether it has a lazy quantifier, and so offers its first match and not its longest
 * @param choices each group of alternatives as it was written, inner ones first
 * @param fragments the names of those that it uses, directly or through others
 */
public record ParsedPattern(
    Regex regex,
    boolean lazy,
    List<WrittenChoice> choices,
    List<Suspicion> suspicions,
    Set<String> fragments) {
  public ParsedPattern(Regex regex, boolean lazy) {
    this(regex, lazy, List.of(), List.of(), Set.of());
  }
}
