package io.lexenum.benchmarks.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the plain regexes of the token sets. It shares nothing with Lexenum's parser and asks
 * {@code java.util.regex} what each class holds, so that the peers check Lexenum independently.
 */
final class RegexParser {
  private static final Pattern ATOM =
      Pattern.compile(
          "\\[(\\\\.|[^\\[\\]\\\\])+]|\\\\p\\{\\w+}|\\\\[\\Wdfnrstw]|[^\\\\\\[(){}|*+?^$]");
  private static final Pattern PLAIN_CHARACTER = Pattern.compile("\\\\\\W|[^.]");
  private static final Map<String, Node.Chars> CLASSES = new HashMap<>();

  private final String regex;
  private final boolean caseless;
  private int position;

  private RegexParser(String regex) {
    this.regex = regex;
    this.caseless = take("(?i)");
  }

  static Node parse(String regex) {
    RegexParser parser = new RegexParser(regex);
    Node node = parser.choice();
    if (parser.position < regex.length()) {
      throw parser.unsupported();
    }
    return node;
  }

  private Node choice() {
    List<Node> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (take("|"));
    return options.size() == 1 ? options.get(0) : new Node.Choice(options);
  }

  private Node sequence() {
    List<Node> parts = new ArrayList<>();
    while (position < regex.length() && !atOneOf("|)")) {
      Node atom = atom();
      parts.add(atOneOf("*+?") ? new Node.Repeat(atom, regex.charAt(position++)) : atom);
    }
    return parts.size() == 1 ? parts.get(0) : new Node.Sequence(parts);
  }

  private Node atom() {
    if (take("(")) {
      Node group = choice();
      if (!take(")")) {
        throw unsupported();
      }
      return group;
    }
    Matcher atom = ATOM.matcher(regex).region(position, regex.length());
    if (!atom.lookingAt()) {
      throw unsupported();
    }
    position = atom.end();
    String source = caseless ? "(?i:" + atom.group() + ")" : atom.group();
    boolean plain = PLAIN_CHARACTER.matcher(atom.group()).matches();
    int last = plain ? Math.max(127, regex.charAt(position - 1)) : Character.MAX_CODE_POINT;
    return CLASSES.computeIfAbsent(source, unused -> members(source, last));
  }

  private static Node.Chars members(String source, int last) {
    StringBuilder text = new StringBuilder();
    Matcher matcher = Pattern.compile(source).matcher(text);
    List<Node.Range> ranges = new ArrayList<>();
    int first = -1;
    for (int c = 0; c <= last + 1; c++) {
      text.setLength(0);
      boolean member = c <= last && matcher.reset(text.appendCodePoint(c)).matches();
      if (member && first < 0) {
        first = c;
      } else if (!member && first >= 0) {
        ranges.add(new Node.Range(first, c - 1));
        first = -1;
      }
    }
    return new Node.Chars(source, ranges);
  }

  private boolean atOneOf(String characters) {
    return position < regex.length() && characters.indexOf(regex.charAt(position)) >= 0;
  }

  private boolean take(String text) {
    boolean found = regex.startsWith(text, position);
    position += found ? text.length() : 0;
    return found;
  }

  private IllegalArgumentException unsupported() {
    return new IllegalArgumentException(
        "Cannot translate index " + position + " of " + regex + " for the peers");
  }
}
