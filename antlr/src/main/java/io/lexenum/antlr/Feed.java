package io.lexenum.antlr;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Moves a lexer from one token that the parser may see to the next, and keeps its position. */
abstract class Feed<K extends Enum<K>> {
  /** What the lexers of an enum give at the end of input. */
  static final class End<K> {
    private final @Nullable K constant;

    private End(@Nullable K constant) {
      this.constant = constant;
    }
  }

  final Lexer<K> lexer;
  final TokenMapping<K> mapping;

  /** Where the current token starts. */
  final Position position = new Position();

  /** How far the input has been read: to the end of the current token, or to an error. */
  final Position reached = new Position();

  int type;
  int channel;

  Feed(TokenMapping<K> mapping, Lexer<K> lexer) {
    this.mapping = mapping;
    this.lexer = lexer;
  }

  /** Moves on. Each error on the way is reported while {@link #position} is at its start. */
  final void advance(Consumer<String> errors) {
    while (true) {
      K kind;
      try {
        kind = nextBeforeEnd();
      } catch (LexException e) {
        errors.accept(recover(e));
        continue;
      }
      if (kind == null) {
        reachToken();
        type = Token.EOF;
        channel = Token.DEFAULT_CHANNEL;
        return;
      }
      type = mapping.typeOf(kind);
      channel = mapping.channelOf(kind);
      LexException error = type == Token.INVALID_TYPE ? lexer.error() : null;
      if (error != null) {
        errors.accept(recover(error));
        continue;
      }
      reachToken();
      if (type != Token.INVALID_TYPE && (channel != Token.DEFAULT_CHANNEL || !lexer.isSkipped())) {
        return;
      }
    }
  }

  /** Only an iterator tells the end from an empty token, but next() is quicker once we know it. */
  private @Nullable K nextBeforeEnd() {
    End<K> end = mapping.end;
    if (end != null) {
      K kind = lexer.next();
      return kind == end.constant && lexer.length() == 0 ? null : kind;
    }
    if (lexer.iterator().hasNext()) {
      return lexer.kind();
    }
    mapping.end = new End<>(lexer.kind());
    return null;
  }

  /** Brings the two positions to the start and the end of the lexer's current token. */
  abstract void reachToken();

  /** Reaches a faulty token, prepares the lexer to go on after it, and gives the message. */
  abstract String recover(LexException error);

  /** The current token's text, or null if it can be had from {@link #input}. */
  abstract @Nullable String text();

  abstract @Nullable CharStream input();
}
