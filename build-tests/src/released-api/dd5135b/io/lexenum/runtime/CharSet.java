package io.lexenum.runtime;

public final class CharSet {
  public CharSet(String... packed) {}
  public static boolean[] ascii(String ranges) { throw null; }
  public boolean contains(int codePoint) { throw null; }
}
