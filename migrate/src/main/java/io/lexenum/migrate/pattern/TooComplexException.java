package io.lexenum.migrate.pattern;

/** An expression cannot be worked out or written within bounds. The message says how. */
public final class TooComplexException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooComplexException(String message) {
    super(message);
  }
}
