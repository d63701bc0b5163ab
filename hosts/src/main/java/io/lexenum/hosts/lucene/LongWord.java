package io.lexenum.hosts.lucene;

import org.jspecify.annotations.Nullable;

/**
 * Cuts a word that is too long for one token. Each piece is the longest word that fits, so at a
 * limit of 5 {@code abcd.efg} gives {@code abcd} and {@code efg}, and neither has the dot.
 */
final class LongWord {
  private final char[] text;
  private final int maxLength;
  private final WordLexer piece = new WordLexer("");
  private int from;

  /** Copies the current token of a lexer. */
  LongWord(WordLexer word, int maxLength) {
    text = new char[word.length()];
    word.copyText(text, 0);
    this.maxLength = maxLength;
    // A word after a gap must get a full stretch of its own, so gaps are taken one by one.
    piece.includeSkipped(true);
  }

  /** Moves to the next piece and gives its kind, or null after the last one. */
  @Nullable Word nextPiece() {
    while (from < text.length) {
      piece.reset(text, from, endOfStretch());
      Word kind = piece.next();
      from = (int) piece.end();
      if (!piece.isSkipped()) {
        return kind;
      }
    }
    return null;
  }

  /** A lexer whose current token is the piece. Its offsets count from the start of the word. */
  WordLexer piece() {
    return piece;
  }

  private int endOfStretch() {
    if (text.length - from <= maxLength) {
      return text.length;
    }
    int end = from + maxLength;
    return Character.isSurrogatePair(text[end - 1], text[end]) ? end - 1 : end;
  }
}
