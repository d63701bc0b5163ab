package io.lexenum.benchmarks.generator;

import java.util.Optional;
import java.util.regex.Pattern;

/** One line of a token set. A leading {@code (?i)} makes a keyword caseless. */
public record Rule(String name, String regex) {
  private static final String CASELESS = "(?i)";
  private static final String LOOKAHEAD = "(?=";
  private static final Pattern LITERAL = Pattern.compile("(\\\\\\W|[^\\\\\\[(){}|*+?.^$])+");

  static Rule parse(String line) {
    int tab = line.indexOf('\t');
    if (tab < 0) {
      throw new IllegalArgumentException("Expected a name, a tab and a regex: " + line);
    }
    return new Rule(line.substring(0, tab), line.substring(tab + 1));
  }

  boolean skipped() {
    return name.equals("WS");
  }

  boolean caseless() {
    return regex.startsWith(CASELESS);
  }

  /** The one text that the rule matches, case apart, if there is only one. */
  public Optional<String> literal() {
    return unescape(regex.substring(caseless() ? CASELESS.length() : 0));
  }

  /** What the rule consumes. */
  Node body() {
    return RegexParser.parse(head());
  }

  /** What must follow, for a rule of the form {@code text(?=regex)}. */
  Optional<Node> lookahead() {
    int at = regex.indexOf(LOOKAHEAD);
    return at < 0
        ? Optional.empty()
        : Optional.of(
            RegexParser.parse(regex.substring(at + LOOKAHEAD.length(), regex.length() - 1)));
  }

  /** How much to keep, for peers that can only match a lookahead and then give it back. */
  int lengthBeforeLookahead() {
    return unescape(head())
        .orElseThrow(() -> new IllegalArgumentException(name + ": only text may look ahead"))
        .length();
  }

  private String head() {
    int at = regex.indexOf(LOOKAHEAD);
    return at < 0 ? regex : regex.substring(0, at);
  }

  private static Optional<String> unescape(String regex) {
    return LITERAL.matcher(regex).matches()
        ? Optional.of(regex.replaceAll("\\\\(.)", "$1"))
        : Optional.empty();
  }
}
