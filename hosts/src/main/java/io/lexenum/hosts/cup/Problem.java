package io.lexenum.hosts.cup;

import java.util.List;

/** A mistake in the input. Lines and columns count from 1, and columns count code points. */
record Problem(int line, int column, String reason) {
  /** The place and the reason, and below them the line with a caret under the place. */
  String describe(List<String> lines) {
    String text = line <= lines.size() ? lines.get(line - 1) : "";
    String before = text.substring(0, text.offsetByCodePoints(0, column - 1));
    // Tabs are kept, so the caret is in the right place however wide they are shown.
    String caret = before.replaceAll("[^\t]", " ") + "^";
    return "line " + line + ", column " + column + ": " + reason + "\n  " + text + "\n  " + caret;
  }
}
