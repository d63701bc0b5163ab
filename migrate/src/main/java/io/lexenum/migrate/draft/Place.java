package io.lexenum.migrate.draft;

import java.nio.file.Path;

/** A line of a grammar, from 1. Line 0 stands for the whole file. */
public record Place(Path file, int line) {
  /** As it is written in the enum, which should not depend on where the command ran. */
  public String inShort() {
    return file.getFileName() + (line > 0 ? ":" + line : "");
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "");
  }
}
