package io.lexenum.migrate;

import java.io.IOException;
import java.io.Reader;

/** Gives a text in small pieces, as a terminal or a socket does. */
class PieceReader extends Reader {
  /** The number of chars that it has given. */
  int given;

  boolean closed;

  private final String text;
  private final int piece;

  PieceReader(String text, int piece) {
    this.text = text;
    this.piece = piece;
  }

  @Override
  public int read(char[] to, int at, int room) throws IOException {
    if (closed) {
      throw new IOException("The reader is closed");
    }
    int count = Math.min(Math.min(room, piece), text.length() - given);
    text.getChars(given, given + count, to, at);
    given += count;
    return count == 0 && room > 0 ? -1 : count;
  }

  @Override
  public boolean ready() {
    return true;
  }

  @Override
  public void close() {
    closed = true;
  }
}
