package io.lexenum.processor.regex;

import io.lexenum.processor.regex.Regex.Ahead;
import io.lexenum.processor.regex.Regex.Chars;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A run of any text that stops before a delimiter, as in a template. People write it as {@code
 * .+?(?=<%)}, which takes its first character unseen, and so runs through a delimiter that comes
 * first.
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
        ? before(stop.body())
        : null;
  }

  private static boolean isAnyCharacter(Regex regex) {
    return regex instanceof Chars chars && chars.set().equals(CodePointSet.ALL);
  }

  private static @Nullable TextUpTo before(Regex stop) {
    boolean orEnd = false;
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

  /** A pattern that works: it tests for the delimiters before each character. */
  public String pattern() {
    List<String> stops = new ArrayList<>();
    boolean oneCharacterEach = true;
    for (String delimiter : delimiters) {
      stops.add(escaped(delimiter));
      oneCharacterEach &= delimiter.codePointCount(0, delimiter.length()) == 1;
    }
    String stop = String.join("|", stops);
    String run =
        oneCharacterEach
            ? "[^" + String.join("", stops).replaceAll("[&-]", "\\\\$0") + "]+"
            : "(?s)(?:(?!" + stop + ").)+";
    return orEnd ? run : run + "(?=" + stop + ")";
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\.\\[\\]{()*+?^$|]", "\\\\$0");
  }
}
