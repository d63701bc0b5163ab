package io.lexenum.processor.spec;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Everything that an enum says about its lexer.
 *
 * @param constants the names of all constants, by ordinal
 * @param unmatched the ordinal of the {@code @Unmatched} constant, or -1
 * @param endOfInput the ordinal of the {@code @EndOfInput} constant, or -1
 * @param declaredModes the modes that code may enter
 */
public record TokenSet(
    LexerName name,
    List<String> constants,
    List<PatternSpec> patterns,
    int unmatched,
    int endOfInput,
    boolean keepByteOrderMark,
    int maxStates,
    List<String> declaredModes) {
  public static final String DEFAULT_MODE = "DEFAULT";

  public TokenSet withPatterns(List<PatternSpec> others) {
    return new TokenSet(
        name,
        constants,
        others,
        unmatched,
        endOfInput,
        keepByteOrderMark,
        maxStates,
        declaredModes);
  }

  /** How many patterns each constant has, by ordinal. */
  public int[] patternCounts() {
    int[] counts = new int[constants.size()];
    for (PatternSpec pattern : patterns) {
      counts[pattern.effect().constant()]++;
    }
    return counts;
  }

  /** The name of a pattern's constant. */
  public String constantOf(int pattern) {
    return constants.get(patterns.get(pattern).effect().constant());
  }

  /**
   * The different effects, in order of first use. AutomatonStages name an effect by its index here.
   */
  public List<Effect> effects() {
    Set<Effect> effects = new LinkedHashSet<>();
    for (PatternSpec pattern : patterns) {
      effects.add(pattern.effect());
    }
    return List.copyOf(effects);
  }

  /** The default mode, and then the other modes that have patterns, alphabetically. */
  public List<String> modes() {
    Set<String> others = new TreeSet<>();
    for (PatternSpec pattern : patterns) {
      others.addAll(pattern.modes());
    }
    others.remove(DEFAULT_MODE);
    List<String> modes = new ArrayList<>(others);
    modes.add(0, DEFAULT_MODE);
    return modes;
  }

  /** Whether the lexer needs a mode stack. */
  public boolean usesModes() {
    for (PatternSpec pattern : patterns) {
      if (pattern.effect().changesMode()) {
        return true;
      }
    }
    return !declaredModes.isEmpty() || modes().size() > 1;
  }
}
