package io.lexenum.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line. */
@Command(
    name = "benchmarks/run [--no-build]",
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    description = {
      "Times Lexenum beside its peers. The first argument may choose the subject:",
      "  grammars   Any JFlex or ANTLR grammar, imported. See benchmarks/run grammars --help.",
      "  patterns   Hard patterns beside easy twins, and named groups. The options are JMH's.",
      "  lucene     The Lucene example beside StandardTokenizer. The options are JMH's. The texts",
      "             are Debian's fortunes and fortunes-ru, or those of -p folder=a,b.",
      "Otherwise it times our own token sets, and writes results.json, results.md and charts:"
    })
final class Options {
  /** The module's build directory. */
  static final Path TARGET = Path.of(System.getProperty("benchmarks.target", "target"));

  @Option(
      names = "--src-zip",
      description = "A JDK's src.zip, for the workloads util and javac in place of guava.")
  @Nullable Path srcZip;

  @Option(names = "--json", description = "A folder, each of whose .json files is a workload.")
  @Nullable Path json;

  @Option(
      names = "--text",
      paramLabel = "<name=folder>",
      description = "Real prose in UTF-8, as the workloads <name> and <name>-words. Repeatable.")
  Map<String, Path> texts = new LinkedHashMap<>();

  @Option(
      names = "--scenarios",
      split = ",",
      description = "Some of ${COMPLETION-CANDIDATES}, in either case. Default: all.")
  List<Scenario> scenarios = List.of(Scenario.values());

  @Option(
      names = "--lexers",
      split = ",",
      description = "Some of ${COMPLETION-CANDIDATES}, in either case. Default: all.")
  List<Contender> lexers = List.of(Contender.values());

  @Option(
      names = "--workloads",
      split = ",",
      description =
          "Workloads, or token sets (java, json, sql, prose, words). Default: all for throughput"
              + " and for the uses on Java, and otherwise the first of each token set.")
  List<String> workloads = List.of();

  @Option(names = "--forks", description = "Processes for each speed. Default: ${DEFAULT-VALUE}.")
  int forks = 1;

  @Option(names = "--warmup", description = "The warm-up, in ms. Default: ${DEFAULT-VALUE}.")
  int warmup = 1500;

  @Option(names = "--iterations", description = "Timed iterations. Default: ${DEFAULT-VALUE}.")
  int iterations = 3;

  @Option(names = "--millis", description = "An iteration's length. Default: ${DEFAULT-VALUE}.")
  int millis = 250;

  @Mixin FreshJvm freshJvm = new FreshJvm();

  @Option(
      names = "--jvm-arg",
      description = "A flag for JMH's forks and for fresh JVMs. Shows JMH's output.")
  List<String> jvmArgs = List.of();

  @Option(names = "--profiler", description = "A JMH profiler, such as gc. Shows JMH's output.")
  List<String> profilers = List.of();

  @Option(names = "--out", description = "Where to write. Default: ${DEFAULT-VALUE}.")
  Path out = TARGET.resolve("results");

  @Option(
      names = "--draw",
      split = ",",
      description = "Measures nothing, and redraws these results.json files as one.")
  List<Path> draw = List.of();

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  void validate() {
    if (json != null && !Files.isDirectory(json)) {
      throw new IllegalArgumentException("--json: " + json + " is not a folder");
    }
    for (Path folder : texts.values()) {
      if (!Files.isDirectory(folder)) {
        throw new IllegalArgumentException("--text: " + folder + " is not a folder");
      }
    }
    if (srcZip != null && !Files.isRegularFile(srcZip)) {
      throw new IllegalArgumentException("--src-zip: " + srcZip + " is not a file");
    }
    if (forks < 1 || iterations < 1 || millis < 1 || warmup < 1) {
      throw new IllegalArgumentException(
          "--forks, --warmup, --iterations and --millis must be at least 1");
    }
    freshJvm.validate();
  }
}
