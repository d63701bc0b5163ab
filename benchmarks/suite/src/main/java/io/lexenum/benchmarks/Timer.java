package io.lexenum.benchmarks;

import io.lexenum.benchmarks.workloads.Workload;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures steady speed: under JMH, or with the same iterations in the C scanner's own process. */
record Timer(Options options, Workspace workspace) {
  /** The MB/s of each timed iteration of one process, where one pass scans all the workloads. */
  List<Double> speeds(Scenario scenario, Contender lexer, List<Workload> workloads)
      throws IOException, InterruptedException, RunnerException {
    double megabytes = workloads.stream().mapToLong(Workload::bytes).sum() / 1e6;
    List<Double> passesPerSecond =
        lexer == Contender.RE2C ? inC(workloads.get(0)) : inJmh(scenario, lexer, workloads);
    return passesPerSecond.stream().map(passes -> passes * megabytes).toList();
  }

  long nativeChecksum(Workload workload) throws IOException, InterruptedException {
    return Long.parseLong(runNative(workload, 0).get(0));
  }

  private List<Double> inC(Workload workload) throws IOException, InterruptedException {
    // The lines passed over are the checksum and a warm-up. There is no compiler to wait for.
    return runNative(workload, 1 + options.iterations).stream()
        .skip(2)
        .map(Double::valueOf)
        .toList();
  }

  private List<String> runNative(Workload workload, int iterations)
      throws IOException, InterruptedException {
    return Processes.run(
        workspace.nativeScanner(workload.tokenSet()),
        workspace.fileOf(workload),
        iterations,
        options.millis);
  }

  private List<Double> inJmh(Scenario scenario, Contender lexer, List<Workload> workloads)
      throws IOException, RunnerException {
    List<String> drivers = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (Workload workload : workloads) {
      drivers.add(lexer.driverClass(scenario, workload.tokenSet()));
      files.add(workspace.fileOf(workload).toString());
    }
    boolean quiet = options.profilers.isEmpty() && options.jvmArgs.isEmpty();
    ChainedOptionsBuilder jmh =
        new OptionsBuilder()
            .include(ScanBenchmark.class.getName())
            .param("scenario", scenario.name())
            .param("drivers", String.join(File.pathSeparator, drivers))
            .param("workloads", String.join(File.pathSeparator, files))
            .mode(Mode.Throughput)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            // One long warm-up, since each iteration costs a slow lexer at least a whole pass.
            .warmupIterations(1)
            .warmupTime(TimeValue.milliseconds(options.warmup))
            .measurementIterations(options.iterations)
            .measurementTime(TimeValue.milliseconds(options.millis))
            .jvmArgsAppend(options.jvmArgs.toArray(new String[0]))
            .verbosity(quiet ? VerboseMode.SILENT : VerboseMode.NORMAL)
            .shouldFailOnError(true);
    options.profilers.forEach(jmh::addProfiler);
    return new Runner(jmh.build())
        .runSingle().getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .map(iteration -> iteration.getPrimaryResult().getScore())
            .toList();
  }
}
