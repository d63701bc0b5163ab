package io.lexenum.processor;

/** The kinds of compile error. A message starts with its tag, which the manual lists. */
enum Tag {
  SYNTAX("Syntax"),
  UNSUPPORTED("Unsupported"),
  EMPTY_MATCH("EmptyMatch"),
  CONFLICT("Conflict"),
  UNREACHABLE("Unreachable"),
  MODE("Mode"),
  CALLBACK("Callback"),
  USAGE("Usage"),
  TOO_LARGE("TooLarge"),
  INTERNAL("Internal");

  private final String label;

  Tag(String label) {
    this.label = label;
  }

  String message(String text) {
    return "[" + label + "] " + text;
  }
}
