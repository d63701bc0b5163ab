package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.automata.TokenPattern;
import io.lexenum.processor.regex.ParsedPattern;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.UnicodeData;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that have no error of their own, numbered as the automata number them. After an
 * error those numbers differ from the token set's.
 */
public final class ValidPatterns {
  private final TokenSet tokenSet;
  private final List<TokenPattern> patterns = new ArrayList<>();
  private final List<Integer> specIndexes = new ArrayList<>();

  private ValidPatterns(TokenSet tokenSet) {
    this.tokenSet = tokenSet;
  }

  /** Parses each pattern, and adds to {@code problems} why it leaves any out. */
  public static ValidPatterns parse(TokenSet tokenSet, List<Problem> problems) {
    ValidPatterns valid = new ValidPatterns(tokenSet);
    List<Map<String, Integer>> included = new ArrayList<>();
    for (String mode : tokenSet.modes()) {
      included.add(tokenSet.includedIn(mode));
    }
    Map<Effect, Integer> effects = new HashMap<>();
    Map<Effect, Integer> written = new HashMap<>();
    for (Effect effect : tokenSet.effects()) {
      written.putIfAbsent(effect.asWritten(), effects.size());
      effects.put(effect, effects.size());
    }
    FragmentChecker fragments = new FragmentChecker(tokenSet, problems);
    fragments.checkLengths();
    for (int i = 0; i < tokenSet.patterns().size(); i++) {
      PatternSpec spec = tokenSet.patterns().get(i);
      ParsedPattern parsed = parse(tokenSet, i, problems, fragments);
      if (parsed != null) {
        List<Integer> active = new ArrayList<>();
        List<Integer> distances = new ArrayList<>();
        for (int mode = 0; mode < included.size(); mode++) {
          int distance = Integer.MAX_VALUE;
          for (String own : spec.modes()) {
            distance = Math.min(distance, included.get(mode).getOrDefault(own, distance));
          }
          if (distance < Integer.MAX_VALUE) {
            active.add(mode);
            distances.add(distance);
          }
        }
        int effect = Objects.requireNonNull(written.get(spec.effect().asWritten()));
        int outcome = Objects.requireNonNull(effects.get(spec.effect()));
        valid.patterns.add(
            new TokenPattern(
                parsed,
                spec.priority(),
                effect,
                outcome,
                spec.effect().isGuarded(),
                active,
                distances));
        valid.specIndexes.add(i);
      }
    }
    fragments.checkUnused(valid);
    return valid;
  }

  private static @Nullable ParsedPattern parse(
      TokenSet tokenSet, int index, List<Problem> problems, FragmentChecker fragments) {
    PatternSpec spec = tokenSet.patterns().get(index);
    if (!SizeErrors.fitsClassFile(spec.source())) {
      problems.add(SizeErrors.text(tokenSet, index));
      return null;
    }
    try {
      ParsedPattern parsed =
          spec.literal()
              ? Patterns.literal(
                  spec.source(), spec.ignoreCase(), UnicodeData.of(spec.bundledUnicode()))
              : Patterns.regex(
                  spec.source(),
                  spec.ignoreCase(),
                  UnicodeData.of(spec.bundledUnicode()),
                  FragmentChecker.fragmentsOf(tokenSet));
      if (spec.allowEmpty() || !Syntax.canBeEmpty(parsed.regex())) {
        return parsed;
      }
      problems.add(EmptyMatchErrors.of(tokenSet, index, parsed));
    } catch (PatternException e) {
      if (e.fragment() == null) {
        problems.add(PatternErrors.refused(tokenSet, index, e));
      } else {
        fragments.refused(PatternNames.of(tokenSet, index), e);
      }
    }
    return null;
  }

  public int size() {
    return patterns.size();
  }

  public List<TokenPattern> all() {
    return List.copyOf(patterns);
  }

  /** Takes a pattern out, and so renumbers those after it. */
  public void setAside(int pattern) {
    patterns.remove(pattern);
    specIndexes.remove(pattern);
  }

  TokenSet tokenSet() {
    return tokenSet;
  }

  ParsedPattern parsed(int pattern) {
    return patterns.get(pattern).parsed();
  }

  PatternSpec spec(int pattern) {
    return tokenSet.patterns().get(specIndexes.get(pattern));
  }

  String name(int pattern) {
    return PatternNames.of(tokenSet, specIndexes.get(pattern));
  }

  /** The pattern and its constant, on an indented line of their own. */
  String listed(int pattern) {
    return "\n  " + spec(pattern).written() + " " + name(pattern);
  }

  Problem problem(int pattern, Tag tag, String text) {
    return new Problem(specIndexes.get(pattern), tag, text);
  }
}
