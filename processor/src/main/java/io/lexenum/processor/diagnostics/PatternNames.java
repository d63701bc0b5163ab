package io.lexenum.processor.diagnostics;

import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.List;

/** Says in words which pattern is meant, since compilers cannot point at a repeated annotation. */
public final class PatternNames {
  private PatternNames() {}

  /** The pattern's constant: {@code NL}, or {@code NL (2nd @Token)} if it has several. */
  public static String of(TokenSet tokenSet, int index) {
    List<PatternSpec> patterns = tokenSet.patterns();
    PatternSpec pattern = patterns.get(index);
    int place = 0;
    int count = 0;
    for (int i = 0; i < patterns.size(); i++) {
      PatternSpec other = patterns.get(i);
      if (other.effect().constant() == pattern.effect().constant()
          && other.literal() == pattern.literal()) {
        count++;
        place = i == index ? count : place;
      }
    }
    String constant = tokenSet.constantOf(index);
    return count == 1
        ? constant
        : constant + " (" + ordinal(place) + (pattern.literal() ? " @Literal)" : " @Token)");
  }

  private static String ordinal(int number) {
    int last = number / 10 % 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }
}
