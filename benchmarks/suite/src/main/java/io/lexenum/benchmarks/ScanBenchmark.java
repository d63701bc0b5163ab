package io.lexenum.benchmarks;

import io.lexenum.benchmarks.drivers.Driver;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.workloads.Workload;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What JMH times: one pass of each driver over its workload. {@link Timer} sets the parameters. */
@State(Scope.Thread)
public class ScanBenchmark {
  @Param("")
  public String scenario = "";

  /** Class names, joined by the path separator. */
  @Param("")
  public String drivers = "";

  /** A file for each driver, joined likewise. */
  @Param("")
  public String workloads = "";

  private Scenario chosen = Scenario.THROUGHPUT;
  private final List<Driver> loaded = new ArrayList<>();
  private final List<Input[]> inputs = new ArrayList<>();

  @Setup
  public void load() throws IOException, ReflectiveOperationException {
    chosen = Scenario.valueOf(scenario);
    for (String driver : drivers.split(File.pathSeparator, -1)) {
      loaded.add(Driver.load(driver));
    }
    for (String file : workloads.split(File.pathSeparator, -1)) {
      inputs.add(Workload.read(Path.of(file)));
    }
    // Otherwise the first collections, during the timing, would copy the inputs.
    System.gc();
  }

  @Benchmark
  public void pass(Blackhole blackhole) throws IOException {
    for (int i = 0; i < loaded.size(); i++) {
      blackhole.consume(chosen.pass(loaded.get(i), inputs.get(i), blackhole::consume));
    }
  }
}
