package io.lexenum.runtime;

public final class TextFiles {
  private TextFiles() {}
  public static java.io.Reader open(java.nio.file.Path p0, java.nio.charset.Charset p1) throws java.io.IOException { throw null; }
  public static java.io.Reader open(java.nio.file.Path p0) throws java.io.IOException { throw null; }
}
