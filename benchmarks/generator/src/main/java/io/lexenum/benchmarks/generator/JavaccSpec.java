package io.lexenum.benchmarks.generator;

import static java.util.stream.Collectors.joining;

import io.lexenum.benchmarks.generator.Node.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A token set as the input of JavaCC, which reads UTF-16 units rather than code points. */
final class JavaccSpec {
  static final String PACKAGE = Specs.PACKAGE + ".javacc";
  private static final int FIRST_SUPPLEMENTARY = Character.MIN_SUPPLEMENTARY_CODE_POINT;

  private JavaccSpec() {}

  static String of(TokenSet set) {
    String header =
        """
        options {
          STATIC = false;
          UNICODE_INPUT = true;
          USER_CHAR_STREAM = true;
          KEEP_LINE_COLUMN = false;
        }
        PARSER_BEGIN(%1$s)
        package %2$s;
        public class %1$s {}
        PARSER_END(%1$s)
        """
            .formatted(set.name(), PACKAGE);
    return set.rules().stream().map(JavaccSpec::rule).collect(joining("\n", header, "\n"));
  }

  private static String rule(Rule rule) {
    if (rule.skipped()) {
      return "SKIP : { " + skipped(rule.body()) + " }";
    }
    // JavaCC matches string literals by a DFA, and all else by its slower NFA.
    String body =
        rule.literal().map(Templates::quote).orElseGet(() -> rule.body().render(JavaccSpec::units));
    String end = rule.lookahead().map(next -> lookahead(rule, next)).orElse(">");
    return "TOKEN %s: { <T_%s: %s%s }"
        .formatted(rule.caseless() ? "[IGNORE_CASE] " : "", rule.name(), body, end);
  }

  /** JavaCC has no lookahead, so the token takes it in and its action gives it back. */
  private static String lookahead(Rule rule, Node next) {
    return """
         %s> {
          input_stream.backup(lengthOfMatch - %s);
          matchedToken.image = input_stream.GetImage();
        }"""
        .formatted(next.render(JavaccSpec::units), rule.lengthBeforeLookahead());
  }

  /**
   * Skipped characters get a tight loop of their own when they are listed one by one. Each then
   * takes a kind's number, so such a rule must come last in its token set.
   */
  private static String skipped(Node body) {
    if (body instanceof Node.Repeat repeat && repeat.body() instanceof Node.Chars chars) {
      return chars.ranges().stream()
          .flatMap(range -> IntStream.rangeClosed(range.first(), range.last()).boxed())
          .map(JavaccSpec::unit)
          .collect(joining(" | "));
    }
    return "<" + body.render(JavaccSpec::units) + ">";
  }

  private static String units(Node.Chars chars) {
    List<Range> basic = new ArrayList<>();
    Map<Integer, List<Range>> lowsByHigh = new TreeMap<>();
    for (Range range : chars.ranges()) {
      if (range.first() < FIRST_SUPPLEMENTARY) {
        basic.add(new Range(range.first(), Math.min(range.last(), Character.MAX_VALUE)));
      }
      if (range.first() <= Character.MIN_SURROGATE && range.last() == Character.MAX_CODE_POINT) {
        break; // As in ~["\n"]: a pair passes as two units.
      }
      for (int c = Math.max(range.first(), FIRST_SUPPLEMENTARY); c <= range.last(); ) {
        int last = Math.min(range.last(), c | 0x3FF);
        lowsByHigh
            .computeIfAbsent((int) Character.highSurrogate(c), high -> new ArrayList<>())
            .add(new Range(Character.lowSurrogate(c), Character.lowSurrogate(last)));
        c = last + 1;
      }
    }
    Map<String, List<Range>> highsByLows = new TreeMap<>();
    lowsByHigh.forEach(
        (high, lows) ->
            highsByLows
                .computeIfAbsent(list(lows), unused -> new ArrayList<>())
                .add(new Range(high, high)));
    List<String> options = new ArrayList<>(List.of(list(basic)));
    highsByLows.forEach((lows, highs) -> options.add(list(highs) + " " + lows));
    return "(" + String.join(" | ", options) + ")";
  }

  private static String list(List<Range> ranges) {
    return ranges.stream()
        .map(range -> range.render("-", JavaccSpec::unit))
        .collect(joining(",", "[", "]"));
  }

  private static String unit(int c) {
    return c < 256 ? "\"\\%o\"".formatted(c) : "\"\\u%04x\"".formatted(c);
  }
}
