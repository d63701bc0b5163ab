package io.lexenum.runtime;

public final class Checkpoint implements AutoCloseable {
  private Checkpoint() {}
  public void close() {}
}
