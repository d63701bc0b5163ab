package io.lexenum.benchmarks.drivers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;

/** One file, held both as a string and as UTF-8, so that no lexer is charged for the other form. */
public final class Input {
  private final String text;
  private final byte[] bytes;

  public Input(byte[] bytes) {
    this.text = new String(bytes, UTF_8);
    this.bytes = bytes;
  }

  public static Input of(CharSequence text) {
    return new Input(text.toString().getBytes(UTF_8));
  }

  public String text() {
    return text;
  }

  public byte[] bytes() {
    return bytes;
  }

  public Reader reader() {
    return new StringReader(text);
  }

  /** The text by way of {@link #reader}, for a lexer that cannot stream. */
  public String readAll() throws IOException {
    StringWriter all = new StringWriter();
    reader().transferTo(all);
    return all.toString();
  }

  public InputStream stream() {
    return new ByteArrayInputStream(bytes);
  }
}
