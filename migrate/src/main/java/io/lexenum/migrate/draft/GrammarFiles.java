package io.lexenum.migrate.draft;

import io.lexenum.runtime.TextFiles;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a grammar's bytes become text.
 *
 * @param encoding for files without a byte-order mark, or null for UTF-8
 * @param libraries further folders in which ANTLR's imports are looked for
 */
public record GrammarFiles(@Nullable Charset encoding, List<Path> libraries) {
  public GrammarFiles(@Nullable Charset encoding) {
    this(encoding, List.of());
  }

  /** The text, with {@code \n} at the end of each line. */
  public String read(Path file) {
    try (Reader reader = encoding == null ? TextFiles.open(file) : TextFiles.open(file, encoding)) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString().replaceFirst("^\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
    } catch (NoSuchFileException e) {
      throw new GrammarException(new Place(file, 0), "there is no such file");
    } catch (CharConversionException e) {
      throw new GrammarException(
          new Place(file, 0), e.getMessage() + " Name its encoding with --encoding.");
    } catch (IOException e) {
      throw new GrammarException(new Place(file, 0), "it cannot be read: " + e.getMessage());
    }
  }
}
