package io.lexenum.runtime;

public final class Slot<T> {
  private Slot() {}
  public static <T> Slot<T> of(T p0) { throw null; }
}
