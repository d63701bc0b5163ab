package io.lexenum.processor;

import io.lexenum.processor.regex.Fragments;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.UnicodeData;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.List;

/**
 * The groups of a token are those of the pattern that won. Where a constant has one pattern, the
 * constant tells which. Where it has several, each one with groups gets an effect of its own, and
 * the automaton tells.
 */
final class GroupOwners {
  private GroupOwners() {}

  static TokenSet tellApart(TokenSet tokenSet) {
    int[] patternCounts = tokenSet.patternCounts();
    List<PatternSpec> patterns = new ArrayList<>();
    for (PatternSpec pattern : tokenSet.patterns()) {
      boolean needsOwn =
          patternCounts[pattern.effect().constant()] > 1 && hasGroups(pattern, tokenSet);
      patterns.add(
          needsOwn ? pattern.withEffect(pattern.effect().withGroupsOf(patterns.size())) : pattern);
    }
    return tokenSet.withPatterns(patterns);
  }

  private static boolean hasGroups(PatternSpec pattern, TokenSet tokenSet) {
    Fragments fragments = new Fragments(tokenSet.fragments(), tokenSet.maxStates());
    UnicodeData unicode = UnicodeData.of(pattern.bundledUnicode());
    return !pattern.literal()
        && Patterns.withGroups(pattern.source(), pattern.ignoreCase(), unicode, fragments) != null;
  }
}
