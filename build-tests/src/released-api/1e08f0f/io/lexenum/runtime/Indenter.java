package io.lexenum.runtime;

public final class Indenter<K extends Enum<K>> implements TokenReader<K> {
  public Indenter(Lexer<K> p0, K p1, K p2, K p3) { throw null; }
  public boolean accept(K p0) { throw null; }
  public Indenter<K> brackets(K p0, K p1) { throw null; }
  public Checkpoint checkpoint() { throw null; }
  public int column() { throw null; }
  public Indenter<K> comments(K p0) { throw null; }
  public int copyText(char[] p0, int p1) { throw null; }
  public int endColumn() { throw null; }
  public int endLine() { throw null; }
  public long end() { throw null; }
  public LexException errorHere(String p0) { throw null; }
  public LexException error() { throw null; }
  public void expect(K p0) { throw null; }
  public java.util.Iterator<Lexeme<K>> iterator() { throw null; }
  public K kind() { throw null; }
  public int length() { throw null; }
  public Lexeme<K> lexeme() { throw null; }
  public int line() { throw null; }
  public K next() { throw null; }
  public K peek() { throw null; }
  public K peek(int p0) { throw null; }
  public void restore(Checkpoint p0) { throw null; }
  public long start() { throw null; }
  public java.util.stream.Stream<Lexeme<K>> stream() { throw null; }
  public boolean textEquals(CharSequence p0) { throw null; }
  public String text() { throw null; }
}
