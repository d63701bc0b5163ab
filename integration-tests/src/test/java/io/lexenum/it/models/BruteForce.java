package io.lexenum.it.models;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A slow and obvious lexer on {@code java.util.regex}. */
public final class BruteForce {
  public record Found(
      String kind, String text, boolean skipped, int line, int column, List<String> groups) {}

  /** Backtracking took too long to give an answer. */
  public static final class GaveUpException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Text that can be read only so often. */
  private static final class Limited implements CharSequence {
    private final String text;
    private int readsLeft = 20_000_000;

    Limited(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (--readsLeft < 0) {
        throw new GaveUpException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private BruteForce() {}

  /** All tokens, skipped ones too. */
  public static List<Found> lex(List<Rule> rules, String text) {
    CharSequence limited = new Limited(text);
    List<Matcher> matchers =
        rules.stream()
            .map(
                rule ->
                    Pattern.compile(withoutAccidents(rule.regex()), Pattern.MULTILINE)
                        .matcher(limited)
                        .useTransparentBounds(true)
                        .useAnchoringBounds(false))
            .toList();
    List<Found> tokens = new ArrayList<>();
    Deque<String> modes = new ArrayDeque<>(List.of("DEFAULT"));
    String previous = "";
    for (int at = 0; at < text.length(); ) {
      Rule best = null;
      int end = at;
      for (int i = 0; i < rules.size(); i++) {
        Rule rule = rules.get(i);
        int offer =
            rule.modes().contains(modes.peek()) ? offer(rule, matchers.get(i), text, at) : -1;
        while (offer > at && !agrees(rule.guard(), text, at, offer, previous, modes.size())) {
          do {
            offer = text.offsetByCodePoints(offer, -1);
          } while (offer > at && !matchers.get(i).region(at, offer).matches());
        }
        if (offer > end || (offer == end && best != null && beats(rule, best))) {
          best = rule;
          end = offer;
        }
      }
      boolean matched = best != null && changeMode(best.action(), modes);
      end = best == null ? text.offsetByCodePoints(at, 1) : end;
      List<String> groups =
          matched ? groups(best, matchers.get(rules.indexOf(best)).region(at, end)) : List.of();
      tokens.add(
          found(matched ? best.name() : "ERROR", matched && best.skip(), text, at, end, groups));
      previous = !matched ? "ERROR" : best.skip() ? previous : best.name();
      at = end;
    }
    return tokens;
  }

  private static boolean beats(Rule rule, Rule other) {
    return rule.rank() > other.rank() || (rule.rank() == other.rank() && !rule.guard().isEmpty());
  }

  private static boolean agrees(
      String guard, String text, int start, int end, String previous, int depth) {
    return switch (guard) {
      case "" -> true;
      case "even" -> text.codePointCount(start, end) % 2 == 0;
      case "afterOddName" -> previous.hashCode() % 2 != 0;
      case "notBeforeA" -> !text.startsWith("a", end);
      case "notAfterBlank" -> !text.startsWith(" ", start - 1);
      case "oddDepth" -> depth % 2 != 0;
      default -> false;
    };
  }

  /**
   * Java takes a short cut through a repeated group of fixed length, which can leave the values of
   * rounds that it has backed out of. An alternative that never matches keeps it from that.
   */
  public static String withoutAccidents(String regex) {
    return regex.contains("(?<g") ? regex.replaceAll("\\)(?=[*+{])", "|(?!))") : regex;
  }

  private static List<String> groups(Rule rule, Matcher match) {
    return rule.groups().isEmpty() || !match.matches()
        ? List.of()
        : rule.groups().stream().map(match::group).toList();
  }

  private static int offer(Rule rule, Matcher matcher, String text, int at) {
    if (!matcher.region(at, text.length()).lookingAt()) {
      return -1;
    }
    int end = rule.lazy() ? matcher.end() : text.length();
    while (!rule.lazy() && !matcher.region(at, end).matches()) {
      end = text.offsetByCodePoints(end, -1);
    }
    return end;
  }

  private static boolean changeMode(String action, Deque<String> modes) {
    if (action.equals("pop") && modes.size() == 1) {
      return false;
    }
    if (action.equals("pop") || action.startsWith("=")) {
      modes.pop();
    }
    if (!action.isEmpty() && !action.equals("pop")) {
      modes.push(action.replace("=", ""));
    }
    return true;
  }

  private static Found found(
      String kind, boolean skipped, String text, int start, int end, List<String> groups) {
    int line = 1;
    int lineStart = 0;
    Matcher lineEnd = Pattern.compile("\r\n|\r|\n").matcher(text);
    while (lineEnd.find() && lineEnd.end() <= start) {
      line++;
      lineStart = lineEnd.end();
    }
    return new Found(
        kind,
        text.substring(start, end),
        skipped,
        line,
        1 + text.codePointCount(lineStart, start),
        groups);
  }
}
