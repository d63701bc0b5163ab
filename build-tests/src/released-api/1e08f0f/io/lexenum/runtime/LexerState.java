package io.lexenum.runtime;

public final class LexerState {
  private LexerState() {}
  public boolean equals(Object p0) { throw null; }
  public int hashCode() { throw null; }
}
