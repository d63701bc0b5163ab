package io.lexenum.benchmarks.drivers;

import java.io.IOException;
import java.util.function.Consumer;

/** Runs one lexer for one token set. A scan makes a new lexer and returns a {@link Checksum}. */
public interface Driver {
  /** Scans the string or the bytes. */
  long scan(Input input) throws IOException;

  /** Makes the lexer now, and scans when called. */
  Scan open(Input input) throws IOException;

  /** Stops after the given number of tokens. */
  long scanFirst(Input input, int tokens) throws IOException;

  /** Scans a {@code Reader} or an {@code InputStream}. */
  default long scanStream(Input input) throws IOException {
    throw new UnsupportedOperationException(getClass() + " does not stream");
  }

  default long scanWithTextAndLine(Input input, Consumer<String> texts) throws IOException {
    throw new UnsupportedOperationException(getClass() + " does not count lines");
  }

  /** Scans all inputs with one lexer. */
  default long scanWithReset(Input[] inputs) throws IOException {
    throw new UnsupportedOperationException(getClass() + " cannot be reset");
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
    void begin(Input input);

    void token(int kind, long end, String text);
  }
}
