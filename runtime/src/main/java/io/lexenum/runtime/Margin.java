package io.lexenum.runtime;

/** The spaces and tabs that begin a line, gathered from however many tokens hold them. */
final class Margin {
  final StringBuilder text = new StringBuilder();

  /** Whether the line has shown nothing else yet. */
  boolean growing = true;

  /** Starts a line at the lexer's line break, whose pattern may take the indentation with it. */
  void restart(Lexer<?> lexer) {
    text.setLength(0);
    growing = true;
    if (lexer.length() > 1) {
      String token = lexer.text();
      append(token, Math.max(token.lastIndexOf('\n'), token.lastIndexOf('\r')) + 1);
    }
  }

  void extend(Lexer<?> lexer) {
    if (growing) {
      append(lexer.text(), 0);
    }
  }

  private void append(String token, int from) {
    for (int i = from; growing && i < token.length(); i++) {
      char c = token.charAt(i);
      if (c == ' ' || c == '\t') {
        text.append(c);
      } else if (c == '\f' || c == '\n' || c == '\r') {
        text.setLength(0);
      } else {
        growing = false;
      }
    }
  }

  Margin copy() {
    Margin copy = new Margin();
    copy.text.append(text);
    copy.growing = growing;
    return copy;
  }
}
