package io.lexenum.runtime;

public final class Keywords<K extends Enum<K>> {
  public Keywords(K[] constants, String... packed) {}
  public long[] hash() { throw null; }
  public K[] kinds() { throw null; }
}
