package io.lexenum.runtime;

public abstract class Lexer<K extends Enum<K>> implements TokenReader<K> {
  protected Lexer(Automaton<K> p0, byte[] p1, int p2, int p3) { throw null; }
  protected Lexer(Automaton<K> p0, char[] p1, int p2, int p3) { throw null; }
  protected Lexer(Automaton<K> p0, java.io.InputStream p1) { throw null; }
  protected Lexer(Automaton<K> p0, java.io.Reader p1) { throw null; }
  protected Lexer(Automaton<K> p0, CharSequence p1) { throw null; }
  protected Lexer(Automaton<K> p0) { throw null; }
  public final boolean accept(K p0) { throw null; }
  protected void callback(int p0, Cursor<K> p1) { throw null; }
  protected final boolean canFallBack(int p0, int p1) { throw null; }
  public final Checkpoint checkpoint() { throw null; }
  protected final int codePointAt(int p0) { throw null; }
  public final int column() { throw null; }
  public Lexer<K> columns(ColumnUnit p0) { throw null; }
  protected final int context(int p0) { throw null; }
  public final int copyText(char[] p0, int p1) { throw null; }
  public final int endColumn() { throw null; }
  public final void endInput() { throw null; }
  public final int endLine() { throw null; }
  public final long end() { throw null; }
  protected final void enterMode(Enum<?> p0) { throw null; }
  public final LexException errorHere(String p0) { throw null; }
  public final LexException error() { throw null; }
  public final void expect(K p0) { throw null; }
  protected final K fallBack(int p0, int p1, K p2) { throw null; }
  public final void feed(java.nio.ByteBuffer p0) { throw null; }
  public final <T> T get(Slot<T> p0) { throw null; }
  protected final K giveUp(int p0) { throw null; }
  public final long groupEnd(String p0) { throw null; }
  public final long groupStart(String p0) { throw null; }
  public final String group(String p0) { throw null; }
  protected final boolean hasFailedIn(int p0) { throw null; }
  public Lexer<K> includeSkipped(boolean p0) { throw null; }
  public final boolean isSkipped() { throw null; }
  public final java.util.Iterator<Lexeme<K>> iterator() { throw null; }
  protected final K keyword(Keywords<K> p0, long[] p1, K[] p2, boolean p3, byte[] p4, int p5, K p6) { throw null; }
  public final K kind() { throw null; }
  protected final void leaveMode() { throw null; }
  public final int length() { throw null; }
  public final Lexeme<K> lexeme() { throw null; }
  public final int line() { throw null; }
  protected final int lookAhead(int p0, int p1) { throw null; }
  protected final K match(int p0, int p1) { throw null; }
  public Lexer<K> maxTokenLength(int p0) { throw null; }
  protected final int modeIndex() { throw null; }
  public final K next() { throw null; }
  public final K peek() { throw null; }
  public final K peek(int p0) { throw null; }
  public final boolean ready() { throw null; }
  public final void resetUtf8(byte[] p0, int p1, int p2) { throw null; }
  public final void resetUtf8(java.io.InputStream p0) { throw null; }
  public final void reset(char[] p0, int p1, int p2) { throw null; }
  public final void reset(java.io.Reader p0) { throw null; }
  public final void reset(CharSequence p0, int p1, LexerState p2) { throw null; }
  public final void reset(CharSequence p0) { throw null; }
  public final void restore(Checkpoint p0) { throw null; }
  protected abstract K scan(byte[] p0, int p1);
  public final void setPosition(int p0, int p1) { throw null; }
  public final void setState(LexerState p0) { throw null; }
  public final <T> void set(Slot<T> p0, T p1) { throw null; }
  protected final int skipWide(int p0, CharSet p1) { throw null; }
  protected final int skipWide(int p0) { throw null; }
  protected final boolean skipping() { throw null; }
  protected final void startAt(int p0) { throw null; }
  public final long start() { throw null; }
  public final LexerState state() { throw null; }
  public final java.util.stream.Stream<Lexeme<K>> stream() { throw null; }
  public Lexer<K> tabWidth(int p0) { throw null; }
  public final boolean textEquals(CharSequence p0) { throw null; }
  public final String text() { throw null; }
  protected final java.util.List<Lexeme<K>> toList() { throw null; }
  protected final K tokenThenPop(int p0, K p1, int p2) { throw null; }
  protected final K tokenThenPush(int p0, K p1, int p2, int p3) { throw null; }
  protected final K tokenThenSwitch(int p0, K p1, int p2, int p3) { throw null; }
  protected final K token(int p0, K p1) { throw null; }
  protected final int widthOf(int p0) { throw null; }
}
