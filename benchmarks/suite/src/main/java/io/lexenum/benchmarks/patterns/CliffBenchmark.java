package io.lexenum.benchmarks.patterns;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.runtime.Lexer;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Patterns and inputs that are hard for generated code, each beside an easy twin. Every input has a
 * million chars, so the score is in MB/s.
 */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class CliffBenchmark {
  private static final int LENGTH = 1_000_000;
  private static final String STRING_START = "\"(?:[^\"\\\\\\n]|\\\\";
  private static final String STRING_END =
      "(?:[btnfr\"'\\\\]|[0-3]?[0-7]?[0-7])|\\\\u+[0-9a-fA-F]{4})*\"";
  private static final String SIDES = "(?:top|right|bottom|left|block|inline|start|end)";
  private static final String BOXES = "(?:margin|padding|border|scroll|inset|outline|column|grid)";
  private static final String TRAITS = "(?:color|style|width|radius|offset|image|gap|size)";

  /** What is hard. */
  public enum Cliff {
    /** A comment that is never closed, so that its scan fails at the end of input. */
    FAILED_SCAN,
    LARGE_CYCLE,
    FALL_BACK_ACROSS_LOOP,
    LOOKAHEAD,
    PUNCTUATED_KEYWORDS,
    SKIPPED_COMMENTS,
    MODE_CHANGES
  }

  enum Comments {
    @Token("[a-z]+")
    WORD,
    @Literal("/")
    SLASH,
    @Literal("*")
    STAR,
    @Token("(?s)/\\*.*?\\*/")
    COMMENT,
    @Token(value = " +", skip = true)
    SPACE
  }

  enum Skipping {
    @Token("[a-z]+")
    WORD,
    @Token(value = "(?s)/\\*.*?\\*/", skip = true)
    COMMENT,
    @Token(value = " +", skip = true)
    SPACE
  }

  enum LargeCycle {
    @Token(STRING_START + "(?:u005c)?" + STRING_END)
    STRING,
    @Token(value = " +", skip = true)
    SPACE
  }

  enum SmallCycle {
    @Token(STRING_START + STRING_END)
    STRING,
    @Token(value = " +", skip = true)
    SPACE
  }

  enum Dotted {
    @Token("\\p{L}+(\\.-*\\p{L}+)*")
    WORD,
    @Token(value = "\\P{L}", skip = true)
    OTHER
  }

  enum Calls {
    @Token("[a-z]+")
    WORD,
    @Token("[a-z]+(?=\\s*\\()")
    CALL,
    @Token("[()]")
    BRACKET,
    @Token(value = " +", skip = true)
    SPACE
  }

  enum NoCalls {
    @Token("[a-z]+")
    WORD,
    @Token("[()]")
    BRACKET,
    @Token(value = " +", skip = true)
    SPACE
  }

  enum Punctuated {
    @Token(BOXES + "-" + SIDES + "-" + TRAITS)
    PROPERTY,
    @Token("[a-z]+")
    WORD,
    @Token(value = "[- ]", skip = true)
    OTHER
  }

  enum Joined {
    @Token(BOXES + "x" + SIDES + "x" + TRAITS)
    PROPERTY,
    @Token("[a-z]+")
    WORD,
    @Token(value = "[- ]", skip = true)
    OTHER
  }

  enum Modes {
    @Token("[a-z]+")
    WORD,
    @Token(value = " +", skip = true)
    SPACE,
    @Literal(value = "(", push = "INSIDE")
    OPEN,
    @Token(value = "[a-z]+", modes = "INSIDE")
    ARGUMENT,
    @Literal(value = ")", modes = "INSIDE", pop = true)
    CLOSE
  }

  @Param public Cliff cliff = Cliff.FAILED_SCAN;

  private Function<String, Lexer<?>> hardLexer = CliffBenchmarkCommentsLexer::new;
  private Function<String, Lexer<?>> easyLexer = CliffBenchmarkCommentsLexer::new;
  private String hardText = "";
  private String easyText = "";

  @Setup
  public void choose() {
    switch (cliff) {
      case FAILED_SCAN -> {
        easyText = "/ * " + text("% ");
        hardText = "/*  " + text("% ");
      }
      case LARGE_CYCLE ->
          compare(
              CliffBenchmarkLargeCycleLexer::new, CliffBenchmarkSmallCycleLexer::new, "\"% % %\" ");
      case FALL_BACK_ACROSS_LOOP -> {
        compare(CliffBenchmarkDottedLexer::new, CliffBenchmarkDottedLexer::new, "%! ");
        hardText = text("%. ");
      }
      case LOOKAHEAD ->
          compare(CliffBenchmarkCallsLexer::new, CliffBenchmarkNoCallsLexer::new, "% % (%) ");
      case PUNCTUATED_KEYWORDS -> {
        compare(
            CliffBenchmarkPunctuatedLexer::new,
            CliffBenchmarkJoinedLexer::new,
            "borderxleftxwidth % gridxendxgap % ");
        hardText = text("border-left-width % grid-end-gap % ");
      }
      case SKIPPED_COMMENTS ->
          compare(
              CliffBenchmarkSkippingLexer::new, CliffBenchmarkCommentsLexer::new, "% /* % % */ ");
      case MODE_CHANGES ->
          compare(CliffBenchmarkModesLexer::new, CliffBenchmarkNoCallsLexer::new, "% % (%) ");
    }
  }

  private void compare(
      Function<String, Lexer<?>> hard, Function<String, Lexer<?>> easy, String unit) {
    hardLexer = hard;
    easyLexer = easy;
    hardText = text(unit);
    easyText = hardText;
  }

  /** Repeats a unit, with a random word for each percent sign. */
  private static String text(String unit) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    while (text.length() < LENGTH) {
      for (int i = 0; i < unit.length(); i++) {
        if (unit.charAt(i) == '%') {
          random.ints(1 + random.nextInt(9), 'a', 'z' + 1).forEach(text::appendCodePoint);
        } else {
          text.append(unit.charAt(i));
        }
      }
    }
    return text.toString();
  }

  @Benchmark
  public long hard() {
    return sumOfEnds(hardLexer.apply(hardText));
  }

  @Benchmark
  public long easy() {
    return sumOfEnds(easyLexer.apply(easyText));
  }

  private static long sumOfEnds(Lexer<?> lexer) {
    long sum = 0;
    while (lexer.next() != null) {
      sum += lexer.end();
    }
    return sum;
  }
}
