package io.lexenum.processor;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.diagnostics.EmptyCircles;
import io.lexenum.processor.diagnostics.ModeChecker;
import io.lexenum.processor.diagnostics.Problem;
import io.lexenum.processor.diagnostics.SizeErrors;
import io.lexenum.processor.diagnostics.TieErrors;
import io.lexenum.processor.diagnostics.ValidPatterns;
import io.lexenum.processor.diagnostics.Warnings;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From a token set to its automata, collecting every error and warning on the way. */
final class Pipeline {
  /** A pattern that is too large is set aside and the rest checked, but only so often. */
  private static final int MAX_ATTEMPTS = 3;

  private final TokenSet tokenSet;
  private final List<Problem> problems = new ArrayList<>();

  Pipeline(TokenSet tokenSet) {
    this.tokenSet = tokenSet;
  }

  /**
   * The automata, or null if there are none. They are fit for a lexer only if no error was found.
   */
  @Nullable AutomatonStages run() {
    problems.addAll(ModeChecker.check(tokenSet));
    ValidPatterns patterns = ValidPatterns.parse(tokenSet, problems);
    problems.addAll(Warnings.about(patterns));
    AutomatonStages automata = buildAutomata(patterns);
    if (automata != null && !automata.resolution().isSettled()) {
      problems.addAll(TieErrors.of(patterns, automata.ties(), automata.resolution()));
    }
    if (automata != null && tokenSet.allowsEmpty() && !hasErrors()) {
      problems.addAll(
          EmptyCircles.in(tokenSet, automata.ifGuardsAgree(tokenSet.effects().size()).minimal()));
    }
    return automata;
  }

  private boolean hasErrors() {
    return problems.stream().anyMatch(problem -> !problem.tag().isWarning());
  }

  private @Nullable AutomatonStages buildAutomata(ValidPatterns patterns) {
    for (int attempt = 0; attempt < MAX_ATTEMPTS && patterns.size() > 0; attempt++) {
      try {
        return AutomatonStages.of(patterns.all(), tokenSet.modes().size(), tokenSet.maxStates());
      } catch (TooLargeException e) {
        problems.add(SizeErrors.automaton(patterns, e));
        patterns.setAside(e.pattern());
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
}
