package io.lexenum.benchmarks;

import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.report.Results.Cell;
import io.lexenum.benchmarks.report.Results.Table;
import io.lexenum.benchmarks.workloads.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** Times one pass over one string, in a process of its own, at several sizes. */
public final class FreshJvm {
  /** A lexer, the class of its {@code Driver}, and the checksum that it must give. */
  public record Entrant(String label, String driver, long checksum) {}

  /** The lexers of one language. */
  public interface Lexers {
    /** The end of the last token of a text that does not go past an index. */
    int lastTokenEnd(String text, int index) throws Exception;

    /** Their checksums must stand for the same tokens. */
    List<Entrant> on(Input input) throws Exception;
  }

  private record Job(Entrant lexer, String size, Path file, List<Double> samples) {}

  @Option(
      names = "--cold-runs",
      description = "Processes for each time in a fresh JVM. Default: ${DEFAULT-VALUE}.",
      showDefaultValue = Visibility.NEVER)
  int runs = 5;

  @Option(
      names = "--sizes",
      split = ",",
      description = "For a fresh JVM, in KB of 1,000 chars. Default: ${DEFAULT-VALUE}.",
      showDefaultValue = Visibility.NEVER)
  List<Integer> sizes = List.of(10, 100, 1000, 10_000, 30_000, 100_000);

  public void validate() {
    if (runs < 1 || sizes.stream().anyMatch(size -> size < 1 || size > 500_000)) {
      throw new IllegalArgumentException(
          "--cold-runs must be at least 1, and each of --sizes from 1 to 500000");
    }
  }

  /** Gives the medians, in milliseconds. The flags are for the JVMs. */
  public Table measure(String title, List<String> files, Lexers lexers, List<String> flags)
      throws Exception {
    List<Job> jobs = new ArrayList<>();
    try (Workspace workspace = new Workspace()) {
      for (int size : sizes.stream().sorted().distinct().toList()) {
        Input input = Input.of(join(files, size * 1000, lexers));
        Path file = workspace.fileOf(new Workload("" + size, "", List.of(input)));
        String label = size % 1000 == 0 ? size / 1000 + " MB" : size + " KB";
        lexers.on(input).forEach(it -> jobs.add(new Job(it, label, file, new ArrayList<>())));
      }
      // In rounds, so that a slow spell of the machine hits all alike.
      for (int round = 1; round <= runs; round++) {
        System.err.printf("  %s, round %d of %d%n", title, round, runs);
        for (Job job : jobs) {
          List<Long> printed =
              Processes.probe(flags, Scenario.COLD, job.lexer().driver(), job.file());
          if (printed.get(1) != job.lexer().checksum()) {
            throw new IllegalStateException(
                "%s gives other tokens in a fresh JVM, on %s of %s"
                    .formatted(job.lexer().label(), job.size(), title));
          }
          job.samples().add(printed.get(0) / 1e6);
        }
      }
    }
    List<Cell> cells =
        jobs.stream().map(it -> Cell.of(it.lexer().label(), it.size(), it.samples())).toList();
    return new Table(Scenario.COLD.name(), title, Table.ONE_PASS, cells);
  }

  /** The files one after another, again and again, up to the last token that fits. */
  static String join(List<String> files, int chars, Lexers lexers) throws Exception {
    StringBuilder text = new StringBuilder(chars);
    for (int i = 0; ; i++) {
      String file = files.get(i % files.size()) + "\n";
      int room = chars - text.length();
      if (file.length() > room) {
        return text.append(file, 0, lexers.lastTokenEnd(file, room)).toString();
      }
      text.append(file);
    }
  }
}
