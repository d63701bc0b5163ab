package io.lexenum.migrate.draft;

/** One change of mode. A pop names no mode. */
public record ModeChange(Kind kind, String mode) {
  /** The three ways to change it. */
  public enum Kind {
    PUSH,
    POP,
    SWITCH
  }
}
