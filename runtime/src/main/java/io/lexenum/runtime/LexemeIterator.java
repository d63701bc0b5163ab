package io.lexenum.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The remaining tokens of a lexer, without the end of input. */
final class LexemeIterator<K extends Enum<K>> implements Iterator<Lexeme<K>> {
  private final Lexer<K> lexer;
  private @Nullable Lexeme<K> upcoming;

  LexemeIterator(Lexer<K> lexer) {
    this.lexer = lexer;
  }

  @Override
  public boolean hasNext() {
    // Only the end of input is empty.
    if (upcoming == null && lexer.next() != null && lexer.length() > 0) {
      upcoming = lexer.lexeme();
    }
    return upcoming != null;
  }

  @Override
  public Lexeme<K> next() {
    Lexeme<K> lexeme = hasNext() ? upcoming : null;
    if (lexeme == null) {
      throw new NoSuchElementException();
    }
    upcoming = null;
    return lexeme;
  }
}
