package io.lexenum.benchmarks.grammars;

import java.io.IOException;

/** A lexer of any of the three tools. It gives the tokens that a parser would get. */
public interface Contender {
  int END = -1;

  void reset(String text);

  /** The tool's number for the next token, or {@link #END}. Unmatched input throws. */
  int next() throws IOException;

  /** The offset after that token. */
  long end();

  /** Whether offsets count code points, and not chars. */
  default boolean countsCodePoints() {
    return false;
  }
}
