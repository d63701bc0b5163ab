package io.lexenum.hosts.cup;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.List;

/** Tells of all mistakes in a file of settings, in the order in which they stand there. */
public final class SettingsException extends Exception {
  private static final long serialVersionUID = 1;

  SettingsException(List<Problem> problems, List<String> lines) {
    super(
        problems.stream()
            .sorted(comparingInt(Problem::line).thenComparingInt(Problem::column))
            .map(problem -> problem.describe(lines))
            .collect(joining("\n")));
  }
}
