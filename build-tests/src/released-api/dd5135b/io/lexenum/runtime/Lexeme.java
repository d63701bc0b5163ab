package io.lexenum.runtime;

public final class Lexeme<K extends Enum<K>> {
  private Lexeme() {}
  public K kind() { throw null; }
  public String text() { throw null; }
  public long start() { throw null; }
  public long end() { throw null; }
  public int line() { throw null; }
  public int column() { throw null; }
  public boolean equals(Object other) { throw null; }
  public int hashCode() { throw null; }
  public String toString() { throw null; }
}
