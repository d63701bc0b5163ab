package io.lexenum.migrate.draft;

import java.util.ArrayList;
import java.util.List;

/** The words of a grammar's comments, as lines without their markers. */
public final class Comments {
  private Comments() {}

  /** A comment of several lines is set off from the one before. */
  public static void append(List<String> lines, String comment) {
    if (!lines.isEmpty() && comment.contains("\n")) {
      lines.add("");
    }
    lines.addAll(linesOf(comment));
  }

  public static List<String> linesOf(String comment) {
    if (comment.startsWith("//")) {
      return List.of(comment.replaceFirst("^// ?", "").stripTrailing());
    }
    String inner = comment.replaceFirst("^/\\*+(?!/)|^/\\*", "").replaceFirst("\\*+/$|/$", "");
    return trimmed(inner.replaceAll("\n[ \t]*\\*(?: |$|(?=\n))", "\n"));
  }

  /** Lines without the margin that they share, and without blank ones at either end. */
  public static List<String> trimmed(String text) {
    List<String> lines = new ArrayList<>(text.lines().limit(1).map(String::strip).toList());
    String rest = text.substring(text.indexOf('\n') + 1).stripTrailing();
    if (text.contains("\n")) {
      lines.addAll(rest.replace("\t", "  ").stripIndent().lines().toList());
    }
    return lines.stream().dropWhile(String::isEmpty).toList();
  }
}
