package io.lexenum.benchmarks.hosts;

import io.lexenum.hosts.lucene.WordTokenizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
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

/** Tokenizes all texts of a folder by the calls that Lucene makes when it indexes a field. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class LuceneBenchmark {
  /** What one text is: a whole file, or one fortune. */
  public enum Length {
    LONG,
    SHORT
  }

  @Param({"/usr/share/games/fortunes", "/usr/share/games/fortunes/ru"})
  public String folder = "";

  @Param public Length length = Length.LONG;

  private final Analyzer standard = analyzer(StandardTokenizer::new);
  private final Analyzer lexenum = analyzer(WordTokenizer::new);
  private List<String> texts = List.of();

  @Setup
  public void readTexts() throws IOException {
    Path path = Path.of(folder);
    texts = length == Length.LONG ? Fortunes.files(path) : Fortunes.each(path);
  }

  /** Runs after the timing, so that the JIT has seen only the tokenizer that it times. */
  @TearDown
  public void checkAgreement() throws IOException {
    long tokens = Agreement.check(standard, lexenum, texts);
    System.out.printf("(the same %,d tokens in %,d texts) ", tokens, texts.size());
  }

  @Benchmark
  public long standardTokenizer() throws IOException {
    return tokenizeAll(standard);
  }

  @Benchmark
  public long lexenum() throws IOException {
    return tokenizeAll(lexenum);
  }

  private long tokenizeAll(Analyzer analyzer) throws IOException {
    long sum = 0;
    for (String text : texts) {
      sum += tokenize(analyzer, text);
    }
    return sum;
  }

  private static long tokenize(Analyzer analyzer, String text) throws IOException {
    try (TokenStream stream = analyzer.tokenStream("body", text)) {
      CharTermAttribute term = stream.getAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.getAttribute(OffsetAttribute.class);
      long sum = 0;
      stream.reset();
      while (stream.incrementToken()) {
        sum += term.buffer()[0] + term.length() + offsets.startOffset();
      }
      stream.end();
      return sum + offsets.endOffset();
    }
  }

  private static Analyzer analyzer(Supplier<Tokenizer> tokenizer) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(tokenizer.get());
      }
    };
  }
}
