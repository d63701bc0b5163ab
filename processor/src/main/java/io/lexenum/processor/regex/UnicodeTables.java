package io.lexenum.processor.regex;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The Unicode data in the processor's jar, which the build derives from ICU4J. Each table is read
 * when a pattern first needs it.
 *
 * <p>A table has a line for each value: its loose names, and pairs of numbers in base 36, as in
 * {@code |zl|lineseparator|:6co 0 }. In a set, a pair is the step to the first member of a range
 * and the step on to its last. In a mapping, it is the step to a code point and what to add to it.
 */
final class UnicodeTables {
  static final String VERSION = "18.0";

  private static final Map<String, String> TABLES = new ConcurrentHashMap<>();

  private UnicodeTables() {}

  /** The members of a value that the table surely has. */
  static CodePointSet known(String table, String looseName) {
    return Objects.requireNonNull(set(table, looseName));
  }

  static @Nullable CodePointSet set(String table, String looseName) {
    int[] steps = numbers(table, looseName);
    if (steps == null) {
      return null;
    }
    CodePointSet.Builder members = new CodePointSet.Builder();
    int last = 0;
    for (int i = 0; i < steps.length; i += 2) {
      int first = last + steps[i];
      last = first + steps[i + 1];
      members.add(first, last);
    }
    return members.build();
  }

  /** The code points that {@code upper}, {@code lower} or {@code fold} changes. */
  static Map<Integer, Integer> caseMapping(String name) {
    int[] numbers = Objects.requireNonNull(numbers("case", name));
    Map<Integer, Integer> mapping = new HashMap<>();
    int codePoint = 0;
    for (int i = 0; i < numbers.length; i += 2) {
      codePoint += numbers[i];
      mapping.put(codePoint, codePoint + numbers[i + 1]);
    }
    return mapping;
  }

  private static int @Nullable [] numbers(String table, String looseName) {
    String text = text(table);
    int name = looseName.contains("|") ? -1 : text.indexOf("|" + looseName + "|");
    if (name < 0) {
      return null;
    }
    String row = text.substring(text.indexOf(':', name) + 1, text.indexOf('\n', name));
    String[] words = row.split(" ", -1);
    int[] numbers = new int[words.length - 1];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Integer.parseInt(words[i], Character.MAX_RADIX);
    }
    return numbers;
  }

  private static String text(String table) {
    String text = TABLES.get(table);
    if (text == null) {
      String file = "unicode/" + table + ".txt";
      try (InputStream in = UnicodeTables.class.getResourceAsStream(file)) {
        if (in == null) {
          throw new IllegalStateException("The processor's jar lacks the table " + file);
        }
        text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      TABLES.put(table, text);
    }
    return text;
  }
}
