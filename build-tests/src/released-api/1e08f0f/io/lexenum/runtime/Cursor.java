package io.lexenum.runtime;

public final class Cursor<K extends Enum<K>> {
  private Cursor() {}
  public int advance() { throw null; }
  public int column() { throw null; }
  public boolean consume(String p0) { throw null; }
  public void emit(K p0) { throw null; }
  public void fail(String p0) { throw null; }
  public <T> T get(Slot<T> p0) { throw null; }
  public String group(String p0) { throw null; }
  public void keep(int p0) { throw null; }
  public int line() { throw null; }
  public boolean lookingAt(String p0) { throw null; }
  public Enum<?> mode() { throw null; }
  public int peek() { throw null; }
  public int peek(int p0) { throw null; }
  public void popMode() { throw null; }
  public void pushMode(Enum<?> p0) { throw null; }
  public <T> void set(Slot<T> p0, T p1) { throw null; }
  public void skip() { throw null; }
  public void switchMode(Enum<?> p0) { throw null; }
  public String text() { throw null; }
}
