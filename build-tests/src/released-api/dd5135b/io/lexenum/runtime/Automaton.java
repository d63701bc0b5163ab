package io.lexenum.runtime;

public final class Automaton<K extends Enum<K>> {
  public Automaton(K[] constants, Enum<?>[] modes, String[] rules, String[] table) {}
}
