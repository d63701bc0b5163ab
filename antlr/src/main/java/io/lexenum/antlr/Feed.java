package io.lexenum.antlr;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.util.function.Consumer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Moves a lexer from one token that the parser may see to the next, and keeps its position. */
abstract class Feed<K extends Enum<K>> {
  final Lexer<K> lexer;
  final TokenMapping<K> mapping;

  /** Where the current token starts. */
  final Position position = new Position();

  int type;
  int channel;

  Feed(TokenMapping<K> mapping, Lexer<K> lexer) {
    this.mapping = mapping;
    this.lexer = lexer;
  }

  /** Moves on. Each error on the way is reported while {@link #position} is at its start. */
  final void advance(Consumer<String> errors) {
    channel = Token.DEFAULT_CHANNEL;
    while (true) {
      K kind;
      try {
        // An empty token need not be the end, but an iterator stops only there.
        kind = lexer.iterator().hasNext() ? lexer.kind() : null;
      } catch (LexException e) {
        reachToken();
        errors.accept(recover(e));
        continue;
      }
      reachToken();
      if (kind == null) {
        type = Token.EOF;
        return;
      }
      type = mapping.typeOf(kind);
      if (type == Token.INVALID_TYPE) {
        LexException error = lexer.error();
        if (error != null) {
          errors.accept(recover(error));
        }
      } else if (mapping.channelOf(kind) != Token.DEFAULT_CHANNEL) {
        channel = mapping.channelOf(kind);
        return;
      } else if (!lexer.isSkipped()) {
        return;
      }
    }
  }

  /** Brings {@link #position} to the start of the lexer's current token. */
  abstract void reachToken();

  /** How far the input has been read: to the end of the current token, or to an error. */
  abstract Position reached();

  /** Prepares the lexer to go on after an error, and gives the message. */
  abstract String recover(LexException error);

  /** The length of the current token in code points. */
  abstract int length();

  /** The current token's text, or null if it can be had from {@link #input}. */
  abstract @Nullable String text();

  abstract @Nullable CharStream input();
}
