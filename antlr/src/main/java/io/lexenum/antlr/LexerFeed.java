package io.lexenum.antlr;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Feeds from a lexer whose input is out of reach, counting positions over the text of each token.
 */
final class LexerFeed<K extends Enum<K>> extends Feed<K> {
  private String text = "";

  // The last token by the lexer's own count: the line of its start, and the offset of its end.
  private int line;
  private long end;

  LexerFeed(TokenMapping<K> mapping, Lexer<K> lexer) {
    super(mapping, lexer.includeSkipped(true));
    line = lexer.line();
    end = lexer.end();
  }

  @Override
  void reachToken() {
    // A byte-order mark takes an offset, but no place.
    if (lexer.start() > end && (lexer.line() > line || lexer.column() > 1)) {
      passOverDropped();
    }
    position.copyFrom(reached);
    text = lexer.text();
    line = lexer.line();
    end = lexer.end();
    int from = 0;
    for (int feed; (feed = text.indexOf('\n', from)) >= 0; from = feed + 1) {
      reached.endLineAfter(text.codePointCount(from, feed));
    }
    reached.advance(text.codePointCount(from, text.length()));
  }

  /** The rest of a token that is too long is never shown, so the lexer's count has to do for it. */
  private void passOverDropped() {
    long lineEndsInText = (text + ".").lines().count() - 1;
    boolean splitsLineEnd = text.endsWith("\r");
    int lineEnds = (int) (lexer.line() - line - lineEndsInText) + (splitsLineEnd ? 1 : 0);
    reached.advance((int) (lexer.start() - end));
    if (lineEnds > 0) {
      reached.line += lineEnds;
      reached.column = lexer.column() - 1;
    }
  }

  @Override
  String recover(LexException error) {
    reachToken();
    return error.reason();
  }

  @Override
  String text() {
    return type == Token.EOF && text.isEmpty() ? "<EOF>" : text;
  }

  @Override
  @Nullable CharStream input() {
    return null;
  }
}
