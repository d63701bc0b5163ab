package io.lexenum.migrate.antlr;

import java.util.List;

/** The source of a class, built from pieces that keep their own layout. */
final class ClassText {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();

  /** Adds lines at a depth. Their margins stay as they are to each other. */
  void add(int depth, String lines) {
    for (String line : withoutMargin(lines).split("\n", -1)) {
      text.append(line.isBlank() ? "" : "  ".repeat(depth) + line).append('\n');
    }
  }

  /** Adds a member of the class after a free line. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  void member(String template, Object... arguments) {
    gap();
    add(1, template.formatted(arguments));
  }

  void gap() {
    String end = text.substring(Math.max(0, text.length() - 2));
    if (!end.isEmpty() && !end.equals("\n\n") && !end.equals("{\n")) {
      text.append('\n');
    }
  }

  /** Adds items with commas between them, as many on a line as fit. */
  void list(int depth, List<String> items, String end) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      String item = items.get(i) + (i + 1 < items.size() ? "," : end);
      if (!line.isEmpty() && 2 * depth + line.length() + 1 + item.length() > WIDTH) {
        add(depth, line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(item);
    }
    if (!line.isEmpty()) {
      add(depth, line.toString());
    }
  }

  /** Code that starts on the line of its opening brace has no margin there to go by. */
  private static String withoutMargin(String lines) {
    String trimmed = lines.stripTrailing();
    int firstBreak = trimmed.indexOf('\n');
    if (firstBreak < 0) {
      return trimmed.strip();
    }
    return trimmed.substring(0, firstBreak).isBlank()
        ? trimmed.stripIndent().replaceFirst("^\n+", "")
        : trimmed.stripLeading();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
