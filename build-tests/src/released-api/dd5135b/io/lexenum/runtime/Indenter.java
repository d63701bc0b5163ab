package io.lexenum.runtime;

import java.util.Iterator;
import java.util.stream.Stream;

public final class Indenter<K extends Enum<K>> implements Iterable<Lexeme<K>> {
  public Indenter(Lexer<K> lexer, K newline, K indent, K dedent) {}
  public Indenter<K> brackets(K open, K close) { throw null; }
  public Indenter<K> comments(K comment) { throw null; }
  public K next() { throw null; }
  public K peek() { throw null; }
  public String text() { throw null; }
  public long start() { throw null; }
  public long end() { throw null; }
  public int length() { throw null; }
  public int line() { throw null; }
  public int column() { throw null; }
  public Lexeme<K> lexeme() { throw null; }
  public LexException error() { throw null; }
  public LexException errorHere(String reason) { throw null; }
  public Iterator<Lexeme<K>> iterator() { throw null; }
  public Stream<Lexeme<K>> stream() { throw null; }
}
