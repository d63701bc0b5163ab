package io.lexenum.runtime;

public final class Cursor<K extends Enum<K>> {
  private Cursor() {}
  public String text() { throw null; }
  public int line() { throw null; }
  public int column() { throw null; }
  public int peek() { throw null; }
  public int peek(int distance) { throw null; }
  public int advance() { throw null; }
  public boolean lookingAt(String text) { throw null; }
  public boolean consume(String text) { throw null; }
  public void emit(K kind) {}
  public void skip() {}
  public void fail(String reason) {}
  public Enum<?> mode() { throw null; }
  public void pushMode(Enum<?> mode) {}
  public void popMode() {}
  public void switchMode(Enum<?> mode) {}
  public <T> T get(Slot<T> slot) { throw null; }
  public <T> void set(Slot<T> slot, T value) {}
}
