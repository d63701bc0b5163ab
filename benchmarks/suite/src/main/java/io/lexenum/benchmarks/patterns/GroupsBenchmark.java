package io.lexenum.benchmarks.patterns;

import io.lexenum.annotation.Token;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reads three groups, as strings, from each line of a log in the combined format. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(GroupsBenchmark.LINES)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class GroupsBenchmark {
  static final int LINES = 5_000;
  static final String LINE =
      "(?<host>\\S+) \\S+ \\S+ \\[[^\\]]+] \"(?<request>[^\"]*)\" (?<status>\\d{3}) (?:\\d+|-)"
          + " \"[^\"]*\" \"[^\"]*\"\\n";

  private static final Pattern PATTERN = Pattern.compile(LINE);
  private static final List<String> PATHS =
      List.of(
          "/", "/index.html", "/static/app.js?v=", "/api/v2/orders/", "/images/products/large/");
  private static final List<String> AGENTS =
      List.of(
          "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
          "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0 Safari/537.36",
          "curl/8.5.0");

  enum Log {
    @Token(LINE)
    ENTRY
  }

  private String text = "";

  @Setup
  public void writeLog() {
    Random random = new Random(1);
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < LINES; i++) {
      log.append(
          String.format(
              Locale.ROOT,
              "10.%d.%d.%d - - [19/Dec/2026:10:%02d:%02d +0000] \"%s %s%d HTTP/1.1\" %d %d \"%s\" \"%s\"\n",
              random.nextInt(256),
              random.nextInt(256),
              random.nextInt(256),
              i / 100,
              i % 60,
              random.nextInt(5) == 0 ? "POST" : "GET",
              PATHS.get(random.nextInt(PATHS.size())),
              random.nextInt(10_000),
              random.nextInt(10) == 0 ? 404 : 200,
              random.nextInt(100_000),
              random.nextBoolean() ? "-" : "https://example.com/catalog/" + random.nextInt(1000),
              AGENTS.get(random.nextInt(AGENTS.size()))));
    }
    text = log.toString();
  }

  /** Afterwards, so that neither leaves a trace in the other's profile. */
  @TearDown
  public void checkAgreement() {
    if (lexenum() != matcher()) {
      throw new IllegalStateException("The groups differ");
    }
  }

  @Benchmark
  public int lexenum() {
    GroupsBenchmarkLogLexer lexer = new GroupsBenchmarkLogLexer(text);
    int sum = 0;
    while (lexer.next() != null) {
      sum = add(add(add(sum, lexer.group("host")), lexer.group("request")), lexer.group("status"));
    }
    return sum;
  }

  /** By number, which is its quickest way. */
  @Benchmark
  public int matcher() {
    Matcher matcher = PATTERN.matcher(text);
    int sum = 0;
    while (matcher.find()) {
      sum = add(add(add(sum, matcher.group(1)), matcher.group(2)), matcher.group(3));
    }
    return sum;
  }

  @Benchmark
  public int matcherByName() {
    Matcher matcher = PATTERN.matcher(text);
    int sum = 0;
    while (matcher.find()) {
      sum =
          add(
              add(add(sum, matcher.group("host")), matcher.group("request")),
              matcher.group("status"));
    }
    return sum;
  }

  /** What the lines cost when no group is asked for. */
  @Benchmark
  public int lexenumWithoutAsking() {
    GroupsBenchmarkLogLexer lexer = new GroupsBenchmarkLogLexer(text);
    int sum = 0;
    while (lexer.next() != null) {
      sum += lexer.length();
    }
    return sum;
  }

  private static int add(int sum, @Nullable String group) {
    int length = Objects.requireNonNull(group).length();
    return 31 * (31 * sum + length) + group.charAt(length - 1);
  }
}
