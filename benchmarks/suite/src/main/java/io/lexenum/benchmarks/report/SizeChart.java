package io.lexenum.benchmarks.report;

import io.lexenum.benchmarks.report.Results.Table;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Our speed over each peer's by the size of the input, as SVG, with a panel for each table. */
public final class SizeChart {
  private static final int PANEL_WIDTH = 2 * Chart.PANEL_WIDTH / 3;
  private static final int PANEL_HEIGHT = 236;
  private static final int PLOT_TOP = 34;
  private static final int PLOT_HEIGHT = 160;
  private static final int PLOT_LEFT = 36;
  private static final int PLOT_WIDTH = PANEL_WIDTH - PLOT_LEFT - 20;

  private final StringBuilder svg = new StringBuilder();

  // All panels share one scale. These are the powers of two at its ends.
  private final int lowest;
  private final int highest;

  private SizeChart(List<Table> tables) {
    DoubleSummaryStatistics range =
        tables.stream()
            .flatMap(table -> table.peers().stream().flatMap(it -> table.speedUps(it).stream()))
            .mapToDouble(SizeChart::log2)
            .summaryStatistics();
    // The margin is for the labels.
    lowest = (int) Math.floor(Math.min(0, range.getMin()) - 0.5);
    highest = (int) Math.ceil(Math.max(0, range.getMax()) + 0.5);
  }

  public static String of(Results results, List<Table> tables) {
    SizeChart chart = new SizeChart(tables);
    for (int i = 0; i < tables.size(); i++) {
      chart.add(
          "<g transform='translate(%s %s)'>",
          Chart.MARGIN + i % 3 * PANEL_WIDTH, Chart.TOP + i / 3 * PANEL_HEIGHT);
      chart.panel(tables.get(i));
      chart.add("</g>");
    }
    return Chart.frame(
        results,
        "One pass in a fresh JVM: Lexenum's speed as a multiple of each peer's",
        "In the shaded part Lexenum is slower. ",
        Chart.TOP + (tables.size() + 2) / 3 * PANEL_HEIGHT,
        chart.svg);
  }

  private void panel(Table table) {
    add("<text y='6' font-size='13' font-weight='700'>%s</text>", Chart.escape(table.title()));
    add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='#f3f4f6'/>",
        PLOT_LEFT, y(0), PLOT_WIDTH, y(lowest) - y(0));
    for (int power = lowest; power <= highest; power++) {
      add(
          "<path d='M%s %s h%s' stroke='%s'/>",
          PLOT_LEFT, y(power), PLOT_WIDTH, power == 0 ? "#6b7280" : "#e5e7eb");
      note(PLOT_LEFT - 4, y(power) + 4, "end", (power < 0 ? "1/" : "") + (1 << Math.abs(power)));
    }
    List<String> sizes = table.columns();
    for (int i = 0; i < sizes.size(); i++) {
      note(x(i, sizes.size()), y(lowest) + 15, "middle", sizes.get(i));
    }
    for (String peer : table.peers()) {
      line(table, peer);
    }
  }

  private void line(Table table, String peer) {
    String color = peer.equals("JFlex") ? "#2563eb" : "#c2410c";
    add("<g fill='%s' font-size='11' font-weight='600'>", color);
    add(
        "<text x='%s' y='24'>● against %s</text>",
        PLOT_LEFT + 110 * table.peers().indexOf(peer), Chart.escape(peer));
    List<Double> ratios = table.speedUps(peer);
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < ratios.size(); i++) {
      int column = i;
      double ratio = ratios.get(i);
      long x = x(i, ratios.size());
      long y = y(log2(ratio));
      boolean top = table.peers().stream().allMatch(it -> table.speedUps(it).get(column) <= ratio);
      points.append(x).append(',').append(y).append(' ');
      add("<circle cx='%s' cy='%s' r='3'/>", x, y);
      add(
          "<text x='%s' y='%s' text-anchor='middle'>%s×</text>",
          x, top ? y - 8 : y + 16, Markdown.times(ratio));
    }
    add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/></g>", points, color);
  }

  private void note(long x, long y, String anchor, String text) {
    add(
        "<text x='%s' y='%s' text-anchor='%s' font-size='10' fill='#6b7280'>%s</text>",
        x, y, anchor, text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  private void add(String format, Object... arguments) {
    svg.append(format.formatted(arguments)).append('\n');
  }

  private static long x(int column, int columns) {
    return PLOT_LEFT + Math.round(PLOT_WIDTH * (column + 0.5) / columns);
  }

  private long y(double power) {
    return PLOT_TOP + Math.round(PLOT_HEIGHT * (highest - power) / (highest - lowest));
  }

  private static double log2(double ratio) {
    return Math.log(ratio) / Math.log(2);
  }
}
