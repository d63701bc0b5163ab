package io.lexenum.processor;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.Resolution;
import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.automata.TokenPattern;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.diagnostics.AutomatonErrors;
import io.lexenum.processor.diagnostics.ModeChecker;
import io.lexenum.processor.diagnostics.PatternErrors;
import io.lexenum.processor.diagnostics.Problem;
import io.lexenum.processor.regex.ParsedPattern;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** From a token set to its automata, collecting every error on the way. */
final class Pipeline {
  /** A pattern that is too large is set aside and the rest checked, but only so often. */
  private static final int MAX_ATTEMPTS = 3;

  private final TokenSet tokenSet;
  private final List<Problem> problems = new ArrayList<>();
  private final List<TokenPattern> patterns = new ArrayList<>();

  /** For each pattern that parsed, its index in the token set. They differ only after an error. */
  private final List<Integer> specIndexes = new ArrayList<>();

  Pipeline(TokenSet tokenSet) {
    this.tokenSet = tokenSet;
  }

  /** The automata, or null if there are problems. */
  @Nullable AutomatonStages run() {
    problems.addAll(ModeChecker.check(tokenSet));
    parse();
    for (int attempt = 0; attempt < MAX_ATTEMPTS && !patterns.isEmpty(); attempt++) {
      try {
        AutomatonStages automata =
            AutomatonStages.of(patterns, tokenSet.modes().size(), tokenSet.maxStates());
        check(automata.resolution());
        return problems.isEmpty() ? automata : null;
      } catch (TooLargeException e) {
        problems.add(new AutomatonErrors(tokenSet, specIndexes).tooLarge(e));
        patterns.remove(e.pattern());
        specIndexes.remove(e.pattern());
      }
    }
    return null;
  }

  /** In the order of the source. */
  List<Problem> problems() {
    if (problems.size() > 1) {
      problems.sort(Comparator.comparingInt(Problem::pattern));
    }
    return problems;
  }

  private void parse() {
    List<String> modes = tokenSet.modes();
    Map<Effect, Integer> effects = new HashMap<>();
    for (Effect effect : tokenSet.effects()) {
      effects.put(effect, effects.size());
    }
    for (int i = 0; i < tokenSet.patterns().size(); i++) {
      PatternSpec spec = tokenSet.patterns().get(i);
      try {
        ParsedPattern parsed =
            spec.literal()
                ? Patterns.literal(spec.source(), spec.ignoreCase())
                : Patterns.regex(spec.source(), spec.ignoreCase());
        if (Syntax.canBeEmpty(parsed.regex())) {
          problems.add(new PatternErrors(tokenSet).emptyMatch(i, parsed.regex()));
          continue;
        }
        List<Integer> active = new ArrayList<>();
        for (String mode : spec.modes()) {
          active.add(modes.indexOf(mode));
        }
        patterns.add(
            new TokenPattern(
                parsed,
                spec.priority(),
                Objects.requireNonNull(effects.get(spec.effect())),
                active));
        specIndexes.add(i);
      } catch (PatternException e) {
        problems.add(new PatternErrors(tokenSet).refused(i, e));
      }
    }
  }

  private void check(Resolution resolution) {
    for (Resolution.Conflict conflict : resolution.conflicts()) {
      problems.add(new AutomatonErrors(tokenSet, specIndexes).conflict(conflict));
    }
    for (Resolution.Shadowed shadowed : resolution.unreachable()) {
      problems.add(new AutomatonErrors(tokenSet, specIndexes).unreachable(shadowed));
    }
  }
}
