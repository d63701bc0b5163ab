package io.lexenum.runtime;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;

public final class TextFiles {
  private TextFiles() {}
  public static Reader open(Path file) throws IOException { throw null; }
  public static Reader open(Path file, Charset charset) throws IOException { throw null; }
}
