package io.lexenum.benchmarks.drivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A longest-match lexer on {@code java.util.regex}, as a careful programmer would write it: it
 * tries only the patterns that can start with the next char, and finds keywords in a map.
 */
public final class RegexLexer {
  public static final int END = -1;
  public static final int SKIP = -2;
  private static final int NON_ASCII = 128;

  private final Rules rules;
  private final String text;
  private final Matcher[] matchers;
  private int end;

  public RegexLexer(Rules rules, String text) {
    this.rules = rules;
    this.text = text;
    matchers = new Matcher[rules.patterns.size()];
    for (int i = 0; i < matchers.length; i++) {
      matchers[i] = rules.patterns.get(i).matcher(text);
    }
  }

  public int next() {
    while (end < text.length()) {
      int start = end;
      int kind = END;
      for (int i : rules.candidates[Math.min(text.charAt(start), NON_ASCII)]) {
        Matcher matcher = matchers[i].region(start, text.length());
        if (matcher.lookingAt() && matcher.end() > end) {
          end = matcher.end();
          kind = rules.kinds.get(i);
        }
      }
      if (kind == END) {
        throw new IllegalArgumentException("No token matches at offset " + start);
      }
      if (kind != SKIP) {
        return rules.keywords.isEmpty() || !Character.isLetter(text.charAt(start))
            ? kind
            : rules.keywords.getOrDefault(rules.fold(text.substring(start, end)), kind);
      }
    }
    return END;
  }

  public int end() {
    return end;
  }

  /** The compiled form of a token set. Its keywords are all caseless, or none is. */
  public static final class Rules {
    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Integer> kinds = new ArrayList<>();
    private final int[][] candidates = new int[NON_ASCII + 1][0];
    private final Map<String, Integer> keywords = new HashMap<>();
    private boolean caseless;

    public Rules pattern(int kind, String regex) {
      Pattern pattern = Pattern.compile(regex);
      Matcher matcher = pattern.matcher("");
      for (char c = 0; c <= NON_ASCII; c++) {
        if (c == NON_ASCII || matcher.reset(String.valueOf(c)).lookingAt() || matcher.hitEnd()) {
          candidates[c] = Arrays.copyOf(candidates[c], candidates[c].length + 1);
          candidates[c][candidates[c].length - 1] = patterns.size();
        }
      }
      patterns.add(pattern);
      kinds.add(kind);
      return this;
    }

    public Rules keyword(int kind, String word, boolean caseless) {
      this.caseless = caseless;
      keywords.put(fold(word), kind);
      return this;
    }

    private String fold(String word) {
      return caseless ? word.toLowerCase(Locale.ROOT) : word;
    }
  }
}
