package io.lexenum.runtime;

public final class Keywords<K extends Enum<K>> {
  public Keywords(K[] p0, String... p1) { throw null; }
  public Keywords(K[] p0, long p1, int p2, String... p3) { throw null; }
  public long[] hash() { throw null; }
  public K[] kinds() { throw null; }
}
