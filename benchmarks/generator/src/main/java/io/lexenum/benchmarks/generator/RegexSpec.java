package io.lexenum.benchmarks.generator;

import static io.lexenum.benchmarks.generator.Templates.quote;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** A token set as the Java expression that builds the rules of the regex lexer. */
final class RegexSpec {
  private RegexSpec() {}

  static String of(TokenSet set) {
    StringBuilder code = new StringBuilder("new RegexLexer.Rules()");
    for (int kind = 0; kind < set.rules().size(); kind++) {
      Rule rule = set.rules().get(kind);
      String literal = rule.literal().orElse("");
      if (literal.matches("\\w+") && isMatchedByPattern(set, literal)) {
        code.append("\n.keyword(%s, %s, %s)".formatted(kind, quote(literal), rule.caseless()));
        continue;
      }
      String lookahead = rule.lookahead().map(next -> "(?=" + render(next) + ")").orElse("");
      for (String option : options(rule.body()).toList()) {
        code.append(
            "\n.pattern(%s, %s)"
                .formatted(rule.skipped() ? "RegexLexer.SKIP" : kind, quote(option + lookahead)));
      }
    }
    return code.toString();
  }

  private static boolean isMatchedByPattern(TokenSet set, String word) {
    return set.rules().stream().anyMatch(r -> r.literal().isEmpty() && word.matches(r.regex()));
  }

  /** Java takes the first alternative rather than the longest, so leading ones are tried apart. */
  private static Stream<String> options(Node node) {
    if (node instanceof Node.Choice choice) {
      return choice.options().stream().flatMap(RegexSpec::options);
    }
    if (node instanceof Node.Sequence sequence) {
      List<Node> parts = sequence.parts();
      String rest = render(new Node.Sequence(parts.subList(1, parts.size())));
      return options(parts.get(0)).map(first -> first + rest);
    }
    return Stream.of(render(node));
  }

  private static String render(Node node) {
    if (node instanceof Node.Chars chars) {
      return chars.source();
    }
    if (node instanceof Node.Sequence sequence) {
      return sequence.parts().stream().map(RegexSpec::render).collect(joining());
    }
    if (node instanceof Node.Choice choice) {
      return choice.options().stream().map(RegexSpec::render).collect(joining("|", "(?:", ")"));
    }
    Node.Repeat repeat = (Node.Repeat) node;
    if (repeat.body() instanceof Node.Chars chars) {
      return chars.source() + repeat.operator();
    }
    if (repeat.operator() == '?') {
      return "(?:" + render(repeat.body()) + ")?";
    }
    // A greedy group would overflow the stack on a long comment. The checksum shows that the
    // possessive one matches the same.
    List<Node> options =
        repeat.body() instanceof Node.Choice choice ? choice.options() : List.of(repeat.body());
    return options.stream()
        .map(option -> render(option) + (option instanceof Node.Chars ? "++" : ""))
        .collect(joining("|", "(?:", ")" + repeat.operator() + "+"));
  }
}
