package io.lexenum.runtime;

import io.lexenum.runtime.internal.input.DecodingReader;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Opens text files however they were saved, and never guesses.
 *
 * <p>A UTF-8, UTF-16 or UTF-32 byte-order mark decides the charset. The reader drops it, so offsets
 * are those of a file without one. Line breaks are left as they are.
 *
 * <p>Bytes that do not decode are never replaced. The reader delivers the text before them, and
 * then throws a {@link CharConversionException} that names the file, the byte offset (from 0,
 * counting the mark) and the likely cause. A lexer passes that on as an {@link
 * java.io.UncheckedIOException}.
 *
 * <p>The reader is buffered, but waits for input only while it has nothing to deliver, so it suits
 * pipes too. It is for one thread at a time.
 */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Opens a file that is UTF-8 unless it has a byte-order mark.
   *
   * <p>UTF-16 or UTF-32 without a mark can be valid UTF-8, full of U+0000. Reading a file that
   * starts like that fails as well. If it really is UTF-8, say so with {@link #open(Path,
   * Charset)}.
   *
   * @param file the file to read
   * @return a reader, which the caller closes
   * @throws IOException if the file cannot be opened
   */
  public static Reader open(Path file) throws IOException {
    return new DecodingReader(Files.newInputStream(file), file.toString(), null);
  }

  /**
   * Opens a file that is in the given charset unless it has a byte-order mark.
   *
   * @param file the file to read
   * @param charset the charset of a file without a mark
   * @return a reader, which the caller closes
   * @throws IOException if the file cannot be opened
   */
  public static Reader open(Path file, Charset charset) throws IOException {
    Objects.requireNonNull(charset, "charset");
    return new DecodingReader(Files.newInputStream(file), file.toString(), charset);
  }
}
