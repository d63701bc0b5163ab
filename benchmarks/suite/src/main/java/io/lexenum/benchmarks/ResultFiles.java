package io.lexenum.benchmarks;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import io.lexenum.benchmarks.report.Chart;
import io.lexenum.benchmarks.report.Markdown;
import io.lexenum.benchmarks.report.Results;
import io.lexenum.benchmarks.report.Results.Table;
import io.lexenum.benchmarks.report.SizeChart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes results.json and results.md, and those of results.svg and fresh-jvm.svg that apply. */
public final class ResultFiles {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private ResultFiles() {}

  /** Writes what this JVM's run has measured. */
  public static void write(
      String options, List<String> headline, List<String> notes, List<Table> tables, Path out)
      throws IOException {
    String jdk = System.getProperty("java.vm.name") + " " + Runtime.version();
    write(new Results(jdk, cpu(), options, headline, notes, tables), out);
  }

  /** Writes the tables of several runs under the heading of the first. */
  static void redraw(List<Path> files, Path out) throws IOException {
    Results all = GSON.fromJson(Files.readString(files.get(0)), Results.class);
    for (Path file : files.subList(1, files.size())) {
      Results more = GSON.fromJson(Files.readString(file), Results.class);
      if (!more.jdk().equals(all.jdk()) || !more.cpu().equals(all.cpu())) {
        throw new IllegalArgumentException(file + " is from another JDK or machine");
      }
      all.tables().addAll(more.tables());
      all.notes().add("Joined with a run of `" + more.options() + "`");
    }
    write(all, out);
  }

  private static void write(Results results, Path out) throws IOException {
    Files.createDirectories(out);
    Files.writeString(out.resolve("results.json"), GSON.toJson(results) + "\n");
    List<String> baselines = List.of(Contender.JFLEX.label, Contender.RE2C.label);
    Files.writeString(out.resolve("results.md"), Markdown.of(results, baselines));
    Path chart = out.resolve("results.svg");
    Path sizeChart = out.resolve("fresh-jvm.svg");
    Files.deleteIfExists(chart);
    Files.deleteIfExists(sizeChart);
    for (Table table : results.tables()) {
      if (table.scenario().equals(Scenario.THROUGHPUT.name())) {
        Files.writeString(chart, Chart.of(results, table, Contender.JFLEX.label));
      }
    }
    List<Table> bySize = results.tables().stream().filter(it -> !it.peers().isEmpty()).toList();
    if (!bySize.isEmpty()) {
      Files.writeString(sizeChart, SizeChart.of(results, bySize));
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
