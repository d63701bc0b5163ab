package io.lexenum.processor.diagnostics;

/**
 * The kinds of compile error, and the one warning. A message starts with its tag, which the manual
 * lists.
 */
public enum Tag {
  SYNTAX("Syntax"),
  UNSUPPORTED("Unsupported"),
  EMPTY_MATCH("EmptyMatch"),
  CONFLICT("Conflict"),
  UNREACHABLE("Unreachable"),
  MODE("Mode"),
  CALLBACK("Callback"),
  USAGE("Usage"),
  TOO_LARGE("TooLarge"),
  INTERNAL("Internal"),
  SUSPICIOUS("Suspicious");

  private final String label;

  Tag(String label) {
    this.label = label;
  }

  public boolean isWarning() {
    return this == SUSPICIOUS;
  }

  public String message(String text) {
    return "[" + label + "] " + text;
  }
}
