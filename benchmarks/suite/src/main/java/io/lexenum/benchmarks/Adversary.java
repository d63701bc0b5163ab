package io.lexenum.benchmarks;

import io.lexenum.benchmarks.drivers.Checksum;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.generator.TokenSet;
import io.lexenum.benchmarks.report.Results.Cell;
import io.lexenum.benchmarks.report.Results.Table;
import io.lexenum.benchmarks.workloads.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * An input on which a textbook lexer reads to the end for every token: a repeated unit, each of
 * whose first characters is one token.
 */
record Adversary(String description, String tokenSet, String unit, List<String> tokens) {
  static final List<Adversary> ALL =
      List.of(
          new Adversary("`/* ` repeated, as Java", "Java", "/* ", List.of("SLASH", "STAR")),
          new Adversary(
              "`ab` repeated, against `[ab]`, `(ab)+c` and `(ba)+d`",
              "Fallback",
              "ab",
              List.of("LETTER", "LETTER")),
          new Adversary(
              "`a` repeated, against `a` and `a(?=a*b)`", "Lookahead", "a", List.of("A")));

  private static final List<Integer> KILOBYTES = List.of(3, 30, 300, 3000);

  static List<Table> measure(Workspace workspace, List<Contender> lexers)
      throws IOException, InterruptedException {
    List<Table> tables = new ArrayList<>();
    for (Adversary adversary : ALL) {
      List<Cell> cells = new ArrayList<>();
      for (Contender lexer : lexers) {
        if (lexer.takesPartIn(Scenario.ADVERSARIAL, adversary.tokenSet)) {
          cells.addAll(adversary.measure(workspace, lexer));
        }
      }
      String title = Scenario.ADVERSARIAL.title + ": " + adversary.description;
      tables.add(new Table(Scenario.ADVERSARIAL.name(), title, "ms (blank: too slow)", cells));
    }
    return tables;
  }

  Input input(int bytes) {
    return Input.of(unit.repeat(bytes / unit.length()));
  }

  /** The right checksum, worked out directly, since the reference lexer would take hours. */
  long checksum(int bytes) {
    List<Integer> kinds = tokens.stream().map(TokenSet.load(tokenSet)::kindOf).toList();
    long sum = 0;
    for (int start = 0; start + unit.length() <= bytes; start += unit.length()) {
      for (int i = 0; i < kinds.size(); i++) {
        sum = Checksum.add(sum, kinds.get(i), start + i + 1L);
      }
    }
    return sum;
  }

  private List<Cell> measure(Workspace workspace, Contender lexer)
      throws IOException, InterruptedException {
    List<Input> inputs = KILOBYTES.stream().map(size -> input(size * 1000)).toList();
    List<Long> printed =
        Processes.probe(
            List.of(Processes.SMALL_HEAP),
            Scenario.ADVERSARIAL,
            lexer.driverClass(Scenario.ADVERSARIAL, tokenSet),
            workspace.fileOf(new Workload("adversarial", tokenSet, inputs)));
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < printed.size() / 2; i++) {
      if (printed.get(2 * i + 1) != checksum(KILOBYTES.get(i) * 1000)) {
        throw new IllegalStateException(lexer.label + " gives wrong tokens on " + description);
      }
      cells.add(Cell.of(lexer.label, KILOBYTES.get(i) + " KB", List.of(printed.get(2 * i) / 1e6)));
    }
    return cells;
  }
}
