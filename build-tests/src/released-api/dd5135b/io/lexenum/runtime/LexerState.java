package io.lexenum.runtime;

public final class LexerState {
  private LexerState() {}
  public boolean equals(Object other) { throw null; }
  public int hashCode() { throw null; }
}
