package io.lexenum.benchmarks;

import static java.util.stream.Collectors.joining;

import io.lexenum.benchmarks.FreshJvm.Entrant;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.report.Results.Cell;
import io.lexenum.benchmarks.report.Results.Table;
import io.lexenum.benchmarks.workloads.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
      return List.of(new BuildTimes(workspace, options.freshJvm.runs).measure());
    }
    if (scenario == Scenario.ADVERSARIAL) {
      return Adversary.measure(workspace, lexers);
    }
    if (scenario == Scenario.COLD) {
      List<Table> tables = new ArrayList<>();
      for (Workload workload : catalog.of(scenario)) {
        tables.add(onePass(workload));
      }
      return tables;
    }
    List<Cell> cells = new ArrayList<>();
    String unit = scenario == Scenario.ALLOCATION ? "bytes a token" : Table.SPEED;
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
    int rounds = scenario == Scenario.ALLOCATION ? 1 : options.forks;
    List<List<Double>> samples = new ArrayList<>();
    jobs.forEach(job -> samples.add(new ArrayList<>()));
    for (int round = 1; round <= rounds; round++) {
      System.err.printf("  Round %d of %d%n", round, rounds);
      for (int i = 0; i < jobs.size(); i++) {
        Job job = jobs.get(i);
        samples
            .get(i)
            .addAll(
                scenario == Scenario.ALLOCATION
                    ? List.of(allocation(job.lexer(), job.workloads().get(0)))
                    : timer.speeds(scenario, job.lexer(), job.workloads()));
      }
    }
    return samples;
  }

  /** Column by column, so that the two sides of a ratio are measured close in time. */
  private List<Job> jobs(Scenario scenario) {
    List<List<Workload>> columns =
        switch (scenario) {
          case BUILD, ADVERSARIAL, COLD -> List.of();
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

  private Table onePass(Workload workload) throws Exception {
    String set = workload.tokenSet();
    FreshJvm.Lexers subject =
        new FreshJvm.Lexers() {
          @Override
          public int lastTokenEnd(String text, int index) throws Exception {
            return Reference.lastTokenEnd(set, text, index);
          }

          @Override
          public List<Entrant> on(Input input) throws Exception {
            Workload whole = new Workload(workload.name(), set, List.of(input));
            List<Entrant> entrants = new ArrayList<>();
            for (Contender lexer : lexers) {
              if (lexer.takesPartIn(Scenario.COLD, set)) {
                long checksum = Reference.checksum(Scenario.COLD, lexer, whole);
                entrants.add(
                    new Entrant(lexer.label, lexer.driverClass(Scenario.COLD, set), checksum));
              }
            }
            return entrants;
          }
        };
    List<String> files = workload.inputs().stream().map(Input::text).toList();
    String language = set.equals("Java") ? set : set.toUpperCase(Locale.ROOT);
    String title = language + (set.equalsIgnoreCase(workload.name()) ? "" : ": " + workload.name());
    return options.freshJvm.measure(title, files, subject, options.jvmArgs);
  }

  private double allocation(Contender lexer, Workload workload) throws Exception {
    String driver = lexer.driverClass(Scenario.ALLOCATION, workload.tokenSet());
    long bytes =
        Processes.probe(List.of(), Scenario.ALLOCATION, driver, workspace.fileOf(workload)).get(0);
    return (double) bytes / Reference.countTokens(workload);
  }
}
