package io.lexenum.benchmarks;

import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.workloads.Workload;
import io.lexenum.benchmarks.workloads.Workloads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The workloads that the options choose. */
final class Catalog {
  private static final int SYNTHETIC_FILES = 60;
  private static final int SHORT_INPUTS = 1_000_000;

  private final List<String> wanted;
  private final List<Workload> files = new ArrayList<>();
  private final List<Workload> shortInputs = new ArrayList<>();

  Catalog(Options options) throws IOException {
    wanted = options.workloads;
    if (options.srcZip == null) {
      files.add(Workloads.java("guava", Options.TARGET.resolve("guava-sources.jar"), ""));
    } else {
      files.add(Workloads.java("util", options.srcZip, "java.base/java/util/"));
      files.add(Workloads.java("javac", options.srcZip, "jdk.compiler/com/sun/tools/javac/"));
    }
    if (options.json != null) {
      files.addAll(Workloads.json(options.json));
    }
    files.add(Workloads.sql(SYNTHETIC_FILES));
    files.add(Workloads.prose(SYNTHETIC_FILES));
    for (Map.Entry<String, Path> folder : options.texts.entrySet()) {
      List<Input> texts = Workloads.texts(folder.getValue());
      files.add(new Workload(folder.getKey(), "Prose", texts));
      files.add(new Workload(folder.getKey() + "-words", "Words", texts));
    }
    if (options.scenarios.contains(Scenario.SHORT)) {
      shortInputs.add(Workloads.shortJson(SHORT_INPUTS));
      shortInputs.add(Workloads.shortSql(SHORT_INPUTS));
    }
    List<Workload> all = new ArrayList<>(files);
    all.addAll(shortInputs);
    for (String name : wanted) {
      if (all.stream().noneMatch(workload -> isCalled(workload, name))) {
        throw new IllegalArgumentException(
            "No workload is called %s. These options give %s."
                .formatted(name, all.stream().map(Workload::name).toList()));
      }
    }
  }

  List<Workload> of(Scenario scenario) {
    if (scenario == Scenario.LINES) {
      return chosenFor(scenario).stream()
          .filter(workload -> workload.tokenSet().equals("Java"))
          .map(Workloads::linesOfCode)
          .toList();
    }
    return chosenFor(scenario);
  }

  private List<Workload> chosenFor(Scenario scenario) {
    List<Workload> all = scenario == Scenario.SHORT ? shortInputs : files;
    if (!wanted.isEmpty()) {
      return all.stream().filter(w -> wanted.stream().anyMatch(n -> isCalled(w, n))).toList();
    }
    Set<String> seen = new HashSet<>();
    boolean takesAll = scenario == Scenario.THROUGHPUT || scenario.isBesideJflexAlone();
    if (scenario == Scenario.COLD) {
      seen.addAll(List.of("Prose", "Words"));
    }
    return all.stream().filter(workload -> takesAll || seen.add(workload.tokenSet())).toList();
  }

  /** The names of the chosen Java and JSON workloads. */
  List<String> headline() {
    return of(Scenario.THROUGHPUT).stream()
        .filter(workload -> List.of("Java", "Json").contains(workload.tokenSet()))
        .map(Workload::name)
        .toList();
  }

  private static boolean isCalled(Workload workload, String name) {
    return name.equalsIgnoreCase(workload.name()) || name.equalsIgnoreCase(workload.tokenSet());
  }
}
