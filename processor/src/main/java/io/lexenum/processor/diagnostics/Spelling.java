package io.lexenum.processor.diagnostics;

import io.lexenum.processor.spec.JavaText;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Guesses which name was meant. */
public final class Spelling {
  private Spelling() {}

  /** A sentence that starts with a space, or nothing if there is no name to suggest. */
  public static String suggest(String name, Collection<String> known) {
    return known.stream()
        .filter(other -> !other.equals(name))
        .min(Comparator.comparingInt(other -> distance(fold(name), fold(other))))
        .map(
            nearest ->
                2 * distance(fold(name), fold(nearest)) <= name.length()
                    ? " Did you mean " + JavaText.quote(nearest, 60) + "?"
                    : " The nearest known name is " + JavaText.quote(nearest, 60) + ".")
        .orElse("");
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
