package io.lexenum.benchmarks.grammars;

import io.lexenum.runtime.Lexer;

/** The lexer of an imported enum. */
record LexenumContender(Lexer<?> lexer) implements Contender {
  @Override
  public void reset(String text) {
    lexer.reset(text);
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // Any number for the constant will do.
  public int next() {
    Enum<?> kind = lexer.next();
    return kind == null ? END : kind.ordinal();
  }

  @Override
  public long end() {
    return lexer.end();
  }
}
