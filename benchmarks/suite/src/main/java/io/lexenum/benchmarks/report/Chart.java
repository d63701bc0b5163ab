package io.lexenum.benchmarks.report;

import static io.lexenum.benchmarks.report.Markdown.fixed;

import io.lexenum.benchmarks.report.Results.Cell;
import io.lexenum.benchmarks.report.Results.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A table of speeds as an SVG bar chart, with a panel for each workload. */
public final class Chart {
  static final int MARGIN = 24;
  static final int TOP = 84;
  static final int PANEL_WIDTH = 456;
  private static final int PANEL_HEADING = 40;
  private static final int LABEL_WIDTH = 128;
  private static final int BAR_WIDTH = 210;
  private static final int ROW_HEIGHT = 20;

  private record Bar(String label, double value, String caption) {}

  private record Panel(String title, List<Bar> bars) {}

  private Chart() {}

  public static String of(Results results, Table table, String baseline) {
    List<Panel> panels = panels(table, baseline, results.headline());
    StringBuilder body = new StringBuilder();
    int y = TOP;
    for (int i = 0; i < panels.size(); i += 2) {
      int rows = 0;
      for (int side = 0; side < 2 && i + side < panels.size(); side++) {
        body.append(draw(panels.get(i + side), MARGIN + side * PANEL_WIDTH, y));
        rows = Math.max(rows, panels.get(i + side).bars().size());
      }
      y += PANEL_HEADING + rows * ROW_HEIGHT;
    }
    String legend = "Longer is faster; × is times " + baseline + ". ";
    return frame(results, table.title() + ", in MB/s", legend, y, body);
  }

  /** A picture with a heading. Its body starts at {@link #TOP}. */
  static String frame(Results results, String title, String legend, int height, CharSequence body) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s"
             role="img" font-family="system-ui, Helvetica, Arial, sans-serif" font-size="12"
             fill="#1f2937">
        <title>%3$s</title>
        <rect width="100%%" height="100%%" rx="8" fill="#fff"/>
        <text x="%4$s" y="36" font-size="18" font-weight="700">%3$s</text>
        <text x="%4$s" y="56" fill="#6b7280">%5$s</text>
        %6$s</svg>
        """
        .formatted(
            2 * (MARGIN + PANEL_WIDTH),
            height,
            escape(title),
            MARGIN,
            escape(legend + results.jdk() + ", " + results.cpu()),
            body);
  }

  private static List<Panel> panels(Table table, String baseline, List<String> headline) {
    List<Panel> panels = new ArrayList<>();
    List<Bar> means = new ArrayList<>();
    for (String row : table.rows()) {
      table
          .meanRatio(row, baseline, headline)
          .ifPresent(mean -> means.add(new Bar(row, mean, fixed(mean, 2) + "×")));
    }
    if (headline.size() > 1 && !means.isEmpty()) {
      panels.add(new Panel("Java and JSON: geometric mean, times " + baseline, means));
    }
    for (String column : table.columns()) {
      List<Bar> bars = new ArrayList<>();
      for (Cell cell : table.cells()) {
        if (cell.column().equals(column)) {
          String ratio =
              table
                  .ratio(cell.row(), baseline, column)
                  .map(r -> " · " + fixed(r, r < 1 ? 2 : 1) + "×")
                  .orElse("");
          bars.add(new Bar(cell.row(), cell.value(), fixed(cell.value(), 0) + ratio));
        }
      }
      panels.add(new Panel(column, bars));
    }
    return panels;
  }

  private static String draw(Panel panel, int left, int top) {
    List<Bar> bars =
        panel.bars().stream().sorted(Comparator.comparingDouble(Bar::value).reversed()).toList();
    StringBuilder svg = new StringBuilder();
    svg.append(
        "<text x=\"%s\" y=\"%s\" font-size=\"13\" font-weight=\"700\">%s</text>\n"
            .formatted(left, top + 6, escape(panel.title())));
    int x = left + LABEL_WIDTH;
    int y = top + 16;
    for (Bar bar : bars) {
      long width = Math.max(1, Math.round(BAR_WIDTH * bar.value() / bars.get(0).value()));
      boolean ours = bar.label().startsWith("Lexenum");
      svg.append(
          """
          <g font-weight="%s"><text x="%s" y="%s" text-anchor="end">%s</text>
          <rect x="%s" y="%s" width="%s" height="14" rx="2" fill="%s"/>
          <text x="%s" y="%3$s">%s</text></g>
          """
              .formatted(
                  ours ? 600 : 400,
                  x - 8,
                  y + 11,
                  escape(bar.label()),
                  x,
                  y,
                  width,
                  ours ? "#2563eb" : "#b6bfcc",
                  x + width + 6,
                  bar.caption()));
      y += ROW_HEIGHT;
    }
    return svg.toString();
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
