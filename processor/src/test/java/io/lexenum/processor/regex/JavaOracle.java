package io.lexenum.processor.regex;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** What {@code java.util.regex} makes of a pattern. */
final class JavaOracle {
  private final String pattern;
  private final Pattern compiled;
  private final String closed;
  private final Map<Integer, Pattern> byCodePointsLeft = new HashMap<>();

  JavaOracle(String pattern) {
    this.pattern = pattern;
    this.compiled = Pattern.compile(pattern, Pattern.MULTILINE);
    // Ends an open quote and an open comment, so that more can follow.
    this.closed = "(?:" + pattern + (accepts(pattern + "\\E") ? "\\E" : "") + "(?x)\n)";
  }

  static boolean accepts(String pattern) {
    try {
      return Pattern.compile(pattern, Pattern.MULTILINE).pattern().equals(pattern);
    } catch (PatternSyntaxException rejected) {
      return false;
    }
  }

  /** Whether the input stays clear of the documented differences in \b and lookbehind. */
  boolean isReliableOn(String input) {
    boolean boundary = pattern.contains("\\b") || pattern.contains("\\B");
    boolean oldBoundary = boundary && Runtime.version().feature() < 19;
    return input
        .codePoints()
        .noneMatch(
            c ->
                (oldBoundary && c > 0x7f && Character.isLetterOrDigit(c))
                    || (boundary && Character.getType(c) == Character.NON_SPACING_MARK)
                    || (c > 0xffff && pattern.contains("<")));
  }

  /** The end of the first match, or -1. */
  int first(String input, int start) {
    Matcher matcher = matcher(compiled, input, start);
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  /** The end of the longest match, or -1. A shorter region would hide the LF of a CRLF from \R. */
  int longest(String input, int start) {
    for (int left = 0; left <= input.codePointCount(start, input.length()); left++) {
      Pattern pinned =
          byCodePointsLeft.computeIfAbsent(
              left, n -> Pattern.compile(closed + "(?=(?s:.){" + n + "}\\z)", Pattern.MULTILINE));
      Matcher matcher = matcher(pinned, input, start);
      if (matcher.lookingAt()) {
        return matcher.end();
      }
    }
    return -1;
  }

  private static Matcher matcher(Pattern pattern, String input, int start) {
    return pattern
        .matcher(input)
        .region(start, input.length())
        .useTransparentBounds(true)
        .useAnchoringBounds(false);
  }
}
