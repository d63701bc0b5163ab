package io.lexenum.benchmarks;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import io.lexenum.benchmarks.report.Chart;
import io.lexenum.benchmarks.report.Markdown;
import io.lexenum.benchmarks.report.Results;
import io.lexenum.benchmarks.report.Results.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** Runs the suite and writes its results. */
public final class Main {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private Main() {}

  public static void main(String[] args) throws Exception {
    Options options = new Options();
    CommandLine commandLine = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      commandLine.parseArgs(args);
      options.validate();
      if (options.help) {
        commandLine.usage(System.out);
        return;
      }
      if (options.draw == null) {
        measure(options, String.join(" ", args));
      } else {
        write(GSON.fromJson(Files.readString(options.draw), Results.class), options.out);
      }
      System.out.print(Files.readString(options.out.resolve("results.md")));
      System.err.println("\nThe results are in " + options.out);
    } catch (CommandLine.ParameterException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static void measure(Options options, String arguments) throws Exception {
    List<String> notes = new ArrayList<>();
    List<Contender> lexers = new ArrayList<>(options.lexers);
    if (options.json == null) {
      notes.add("The JSON files were skipped: pass their folder as --json.");
    }
    if (!(Processes.isInstalled("re2c") && Processes.isInstalled("gcc"))
        && lexers.remove(Contender.RE2C)) {
      notes.add("The C scanner was skipped: it needs re2c and gcc on the PATH.");
    }
    notes.forEach(System.err::println);
    Catalog catalog = new Catalog(options);
    String jdk = System.getProperty("java.vm.name") + " " + Runtime.version();
    try (Workspace workspace = new Workspace()) {
      Suite suite = new Suite(options, lexers, catalog, workspace);
      System.err.println("Checking that all lexers give the same tokens");
      for (Scenario scenario : options.scenarios) {
        suite.check(scenario);
      }
      List<Table> tables = new ArrayList<>();
      for (Scenario scenario : options.scenarios) {
        System.err.println(scenario.title);
        suite.measure(scenario).stream().filter(t -> !t.cells().isEmpty()).forEach(tables::add);
        // Written each time, so that a later failure loses nothing.
        write(new Results(jdk, cpu(), arguments, catalog.headline(), notes, tables), options.out);
      }
    }
  }

  private static void write(Results results, Path out) throws IOException {
    Files.createDirectories(out);
    Files.writeString(out.resolve("results.json"), GSON.toJson(results) + "\n");
    List<String> baselines = List.of(Contender.JFLEX.label, Contender.RE2C.label);
    Files.writeString(out.resolve("results.md"), Markdown.of(results, baselines));
    Path chart = out.resolve("results.svg");
    Files.deleteIfExists(chart);
    for (Table table : results.tables()) {
      if (table.scenario().equals(Scenario.THROUGHPUT.name())) {
        Files.writeString(chart, Chart.of(results, table, Contender.JFLEX.label));
      }
    }
  }

  private static String cpu() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    String model =
        lines.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return model + ", " + Runtime.getRuntime().availableProcessors() + " cores";
  }
}
