package io.lexenum.benchmarks.grammars;

import io.lexenum.runtime.internal.input.WordAccess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times with {@code --drop-in}: one pass of one class, with its code, over the texts. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls load() first.
public class DropInBenchmark {
  @Param("")
  public String folder = "";

  @Param("false")
  public boolean peer;

  private ToLongFunction<String> scanner;
  private List<String> texts;

  @Setup
  public void load() throws IOException, ReflectiveOperationException {
    // A JVM gets to these loops after 128 million chars. With slow actions no warm-up is that long.
    WordAccess.setFast(true);
    scanner = new DropInContest(Path.of(folder)).pass(peer);
    texts = Texts.load(Path.of(folder));
    System.gc();
  }

  @Benchmark
  public long pass() {
    long total = 0;
    for (String text : texts) {
      total += scanner.applyAsLong(text);
    }
    return total;
  }
}
