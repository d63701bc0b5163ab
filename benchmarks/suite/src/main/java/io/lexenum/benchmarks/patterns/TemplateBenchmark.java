package io.lexenum.benchmarks.patterns;

import io.lexenum.annotation.Token;
import io.lexenum.runtime.Lexer;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Lexes a template whose text is written as a lookahead in a loop, or as a plain class. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TemplateBenchmark {
  private static final int LENGTH = 1_000_000;

  enum Guarded {
    @Token("\\{\\{[^}]*}}")
    TAG,
    @Token("(?s)(?:(?!\\{\\{).)+")
    TEXT
  }

  enum Plain {
    @Token("\\{\\{[^}]*}}")
    TAG,
    @Token("[^{]+")
    TEXT
  }

  private String text = "";

  /** It has no lone brace, so both lexers give the same tokens. */
  @Setup
  public void writeTemplate() {
    Random random = new Random(1);
    StringBuilder template = new StringBuilder();
    while (template.length() < LENGTH) {
      template.append("<td class=\"price\">a word or two</td>\n".repeat(1 + random.nextInt(4)));
      template.append(" ".repeat(random.nextInt(8))).append("{{item.name}}");
    }
    text = template.toString();
  }

  @TearDown
  public void checkAgreement() {
    if (lookaheadInLoop() != plainClass()) {
      throw new IllegalStateException("The tokens differ");
    }
  }

  @Benchmark
  public long lookaheadInLoop() {
    return sumOfEnds(new TemplateBenchmarkGuardedLexer(text));
  }

  @Benchmark
  public long plainClass() {
    return sumOfEnds(new TemplateBenchmarkPlainLexer(text));
  }

  private static long sumOfEnds(Lexer<?> lexer) {
    long sum = 0;
    while (lexer.next() != null) {
      sum += lexer.end();
    }
    return sum;
  }
}
