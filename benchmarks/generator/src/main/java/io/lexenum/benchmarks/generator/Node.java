package io.lexenum.benchmarks.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;

/** A parsed regex. */
sealed interface Node {
  /** Writes the regex in the notation that the peers share, apart from their character classes. */
  String render(Function<Chars, String> classes);

  /** Code points from {@code first} to {@code last} inclusive. */
  record Range(int first, int last) {
    String render(String separator, Function<Integer, String> escape) {
      return escape.apply(first) + (first == last ? "" : separator + escape.apply(last));
    }
  }

  /** One code point of a class, which {@code source} spells for {@code java.util.regex}. */
  record Chars(String source, List<Range> ranges) implements Node {
    @Override
    public String render(Function<Chars, String> classes) {
      return classes.apply(this);
    }

    String bracketed(Function<Integer, String> escape) {
      return ranges.stream().map(r -> r.render("-", escape)).collect(joining("", "[", "]"));
    }
  }

  record Sequence(List<Node> parts) implements Node {
    @Override
    public String render(Function<Chars, String> classes) {
      return parts.stream().map(part -> part.render(classes)).collect(joining(" "));
    }
  }

  record Choice(List<Node> options) implements Node {
    @Override
    public String render(Function<Chars, String> classes) {
      return options.stream().map(o -> o.render(classes)).collect(joining(" | ", "(", ")"));
    }
  }

  /** The operator is one of {@code * + ?}. */
  record Repeat(Node body, char operator) implements Node {
    @Override
    public String render(Function<Chars, String> classes) {
      return "(" + body.render(classes) + ")" + operator;
    }
  }
}
