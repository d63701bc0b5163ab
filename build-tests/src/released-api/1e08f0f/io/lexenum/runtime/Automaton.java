package io.lexenum.runtime;

public final class Automaton<K extends Enum<K>> {
  public Automaton(K[] p0, Enum<?>[] p1, String[] p2, String[] p3) { throw null; }
}
