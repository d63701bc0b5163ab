package io.lexenum.runtime;

public final class Words {
  private Words() {}
  public static long at(byte[] bytes, int pos) { throw null; }
  public static long is(long word, char c) { throw null; }
  public static long in(long word, char first, char last) { throw null; }
  public static long upTo(long word, char last) { throw null; }
  public static long inAnyCase(long word, char first, char last) { throw null; }
  public static long before(byte[] bytes, int pos, char c) { throw null; }
  public static long stops(long word, long answers) { throw null; }
  public static int first(long stops) { throw null; }
}
