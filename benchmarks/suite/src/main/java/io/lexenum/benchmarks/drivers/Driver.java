package io.lexenum.benchmarks.drivers;

import java.io.IOException;
import java.util.function.Consumer;

/** Runs one lexer for one token set. A scan makes a new lexer and returns a {@link Checksum}. */
public interface Driver {
  /** Scans the string or the bytes. */
  long scan(Input input) throws IOException;

  /** Makes the lexer now, and scans when called. */
  default Scan open(Input input) throws IOException {
    throw new UnsupportedOperationException(getClass() + " only scans");
  }

  /** Scans a {@code Reader} or an {@code InputStream}. */
  default long scanStream(Input input) throws IOException {
    throw new UnsupportedOperationException(getClass() + " does not stream");
  }

  default long scanWithTextAndLine(Input input, Consumer<Object> sink) throws IOException {
    throw new UnsupportedOperationException(getClass() + " does not count lines");
  }

  /** Scans all inputs with one lexer. */
  default long scanWithReset(Input[] inputs) throws IOException {
    throw new UnsupportedOperationException(getClass() + " cannot be reset");
  }

  /** The same, with a new {@code Reader} for each input. */
  default long scanWithReaders(Input[] inputs) throws IOException {
    throw new UnsupportedOperationException(getClass() + " cannot be reset");
  }

  // Uses that Lexenum alone is timed in. For a peer, they are its bare loop.

  /** Peeks before each token. */
  default long scanPeeking(Input input) throws IOException {
    return scan(input);
  }

  /** Asks for the line and the column of each token. */
  default long scanWithPlaces(Input input, Consumer<Object> sink) throws IOException {
    return scan(input);
  }

  /** Reads the text, the line and the column of each lexeme in a for-each loop. */
  default long scanLexemes(Input input, Consumer<Object> sink) throws IOException {
    return scan(input);
  }

  /** Reads two tokens ahead at each opening parenthesis, and goes back by a checkpoint. */
  default long scanGoingBack(Input input) throws IOException {
    return scan(input);
  }

  /** Reports each token of each input. */
  default void list(Input[] inputs, Listener listener) throws IOException {
    throw new UnsupportedOperationException(getClass() + " cannot be reset");
  }

  /** Loads a driver by name, so that a process holds only the lexers that it measures. */
  static Driver load(String className) throws ReflectiveOperationException {
    return Class.forName(className).asSubclass(Driver.class).getConstructor().newInstance();
  }

  /** A lexer that is ready to run. */
  interface Scan {
    long run() throws IOException;
  }

  /** Receives tokens. */
  interface Listener {
    default void begin(Input input) {}

    void token(int kind, long end, String text);
  }
}
