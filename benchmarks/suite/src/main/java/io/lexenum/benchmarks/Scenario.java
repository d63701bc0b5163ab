package io.lexenum.benchmarks;

import io.lexenum.benchmarks.drivers.Checksum;
import io.lexenum.benchmarks.drivers.Driver;
import io.lexenum.benchmarks.drivers.Input;
import java.io.IOException;
import java.util.function.Consumer;

/** The things that are measured. */
enum Scenario {
  PEEK("With a peek before each token, beside JFlex's bare loop"),
  THROUGHPUT("Lexing whole files from memory"),
  PLACES("With the line and the column of every token, beside JFlex's bare loop"),
  FOR_EACH("A for-each loop over lexemes, beside JFlex's bare loop"),
  CHECKPOINT("Going back by a checkpoint at each (, beside JFlex's bare loop"),
  LINES("A Reader for each line of Java through one lexer"),
  SHORT("A million short inputs through one lexer"),
  TEXT_AND_LINE("With the text and the line of every token"),
  READER("From a Reader, or an InputStream for UTF-8"),
  MIXED("Several different lexers in one process"),
  COLD("One pass in a fresh JVM"),
  ALLOCATION("Allocation while fetching tokens, once the lexer is made"),
  ADVERSARIAL("Adversarial input in a 512 MB heap"),
  BUILD("Build time in cold JVMs with a 512 MB heap");

  final String title;

  Scenario(String title) {
    this.title = title;
  }

  /** Whether a lexer needs no more than to scan an input that is in memory. */
  boolean scansWholeInput() {
    return this == THROUGHPUT || this == MIXED || this == ALLOCATION;
  }

  /** Whether it is a way to use Lexenum on Java sources, with JFlex as the only yardstick. */
  boolean isBesideJflexAlone() {
    return this == PEEK
        || this == PLACES
        || this == FOR_EACH
        || this == CHECKPOINT
        || this == LINES;
  }

  /** One pass over a workload. The same code is checked and timed. */
  long pass(Driver driver, Input[] inputs, Consumer<Object> sink) throws IOException {
    if (this == SHORT) {
      return driver.scanWithReset(inputs);
    }
    if (this == LINES) {
      return driver.scanWithReaders(inputs);
    }
    long total = 0;
    for (Input input : inputs) {
      long sum =
          switch (this) {
            case PEEK -> driver.scanPeeking(input);
            case PLACES -> driver.scanWithPlaces(input, sink);
            case FOR_EACH -> driver.scanLexemes(input, sink);
            case CHECKPOINT -> driver.scanGoingBack(input);
            case TEXT_AND_LINE -> driver.scanWithTextAndLine(input, sink);
            case READER -> driver.scanStream(input);
            default -> driver.scan(input);
          };
      total = Checksum.join(total, sum);
    }
    return total;
  }
}
