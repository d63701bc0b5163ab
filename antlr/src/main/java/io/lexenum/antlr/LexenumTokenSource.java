package io.lexenum.antlr;

import java.util.function.Consumer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNType;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.misc.Pair;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a Lexenum lexer, for an ANTLR token stream. {@link TokenMapping} makes it.
 *
 * <p>It is a {@link Recognizer} so that it takes error listeners as ANTLR's lexers do, and like
 * theirs it prints to the console until those are removed. It has no rules and no ATN states.
 */
public final class LexenumTokenSource extends Recognizer<Integer, LexerATNSimulator>
    implements TokenSource {
  private final Feed<?> feed;
  private final Pair<TokenSource, CharStream> origin;
  private final Consumer<String> errors = this::report;
  private TokenFactory<?> factory = CommonTokenFactory.DEFAULT;

  LexenumTokenSource(Feed<?> feed) {
    this.feed = feed;
    origin = new Pair<>(this, feed.input());
  }

  @Override
  public Token nextToken() {
    feed.advance(errors);
    Position at = feed.position;
    int stop = feed.reached.index - 1;
    return factory.create(
        origin, feed.type, feed.text(), feed.channel, at.index, stop, at.line, at.column);
  }

  private void report(String message) {
    Position at = feed.position;
    getErrorListenerDispatch().syntaxError(this, null, at.line, at.column, message, null);
  }

  @Override
  public int getLine() {
    return feed.reached.line;
  }

  @Override
  public int getCharPositionInLine() {
    return feed.reached.column;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return origin.b;
  }

  /**
   * Refuses: a source serves one input.
   *
   * @param input ignored
   * @throws UnsupportedOperationException always
   */
  @Override
  public void setInputStream(IntStream input) {
    throw new UnsupportedOperationException("Make a new token source for each input");
  }

  @Override
  public String getSourceName() {
    return origin.b == null ? IntStream.UNKNOWN_SOURCE_NAME : origin.b.getSourceName();
  }

  @Override
  public void setTokenFactory(TokenFactory<?> factory) {
    this.factory = factory;
  }

  @Override
  public TokenFactory<?> getTokenFactory() {
    return factory;
  }

  @Override
  public String getGrammarFileName() {
    return feed.lexer.getClass().getSimpleName();
  }

  @Override
  public String[] getRuleNames() {
    return new String[0];
  }

  @Override
  public Vocabulary getVocabulary() {
    return feed.mapping.vocabulary();
  }

  /**
   * Names the token types as a generated lexer does.
   *
   * @return for each type its literal, or else its name
   * @deprecated as in ANTLR. Use {@link #getVocabulary()}
   */
  @Deprecated
  @Override
  public String[] getTokenNames() {
    Vocabulary vocabulary = getVocabulary();
    String[] names = new String[vocabulary.getMaxTokenType() + 1];
    for (int type = 0; type < names.length; type++) {
      String name = vocabulary.getLiteralName(type);
      name = name == null ? vocabulary.getSymbolicName(type) : name;
      names[type] = name == null ? "<INVALID>" : name;
    }
    return names;
  }

  @Override
  public ATN getATN() {
    // getTokenTypeMap() takes the number of types from here.
    return new ATN(ATNType.LEXER, getVocabulary().getMaxTokenType());
  }
}
