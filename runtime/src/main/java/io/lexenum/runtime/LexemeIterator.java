package io.lexenum.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The remaining tokens of a reader, without the end of input. */
final class LexemeIterator<K extends Enum<K>> implements Iterator<Lexeme<K>> {
  private final TokenReader<K> reader;
  private final @Nullable K endOfInput;

  /**
   * Whether the current token is yet to be given. A lexeme kept here would have to be allocated.
   */
  private boolean ready;

  LexemeIterator(TokenReader<K> reader, @Nullable K endOfInput) {
    this.reader = reader;
    this.endOfInput = endOfInput;
  }

  @Override
  public boolean hasNext() {
    // A callback can give the constant of the end to a token that has text.
    ready = ready || reader.next() != endOfInput || reader.length() > 0;
    return ready;
  }

  @Override
  public Lexeme<K> next() {
    if (!ready && !hasNext()) {
      throw new NoSuchElementException();
    }
    ready = false;
    return reader.lexeme();
  }
}
