package io.lexenum.runtime;

public final class Lexeme<K extends Enum<K>> {
  private Lexeme() {}
  public int column() { throw null; }
  public long end() { throw null; }
  public boolean equals(Object p0) { throw null; }
  public int hashCode() { throw null; }
  public K kind() { throw null; }
  public int line() { throw null; }
  public static <K extends Enum<K>> Lexeme<K> of(K p0, String p1, long p2, long p3, int p4, int p5) { throw null; }
  public long start() { throw null; }
  public String text() { throw null; }
  public String toString() { throw null; }
}
