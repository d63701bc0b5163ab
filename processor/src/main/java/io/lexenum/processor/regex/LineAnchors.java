package io.lexenum.processor.regex;

import java.util.IdentityHashMap;
import java.util.List;

/**
 * Remembers where each {@code ^} and {@code $} was written. One that can never hold, as in {@code
 * $[a-z]+}, was surely meant as a character.
 */
final class LineAnchors {
  /** By the test that an anchor makes first: that of the character next to it. */
  private final IdentityHashMap<Regex, Integer> positions = new IdentityHashMap<>(2);

  Regex start(int position, boolean unixLines) {
    return remember(Anchors.lineStart(unixLines), position);
  }

  Regex end(int position, boolean unixLines) {
    return remember(Anchors.lineEnd(unixLines), position);
  }

  private Regex remember(Regex anchor, int position) {
    positions.put(anchor instanceof Regex.Sequence tests ? tests.items().get(0) : anchor, position);
    return anchor;
  }

  boolean isEmpty() {
    return positions.isEmpty();
  }

  /** Warns of each anchor whose test is among those that always fail. */
  void suspectAmong(List<Regex> impossibleTests, PatternReader in) {
    for (Regex test : impossibleTests) {
      Integer position = positions.get(test);
      if (position != null) {
        int anchor = in.at(position);
        in.suspect(
            position,
            position + 1,
            anchor == '^'
                ? "this ^ never holds, because what is matched before it does not end a line"
                : "this $ never holds, because what is matched after it is not a line break",
            Hints.verbatim(anchor));
      }
    }
  }
}
