package io.lexenum.processor.diagnostics;

import io.lexenum.processor.spec.JavaText;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Guesses which name was meant. */
final class Spelling {
  private Spelling() {}

  /** A sentence that starts with a space, or nothing if there is no name to suggest. */
  static String suggest(String name, Collection<String> known) {
    String nearest = nearest(name, known);
    if (nearest == null) {
      return "";
    }
    return isClose(name, nearest)
        ? " Did you mean " + JavaText.quote(nearest, 60) + "?"
        : " The nearest known name is " + JavaText.quote(nearest, 60) + ".";
  }

  /** The known name of which this is probably a misspelling, or null. */
  static @Nullable String likelyMeant(String name, Collection<String> known) {
    String nearest = nearest(name, known);
    return nearest != null && isClose(name, nearest) ? nearest : null;
  }

  private static @Nullable String nearest(String name, Collection<String> known) {
    return known.stream()
        .filter(other -> !other.equals(name))
        .min(Comparator.comparingInt(other -> distance(fold(name), fold(other))))
        .orElse(null);
  }

  private static boolean isClose(String name, String other) {
    return 2 * distance(fold(name), fold(other)) <= name.length();
  }

  private static String fold(String name) {
    return name.substring(0, Math.min(name.length(), 100)).toUpperCase(Locale.ROOT);
  }

  /** Levenshtein's edit distance. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int replace = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[to.length()];
  }
}
