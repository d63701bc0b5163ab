package io.lexenum.processor.regex;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.automata.TokenPattern;
import io.lexenum.processor.automata.TooLargeException;
import java.util.List;
import java.util.Random;

/** A Jazzer target: any string is refused, or gives an automaton that agrees with Java. */
public final class PatternFuzzer {
  /** Longer patterns take the backtracking oracle too long. */
  private static final int MAX_PATTERN = 48;

  private PatternFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String pattern = new String(data, UTF_8);
    if (pattern.length() <= MAX_PATTERN) {
      check(pattern);
    }
  }

  /** Tells whether the pattern became an automaton. */
  static boolean check(String pattern) {
    ParsedPattern parsed;
    TokenDfa tokens;
    try {
      parsed = Patterns.regex(pattern, false);
      if (Syntax.canBeEmpty(parsed.regex())) {
        return false;
      }
      tokens =
          AutomatonStages.of(List.of(new TokenPattern(parsed, 0, 0, List.of(0))), 1, 500).minimal();
    } catch (PatternException | TooLargeException refused) {
      return false;
    }
    JavaOracle java = new JavaOracle(pattern);
    RandomPatterns source = new RandomPatterns(new Random(pattern.hashCode()));
    for (int i = 0; i < 12; i++) {
      String before = source.noise(1);
      String input = before + source.nearMatch(parsed.regex()) + source.noise(2);
      int start = before.length();
      if (java.isReliableOn(input)) {
        assertWithMessage("%s on %s from %s", Hints.quoted(pattern), Hints.quoted(input), start)
            .that(longest(tokens, input, start))
            .isEqualTo(parsed.lazy() ? java.first(input, start) : java.longest(input, start));
      }
    }
    return true;
  }

  private static int longest(TokenDfa tokens, String input, int start) {
    int context =
        start == 0
            ? 0
            : tokens.contexts().after(tokens.alphabet().symbolOf(input.codePointBefore(start)));
    for (int end = input.length(); end > start; end = input.offsetByCodePoints(end, -1)) {
      int state = walk(tokens, tokens.start(0, context), input.substring(start, end));
      state = walk(tokens, state == Dfa.NONE ? state : tokens.verdict(state), input.substring(end));
      if (state != Dfa.NONE && tokens.dfa().outcome(state) != Dfa.NONE) {
        return end;
      }
    }
    return -1;
  }

  private static int walk(TokenDfa tokens, int from, String text) {
    return text.codePoints()
        .reduce(
            from,
            (state, c) ->
                state == Dfa.NONE
                    ? state
                    : tokens.dfa().step(state, tokens.alphabet().symbolOf(c)));
  }
}
