package io.lexenum.processor.regex;

import io.lexenum.processor.regex.Regex.Ahead;
import io.lexenum.processor.regex.Regex.Chars;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A run of any text that stops before a delimiter, as in a template. The two ways in which people
 * write it both fail: a lookahead in a loop is not supported, and {@code .+?(?=<%)} takes its first
 * character unseen, so it runs through a delimiter that comes first.
 *
 * @param delimiters texts, of which none begins with another
 * @param orEnd whether the run may also stop at the end of the input
 */
public record TextUpTo(List<String> delimiters, boolean orEnd) {
  private static final int MAX_DELIMITERS = 8;
  private static final int MAX_DELIMITER_LENGTH = 16;

  /** Recognizes {@code (?s).+?(?=<%|\z)}, and the same with {@code *?}. */
  public static @Nullable TextUpTo ofLazyRun(Regex regex) {
    return regex instanceof Regex.Sequence sequence
            && sequence.items().size() == 2
            && sequence.items().get(0) instanceof Regex.Repeat run
            && run.lazy()
            && run.min() <= 1
            && run.max() == Regex.Repeat.UNBOUNDED
            && isAnyCharacter(run.body())
            && sequence.items().get(1) instanceof Ahead stop
            && !stop.negated()
        ? before(stop.body(), false)
        : null;
  }

  /** Recognizes {@code (?s)(?:(?!<%).)+} by its text, since it does not parse. */
  public static @Nullable TextUpTo ofGuardedLoop(String source, boolean ignoreCase) {
    Matcher loop =
        Pattern.compile(
                "(\\(\\?s\\))?\\((?:\\?:)?\\(\\?!(.+)\\)(\\.|\\[\\\\.\\\\.]|\\(\\?s:\\.\\))\\)[+*]")
            .matcher(source);
    if (!loop.matches()) {
      return null;
    }
    String flags = loop.group(1) == null ? "" : loop.group(1);
    try {
      return isAnyCharacter(Patterns.regex(flags + loop.group(3), false).regex())
          ? before(Patterns.regex(loop.group(2), ignoreCase).regex(), true)
          : null;
    } catch (PatternException e) {
      return null;
    }
  }

  private static boolean isAnyCharacter(Regex regex) {
    return regex instanceof Chars chars && chars.set().equals(CodePointSet.ALL);
  }

  private static @Nullable TextUpTo before(Regex stop, boolean alwaysAtEnd) {
    boolean orEnd = alwaysAtEnd;
    Set<String> texts = new TreeSet<>();
    for (Regex option : stop instanceof Regex.Choice choice ? choice.options() : List.of(stop)) {
      if (option instanceof Ahead end && end.negated() && isAnyCharacter(end.body())) {
        orEnd = true;
        continue;
      }
      List<String> spelled = spellings(option);
      if (spelled.isEmpty()) {
        return null;
      }
      texts.addAll(spelled);
    }
    List<String> delimiters = new ArrayList<>();
    for (String text : texts) {
      if (delimiters.isEmpty() || !text.startsWith(delimiters.get(delimiters.size() - 1))) {
        delimiters.add(text);
      }
    }
    return delimiters.isEmpty() || delimiters.size() > MAX_DELIMITERS
        ? null
        : new TextUpTo(delimiters, orEnd);
  }

  /** The few texts that a row of characters and small classes matches, or else none. */
  private static List<String> spellings(Regex regex) {
    List<Regex> items = regex instanceof Regex.Sequence row ? row.items() : List.of(regex);
    List<String> texts =
        items.isEmpty() || items.size() > MAX_DELIMITER_LENGTH ? List.of() : List.of("");
    for (Regex item : items) {
      if (!(item instanceof Chars chars) || texts.size() * chars.set().size() > MAX_DELIMITERS) {
        return List.of();
      }
      List<String> longer = new ArrayList<>();
      for (String text : texts) {
        for (int range = 0; range < chars.set().rangeCount(); range++) {
          for (int c = chars.set().first(range); c <= chars.set().last(range); c++) {
            longer.add(text + Character.toString(c));
          }
        }
      }
      texts = longer;
    }
    return texts;
  }

  /**
   * A pattern that works. The run is the beginning of a delimiter and no more, or it starts with
   * something that no delimiter starts with.
   */
  public String pattern() {
    Map<String, Set<Integer>> followers = new TreeMap<>();
    List<String> stops = new ArrayList<>();
    for (String delimiter : delimiters) {
      stops.add(escaped(delimiter));
      for (int at = 0; at < delimiter.length(); at = delimiter.offsetByCodePoints(at, 1)) {
        followers
            .computeIfAbsent(delimiter.substring(0, at), unused -> new TreeSet<>())
            .add(delimiter.codePointAt(at));
      }
    }
    if (orEnd) {
      stops.add("\\z");
    }
    StringBuilder beginnings = new StringBuilder();
    List<String> others = new ArrayList<>();
    for (Map.Entry<String, Set<Integer>> entry : followers.entrySet()) {
      String beginning = escaped(entry.getKey());
      beginnings.append(beginning.isEmpty() ? "" : beginning + "|");
      StringBuilder next = new StringBuilder();
      entry.getValue().forEach(next::appendCodePoint);
      others.add(beginning + "[^" + escaped(next.toString()).replaceAll("[&-]", "\\\\$0") + "]");
    }
    String run =
        others.size() == 1
            ? others.get(0) + "+"
            : "(?s)(?:" + beginnings + "(?:" + String.join("|", others) + ").*?)";
    return others.size() == 1 && orEnd ? run : run + "(?=" + String.join("|", stops) + ")";
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\.\\[\\]{()*+?^$|]", "\\\\$0");
  }
}
