package io.lexenum.benchmarks.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Everything that one run measured, and the shape of its JSON file.
 *
 * @param headline the Java and JSON workloads, over which the geometric mean is taken
 * @param notes what was skipped, and why
 */
public record Results(
    String jdk,
    String cpu,
    String options,
    List<String> headline,
    List<String> notes,
    List<Table> tables) {

  /** One lexer on one workload. The value is the median of the samples. */
  public record Cell(String row, String column, double value, List<Double> samples) {
    public static Cell of(String row, String column, List<Double> samples) {
      List<Double> sorted = samples.stream().sorted().toList();
      double median = (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
      return new Cell(row, column, median, samples);
    }
  }

  /** The cells of one scenario, in one unit. */
  public record Table(String scenario, String title, String unit, List<Cell> cells) {
    public static final String SPEED = "MB/s";
    public static final String ONE_PASS = "ms for one pass in a fresh JVM";
    public static final String OURS = "Lexenum, String";

    /** The lexers that ours is compared with, if this is a table of single passes by size. */
    public List<String> peers() {
      return unit.equals(ONE_PASS) && rows().contains(OURS)
          ? rows().stream().filter(row -> !row.equals(OURS)).toList()
          : List.of();
    }

    /** How many times as fast as a peer ours is, in each column of such a table. */
    List<Double> speedUps(String peer) {
      return columns().stream().map(column -> ratio(peer, OURS, column).orElseThrow()).toList();
    }

    List<String> rows() {
      return cells.stream().map(Cell::row).distinct().toList();
    }

    List<String> columns() {
      return cells.stream().map(Cell::column).distinct().toList();
    }

    Optional<Double> value(String row, String column) {
      return cells.stream()
          .filter(cell -> cell.row().equals(row) && cell.column().equals(column))
          .map(Cell::value)
          .findFirst();
    }

    Optional<Double> ratio(String row, String baseline, String column) {
      return value(row, column).flatMap(a -> value(baseline, column).map(b -> a / b));
    }

    /** The geometric mean of the ratios, unless one of them is missing. */
    Optional<Double> meanRatio(String row, String baseline, List<String> columns) {
      List<Double> ratios =
          columns.stream().flatMap(c -> ratio(row, baseline, c).stream()).toList();
      OptionalDouble meanLog = ratios.stream().mapToDouble(Math::log).average();
      return meanLog.isPresent() && ratios.size() == columns.size()
          ? Optional.of(Math.exp(meanLog.getAsDouble()))
          : Optional.empty();
    }
  }
}
