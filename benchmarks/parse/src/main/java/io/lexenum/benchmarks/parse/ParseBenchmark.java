package io.lexenum.benchmarks.parse;

import io.lexenum.antlr.TokenMapping;
import io.lexenum.examples.json.Json;
import io.lexenum.examples.json.JsonLexer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.tree.ParseTree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From a String of JSON to its parse tree. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ParseBenchmark {
  private static final TokenMapping<Json> TOKENS =
      TokenMapping.builder(Json.class, DocumentParser.VOCABULARY).build();

  @Param("")
  public String file = "";

  private String text = "";

  @Setup
  public void read() throws IOException {
    if (file.isEmpty()) {
      throw new IllegalArgumentException("Name JSON files with -p file=a.json,b.json");
    }
    text = Files.readString(Path.of(file));
  }

  /** Afterwards, so that the other lexer leaves no trace in the JIT's profile. */
  @TearDown
  public void checkTrees() {
    String expected = antlrLexer().toStringTree();
    if (!expected.equals(lexenumOnText().toStringTree())
        || !expected.equals(lexenumOnLexer().toStringTree())) {
      throw new IllegalStateException("The trees of " + file + " differ");
    }
  }

  @Benchmark
  public ParseTree antlrLexer() {
    return parse(new DocumentLexer(CharStreams.fromString(text)));
  }

  @Benchmark
  public ParseTree lexenumOnText() {
    return parse(TOKENS.tokenSource(CharStreams.fromString(text), JsonLexer::new));
  }

  @Benchmark
  public ParseTree lexenumOnLexer() {
    return parse(TOKENS.tokenSource(new JsonLexer(text)));
  }

  private static ParseTree parse(TokenSource source) {
    DocumentParser parser = new DocumentParser(new CommonTokenStream(source));
    parser.setErrorHandler(new BailErrorStrategy());
    return parser.document();
  }
}
