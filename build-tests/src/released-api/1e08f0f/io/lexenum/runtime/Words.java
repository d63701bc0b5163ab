package io.lexenum.runtime;

public final class Words {
  private Words() {}
  public static int afterRepeats(byte[] p0, int p1) { throw null; }
  public static int after(byte[] p0, int p1) { throw null; }
  public static long at(byte[] p0, int p1) { throw null; }
  public static long before(byte[] p0, int p1, char p2) { throw null; }
  public static long codes(long p0, int p1, int p2) { throw null; }
  public static int first(long p0) { throw null; }
  public static long inAnyCase(long p0, char p1, char p2) { throw null; }
  public static long in(long p0, char p1, char p2) { throw null; }
  public static long is(long p0, char p1) { throw null; }
  public static long low(long p0) { throw null; }
  public static long stops(long p0, long p1, long p2) { throw null; }
  public static long stops(long p0, long p1) { throw null; }
  public static long upTo(long p0, char p1) { throw null; }
}
