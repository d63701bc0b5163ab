package io.lexenum.runtime;

public final class LexException extends RuntimeException {
  private LexException() {}
  public String reason() { throw null; }
  public long offset() { throw null; }
  public int line() { throw null; }
  public int column() { throw null; }
  public Enum<?> unfinished() { throw null; }
  public long breakOffset() { throw null; }
}
