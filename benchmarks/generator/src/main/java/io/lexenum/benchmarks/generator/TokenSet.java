package io.lexenum.benchmarks.generator;

import java.util.List;
import java.util.Locale;

/**
 * The rules that every lexer is made from. A token's kind is its rule's index. Of two rules that
 * match the same text the first is the more specific, so the peers and Lexenum choose alike.
 *
 * @param name a capitalized word that starts the names of the generated classes
 */
public record TokenSet(String name, List<Rule> rules) {
  /** The sets that have a {@code .tsv} resource, of lines that hold a name, a tab and a regex. */
  public static final List<String> NAMES =
      List.of("Java", "Json", "Sql", "Prose", "Words", "Fallback", "Lookahead");

  public static TokenSet load(String name) {
    String file = name.toLowerCase(Locale.ROOT) + ".tsv";
    return new TokenSet(name, Templates.read(file).lines().map(Rule::parse).toList());
  }

  /** The kind of the named rule's tokens. */
  public int kindOf(String rule) {
    int kind = rules.stream().map(Rule::name).toList().indexOf(rule);
    if (kind < 0) {
      throw new IllegalArgumentException(name + " has no rule " + rule);
    }
    return kind;
  }
}
