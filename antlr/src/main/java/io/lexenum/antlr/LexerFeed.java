package io.lexenum.antlr;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import org.antlr.v4.runtime.CharStream;
import org.jspecify.annotations.Nullable;

/**
 * Feeds from a lexer whose input is out of reach, counting positions over the text of each token.
 */
final class LexerFeed<K extends Enum<K>> extends Feed<K> {
  private String text = "";

  LexerFeed(TokenMapping<K> mapping, Lexer<K> lexer) {
    super(mapping, lexer.includeSkipped(true));
  }

  @Override
  void reachToken() {
    position.passOver(text, 0, text.length());
    text = lexer.text();
  }

  @Override
  Position reached() {
    return position.after(text, 0, text.length());
  }

  @Override
  String recover(LexException error) {
    return error.reason();
  }

  @Override
  int length() {
    return text.codePointCount(0, text.length());
  }

  @Override
  String text() {
    return text.isEmpty() ? "<EOF>" : text;
  }

  @Override
  @Nullable CharStream input() {
    return null;
  }
}
