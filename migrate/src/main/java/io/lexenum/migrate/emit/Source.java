package io.lexenum.migrate.emit;

import io.lexenum.migrate.pattern.Spelled;
import io.lexenum.processor.spec.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Java source, line by line. Whatever came from the grammar stays text in it. */
final class Source {
  private static final int WIDTH = 100;

  /** A backslash that would start a Unicode escape, which the compiler reads in comments too. */
  private static final Pattern LIVE_ESCAPE = Pattern.compile("(?<!\\\\)((?:\\\\\\\\)*+)(?=\\\\u)");

  private final StringBuilder text = new StringBuilder();
  private String margin = "";

  void indent() {
    margin += "  ";
  }

  void outdent() {
    margin = margin.substring(2);
  }

  void line(String line) {
    text.append(line.isEmpty() ? "" : margin + line).append('\n');
  }

  void lines(List<String> lines) {
    lines.forEach(this::line);
  }

  /** Leaves a line free, unless one is or a block has just begun. */
  void gap() {
    String end = text.substring(Math.max(0, text.length() - 2));
    if (!end.isEmpty() && !end.equals("\n\n") && !end.equals("{\n")) {
      line("");
    }
  }

  void comment(List<String> lines) {
    for (String line :
        lines.stream().flatMap(it -> it.isEmpty() ? Stream.of(it) : it.lines()).toList()) {
      line(("// " + LIVE_ESCAPE.matcher(line).replaceAll("$1\\\\")).stripTrailing());
    }
  }

  /** A string literal that reads alike in every encoding. */
  static String quote(String text) {
    return JavaText.toAscii(JavaText.quote(text));
  }

  /** Writes a pattern as a sum of literals, on as many lines as it takes. */
  void pattern(String before, Spelled pattern, String after) {
    List<String> lines = new ArrayList<>();
    int room = WIDTH - margin.length() - "        + ".length();
    List<Spelled.Piece> line = new ArrayList<>();
    for (Spelled.Piece piece : pattern.pieces()) {
      line.add(piece);
      if (line.size() > 1 && literal(line).length() > room) {
        // After a bar is the best place to break, if there is one in the second half.
        int bar = line.subList(0, line.size() - 1).lastIndexOf(new Spelled.Piece("|", null));
        List<Spelled.Piece> full =
            line.subList(0, bar >= line.size() / 2 ? bar + 1 : line.size() - 1);
        lines.add(literal(full));
        full.clear();
      }
    }
    lines.add(literal(line));
    String whole = before + lines.get(0) + after;
    if (lines.size() == 1 && margin.length() + whole.length() <= WIDTH) {
      line(whole);
      return;
    }
    line(before.replace("value = ", "").stripTrailing());
    String value = before.endsWith("value = ") ? "value = " : "";
    for (int i = 0; i < lines.size(); i++) {
      String end = i < lines.size() - 1 ? "" : after.startsWith(", ") ? "," : after;
      line((i == 0 ? "    " + value : "        + ") + lines.get(i) + end);
    }
    if (after.startsWith(", ")) {
      line("    " + after.substring(2));
    }
  }

  private static String literal(List<Spelled.Piece> pieces) {
    return quote(new Spelled(pieces).text());
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
