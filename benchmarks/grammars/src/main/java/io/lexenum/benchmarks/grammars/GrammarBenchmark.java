package io.lexenum.benchmarks.grammars;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times: one pass of one lexer over the texts. {@link Main} sets the parameters. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls load() first.
public class GrammarBenchmark {
  @Param("")
  public String folder = "";

  @Param("false")
  public boolean peer;

  @Param("false")
  public boolean fill;

  private Contender lexer;
  private Function<CharStream, TokenSource> sources;
  private List<String> texts;

  @Setup
  public void load() throws IOException, ReflectiveOperationException {
    Contest contest = new Contest(Path.of(folder));
    if (fill) {
      sources = contest.tokenSources(peer);
    } else {
      lexer = peer ? contest.peer() : contest.lexenum();
    }
    texts = Texts.load(contest.folder());
    // Otherwise the first collections, during the timing, would copy the texts.
    System.gc();
  }

  @Benchmark
  public long pass() throws IOException {
    long total = 0;
    for (String text : texts) {
      total += fill ? fill(sources, text).size() : checksum(lexer, text);
    }
    return total;
  }

  /** With a new lexer, as a program makes one for each file or query. */
  static List<Token> fill(Function<CharStream, TokenSource> sources, String text) {
    CommonTokenStream tokens = new CommonTokenStream(sources.apply(CharStreams.fromString(text)));
    tokens.fill();
    return tokens.getTokens();
  }

  private static long checksum(Contender lexer, String text) throws IOException {
    lexer.reset(text);
    long sum = 0;
    for (int kind = lexer.next(); kind != Contender.END; kind = lexer.next()) {
      sum = sum * 31 + (lexer.end() << 10) + kind;
    }
    return sum;
  }
}
