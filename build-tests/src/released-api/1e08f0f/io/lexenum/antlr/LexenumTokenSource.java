package io.lexenum.antlr;

public final class LexenumTokenSource extends org.antlr.v4.runtime.Recognizer<Integer, org.antlr.v4.runtime.atn.LexerATNSimulator> implements org.antlr.v4.runtime.TokenSource {
  private LexenumTokenSource() {}
  public org.antlr.v4.runtime.atn.ATN getATN() { throw null; }
  public int getCharPositionInLine() { throw null; }
  public String getGrammarFileName() { throw null; }
  public org.antlr.v4.runtime.CharStream getInputStream() { throw null; }
  public int getLine() { throw null; }
  public String[] getRuleNames() { throw null; }
  public String getSourceName() { throw null; }
  public org.antlr.v4.runtime.TokenFactory<?> getTokenFactory() { throw null; }
  public String[] getTokenNames() { throw null; }
  public org.antlr.v4.runtime.Vocabulary getVocabulary() { throw null; }
  public org.antlr.v4.runtime.Token nextToken() { throw null; }
  public void setInputStream(org.antlr.v4.runtime.IntStream p0) { throw null; }
  public void setTokenFactory(org.antlr.v4.runtime.TokenFactory<?> p0) { throw null; }
}
