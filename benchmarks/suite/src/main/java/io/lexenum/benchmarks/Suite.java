package io.lexenum.benchmarks;

import static java.util.stream.Collectors.joining;

import io.lexenum.benchmarks.drivers.Driver;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.report.Results.Cell;
import io.lexenum.benchmarks.report.Results.Table;
import io.lexenum.benchmarks.workloads.Workload;
import java.util.ArrayList;
import java.util.List;

/** Checks the chosen lexers on the chosen workloads, and measures them. */
final class Suite {
  /** One lexer on the workloads of one column. Only the mixed scenario has several in a column. */
  private record Job(Contender lexer, List<Workload> workloads) {}

  private final Options options;
  private final List<Contender> lexers;
  private final Catalog catalog;
  private final Workspace workspace;
  private final Timer timer;

  Suite(Options options, List<Contender> lexers, Catalog catalog, Workspace workspace) {
    this.options = options;
    this.lexers = lexers;
    this.catalog = catalog;
    this.workspace = workspace;
    this.timer = new Timer(options, workspace);
  }

  /** Fails unless every lexer gives the reference's checksum on all that it will be timed on. */
  void check(Scenario scenario) throws Exception {
    for (Job job : jobs(scenario)) {
      for (Workload workload : job.workloads()) {
        if (job.lexer() == Contender.RE2C) {
          Reference.check(scenario, job.lexer(), workload, timer.nativeChecksum(workload));
        } else {
          Reference.check(scenario, job.lexer(), workload);
        }
      }
    }
  }

  List<Table> measure(Scenario scenario) throws Exception {
    if (scenario == Scenario.BUILD) {
      return List.of(new BuildTimes(workspace, options.coldRuns).measure());
    }
    if (scenario == Scenario.ADVERSARIAL) {
      return Adversary.measure(workspace, lexers);
    }
    List<Cell> cells = new ArrayList<>();
    String unit =
        switch (scenario) {
          case COLD -> "ms";
          case ALLOCATION -> "bytes a token";
          default -> Table.SPEED;
        };
    List<Job> jobs = jobs(scenario);
    List<List<Double>> allSamples = sample(scenario, jobs);
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      List<Double> samples = allSamples.get(i);
      String column = job.workloads().stream().map(Workload::name).collect(joining(" + "));
      Cell cell = Cell.of(job.lexer().label, column, samples);
      System.err.printf("  %-14s %-16s %9.2f %s%n", column, cell.row(), cell.value(), unit);
      cells.add(cell);
    }
    return List.of(new Table(scenario.name(), scenario.title, unit, cells));
  }

  /** In rounds of one process for each job, so that a slow spell of the machine hits all alike. */
  private List<List<Double>> sample(Scenario scenario, List<Job> jobs) throws Exception {
    int rounds =
        switch (scenario) {
          case COLD -> options.coldRuns;
          case ALLOCATION -> 1;
          default -> options.forks;
        };
    List<List<Double>> samples = new ArrayList<>();
    jobs.forEach(job -> samples.add(new ArrayList<>()));
    for (int round = 1; round <= rounds; round++) {
      System.err.printf("  Round %d of %d%n", round, rounds);
      for (int i = 0; i < jobs.size(); i++) {
        Job job = jobs.get(i);
        samples
            .get(i)
            .addAll(
                switch (scenario) {
                  case COLD -> List.of(coldStart(job.lexer(), job.workloads().get(0)));
                  case ALLOCATION -> List.of(allocation(job.lexer(), job.workloads().get(0)));
                  default -> timer.speeds(scenario, job.lexer(), job.workloads());
                });
      }
    }
    return samples;
  }

  /** Column by column, so that the two sides of a ratio are measured close in time. */
  private List<Job> jobs(Scenario scenario) {
    List<List<Workload>> columns =
        switch (scenario) {
          case BUILD, ADVERSARIAL -> List.of();
          case MIXED -> List.of(catalog.of(scenario));
          default -> catalog.of(scenario).stream().map(List::of).toList();
        };
    List<Job> jobs = new ArrayList<>();
    for (List<Workload> column : columns) {
      for (Contender lexer : lexers) {
        if (!column.isEmpty()
            && column.stream().allMatch(w -> lexer.takesPartIn(scenario, w.tokenSet()))) {
          jobs.add(new Job(lexer, column));
        }
      }
    }
    return jobs;
  }

  private double coldStart(Contender lexer, Workload workload) throws Exception {
    Workload first = firstFileWithEnoughTokens(workload);
    String driver = lexer.driverClass(Scenario.COLD, first.tokenSet());
    long expected = Driver.load(driver).scanFirst(first.inputs().get(0), Probe.FIRST_TOKENS);
    List<Long> printed = Processes.probe(List.of(), Scenario.COLD, driver, workspace.fileOf(first));
    if (printed.get(1) != expected) {
      throw new IllegalStateException(lexer.label + " gives other tokens in a cold JVM");
    }
    return printed.get(0) / 1e6;
  }

  private static Workload firstFileWithEnoughTokens(Workload workload) throws Exception {
    for (Input input : workload.inputs()) {
      Workload one = new Workload(workload.name() + "-first", workload.tokenSet(), List.of(input));
      if (Reference.countTokens(one) >= Probe.FIRST_TOKENS) {
        return one;
      }
    }
    throw new IllegalArgumentException("No file of " + workload.name() + " has a thousand tokens");
  }

  private double allocation(Contender lexer, Workload workload) throws Exception {
    String driver = lexer.driverClass(Scenario.ALLOCATION, workload.tokenSet());
    long bytes =
        Processes.probe(List.of(), Scenario.ALLOCATION, driver, workspace.fileOf(workload)).get(0);
    return (double) bytes / Reference.countTokens(workload);
  }
}
