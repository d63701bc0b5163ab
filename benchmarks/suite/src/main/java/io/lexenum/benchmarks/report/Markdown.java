package io.lexenum.benchmarks.report;

import io.lexenum.benchmarks.report.Results.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The results as tables. */
public final class Markdown {
  private final StringBuilder out = new StringBuilder();

  private Markdown() {}

  /** Each table of speeds is followed by its ratios to those baselines that it holds. */
  public static String of(Results results, List<String> baselines) {
    Markdown markdown = new Markdown();
    markdown.out.append(
        "# Benchmark results\n\n- JDK: %s\n- CPU: %s\n- Options: `%s`\n"
            .formatted(results.jdk(), results.cpu(), results.options()));
    results.notes().forEach(note -> markdown.out.append("- ").append(note).append('\n'));
    for (Table table : results.tables()) {
      markdown.values(table);
      for (String baseline : baselines) {
        if (table.unit().equals(Table.SPEED) && table.rows().contains(baseline)) {
          markdown.ratios(table, baseline, results.headline());
        }
      }
    }
    return markdown.out.toString();
  }

  private void values(Table table) {
    out.append("\n## ").append(table.title()).append('\n');
    header(table.unit(), table.columns());
    for (String row : table.rows()) {
      row(row, table.columns().stream().map(c -> number(table.value(row, c))).toList());
    }
    for (String peer : table.peers()) {
      row("Times as fast as " + peer, table.speedUps(peer).stream().map(Markdown::times).toList());
    }
  }

  private void ratios(Table table, String baseline, List<String> headline) {
    boolean withMean = headline.size() > 1 && table.columns().containsAll(headline);
    List<String> columns = new ArrayList<>(table.columns());
    if (withMean) {
      columns.add("geometric mean, Java and JSON");
    }
    header("Times " + baseline, columns);
    for (String row : table.rows()) {
      List<Optional<Double>> ratios = new ArrayList<>();
      table.columns().forEach(column -> ratios.add(table.ratio(row, baseline, column)));
      if (withMean) {
        ratios.add(table.meanRatio(row, baseline, headline));
      }
      if (!row.equals(baseline)) {
        row(row, ratios.stream().map(ratio -> ratio.map(r -> fixed(r, 2)).orElse("")).toList());
      }
    }
  }

  private void header(String corner, List<String> columns) {
    out.append('\n');
    row(corner, columns);
    row("---", Collections.nCopies(columns.size(), "---:"));
  }

  private void row(String label, List<String> cells) {
    out.append("| ").append(label).append(" | ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String number(Optional<Double> value) {
    return value
        .map(v -> fixed(v, v >= 100 || v == 0 ? 0 : v >= 10 ? 1 : v >= 1 ? 2 : 3))
        .orElse("");
  }

  /** Such a ratio moves too much from run to run for a third digit. */
  static String times(double ratio) {
    return fixed(ratio, ratio < 0.995 ? 2 : ratio < 9.95 ? 1 : 0);
  }

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }
}
