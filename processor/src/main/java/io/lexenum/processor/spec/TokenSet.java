package io.lexenum.processor.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Everything that an enum says about its lexer.
 *
 * @param constants the names of all constants, by ordinal
 * @param unmatched the ordinal of the {@code @Unmatched} constant, or -1
 * @param endOfInput the ordinal of the {@code @EndOfInput} constant, or -1
 * @param declaredModes the modes that code may enter
 * @param fragments their patterns by name, in the order of the source
 */
public record TokenSet(
    LexerName name,
    List<String> constants,
    List<PatternSpec> patterns,
    int unmatched,
    boolean unmatchedRuns,
    int endOfInput,
    boolean keepByteOrderMark,
    int maxStates,
    List<String> declaredModes,
    List<ModeSpec> modeSpecs,
    Map<String, String> fragments) {
  public static final String DEFAULT_MODE = "DEFAULT";

  public TokenSet withPatterns(List<PatternSpec> others) {
    return new TokenSet(
        name,
        constants,
        others,
        unmatched,
        unmatchedRuns,
        endOfInput,
        keepByteOrderMark,
        maxStates,
        declaredModes,
        modeSpecs,
        fragments);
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

  /** The different effects, in order of first use. Automata name an effect by its index here. */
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
    for (ModeSpec mode : modeSpecs) {
      if (!mode.includes().isEmpty()) {
        others.add(mode.name());
      }
    }
    others.remove(DEFAULT_MODE);
    List<String> modes = new ArrayList<>(others);
    modes.add(0, DEFAULT_MODE);
    return modes;
  }

  /** The modes whose patterns are active in a mode, each with the number of inclusions between. */
  public Map<String, Integer> includedIn(String mode) {
    Map<String, Integer> distances = new LinkedHashMap<>(Map.of(mode, 0));
    for (List<String> open = new ArrayList<>(List.of(mode)); !open.isEmpty(); ) {
      String nearest = open.remove(0);
      int distance = distances.getOrDefault(nearest, 0) + 1;
      for (ModeSpec spec : modeSpecs) {
        for (String included : spec.name().equals(nearest) ? spec.includes() : List.<String>of()) {
          if (distances.putIfAbsent(included, distance) == null) {
            open.add(included);
          }
        }
      }
    }
    return distances;
  }

  public boolean mustClose(String mode) {
    for (ModeSpec spec : modeSpecs) {
      if (spec.name().equals(mode) && spec.mustClose()) {
        return true;
      }
    }
    return false;
  }

  public boolean allowsEmpty() {
    for (PatternSpec pattern : patterns) {
      if (pattern.allowEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the lexer needs a mode stack. */
  public boolean usesModes() {
    for (PatternSpec pattern : patterns) {
      if (pattern.effect().changesMode()) {
        return true;
      }
    }
    return !declaredModes.isEmpty() || !modeSpecs.isEmpty() || modes().size() > 1;
  }
}
