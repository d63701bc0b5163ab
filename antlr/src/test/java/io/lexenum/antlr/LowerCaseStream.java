package io.lexenum.antlr;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** The usual way to make a grammar ignore case: the lexer sees one case, and tokens keep theirs. */
record LowerCaseStream(CharStream original) implements CharStream {
  @Override
  public int LA(int distance) {
    int symbol = original.LA(distance);
    return symbol == EOF ? EOF : Character.toLowerCase(symbol);
  }

  @Override
  public String getText(Interval interval) {
    return original.getText(interval);
  }

  @Override
  public void consume() {
    original.consume();
  }

  @Override
  public int mark() {
    return original.mark();
  }

  @Override
  public void release(int marker) {
    original.release(marker);
  }

  @Override
  public int index() {
    return original.index();
  }

  @Override
  public void seek(int index) {
    original.seek(index);
  }

  @Override
  public int size() {
    return original.size();
  }

  @Override
  public String getSourceName() {
    return original.getSourceName();
  }
}
