package io.lexenum.runtime;

public final class CharSet {
  public CharSet(String... p0) { throw null; }
  public static boolean[] ascii(String p0) { throw null; }
  public boolean contains(int p0) { throw null; }
}
