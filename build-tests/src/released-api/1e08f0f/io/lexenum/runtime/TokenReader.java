package io.lexenum.runtime;

public interface TokenReader<K extends Enum<K>> extends Iterable<Lexeme<K>> {
  public abstract boolean accept(K p0);
  public abstract Checkpoint checkpoint();
  public abstract int column();
  public abstract int copyText(char[] p0, int p1);
  public abstract int endColumn();
  public abstract int endLine();
  public abstract long end();
  public abstract LexException errorHere(String p0);
  public abstract LexException error();
  public abstract void expect(K p0);
  public abstract java.util.Iterator<Lexeme<K>> iterator();
  public abstract K kind();
  public abstract int length();
  public abstract Lexeme<K> lexeme();
  public abstract int line();
  public abstract K next();
  public abstract K peek();
  public abstract K peek(int p0);
  public abstract void restore(Checkpoint p0);
  public abstract long start();
  public abstract java.util.stream.Stream<Lexeme<K>> stream();
  public abstract boolean textEquals(CharSequence p0);
  public abstract String text();
}
