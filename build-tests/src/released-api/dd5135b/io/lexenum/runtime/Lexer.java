package io.lexenum.runtime;

import java.io.InputStream;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

public abstract class Lexer<K extends Enum<K>> implements Iterable<Lexeme<K>> {
  protected Lexer(Automaton<K> automaton, CharSequence input) {}
  protected Lexer(Automaton<K> automaton, char[] input, int from, int to) {}
  protected Lexer(Automaton<K> automaton, Reader input) {}
  protected Lexer(Automaton<K> automaton, byte[] input, int from, int to) {}
  protected Lexer(Automaton<K> automaton, InputStream input) {}
  public final K next() { throw null; }
  public final K peek() { throw null; }
  public final String text() { throw null; }
  public final long start() { throw null; }
  public final long end() { throw null; }
  public final int length() { throw null; }
  public final int line() { throw null; }
  public final int column() { throw null; }
  public final Lexeme<K> lexeme() { throw null; }
  public final boolean isSkipped() { throw null; }
  public final LexException error() { throw null; }
  public final LexException errorHere(String reason) { throw null; }
  public final Iterator<Lexeme<K>> iterator() { throw null; }
  public final Stream<Lexeme<K>> stream() { throw null; }
  public Lexer<K> includeSkipped(boolean include) { throw null; }
  public Lexer<K> maxTokenLength(int units) { throw null; }
  public final void reset(CharSequence input) {}
  public final void reset(CharSequence input, int offset, LexerState state) {}
  public final LexerState state() { throw null; }
  public final Checkpoint checkpoint() { throw null; }
  public final void restore(Checkpoint checkpoint) {}
  public final <T> T get(Slot<T> slot) { throw null; }
  public final <T> void set(Slot<T> slot, T value) {}
  protected abstract K scan(byte[] bytes, int pos);
  protected void callback(int index, Cursor<K> cursor) {}
  protected final boolean skipping() { throw null; }
  protected final void startAt(int pos) {}
  protected final K token(int pos, K kind) { throw null; }
  protected final K fallBack(int pos, int back, K kind) { throw null; }
  protected final K match(int pos, int rule) { throw null; }
  protected final K giveUp(int pos) { throw null; }
  protected final K keyword(Keywords<K> keywords, long[] hash, K[] kinds, boolean ignoreCase, byte[] bytes, int pos, K otherwise) { throw null; }
  protected final int codePointAt(int pos) { throw null; }
  protected final int widthOf(int codePoint) { throw null; }
  protected final int skipWide(int pos) { throw null; }
  protected final int skipWide(int pos, CharSet set) { throw null; }
  protected final int context(int pos) { throw null; }
  protected final int modeIndex() { throw null; }
  protected final void enterMode(Enum<?> mode) {}
  protected final void leaveMode() {}
  protected final List<Lexeme<K>> toList() { throw null; }
}
