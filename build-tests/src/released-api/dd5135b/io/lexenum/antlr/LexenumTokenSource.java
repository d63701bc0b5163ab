package io.lexenum.antlr;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.LexerATNSimulator;

public final class LexenumTokenSource extends Recognizer<Integer, LexerATNSimulator> implements TokenSource {
  private LexenumTokenSource() {}
  public Token nextToken() { throw null; }
  public int getLine() { throw null; }
  public int getCharPositionInLine() { throw null; }
  public CharStream getInputStream() { throw null; }
  public void setInputStream(IntStream input) {}
  public String getSourceName() { throw null; }
  public void setTokenFactory(TokenFactory<?> factory) {}
  public TokenFactory<?> getTokenFactory() { throw null; }
  public String getGrammarFileName() { throw null; }
  public String[] getRuleNames() { throw null; }
  @Deprecated
  public String[] getTokenNames() { throw null; }
  public ATN getATN() { throw null; }
}
