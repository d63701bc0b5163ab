package io.lexenum.it.matching;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.it.models.BruteForce;
import io.lexenum.it.models.RandomSets;
import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Input;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.runtime.Checkpoint;
import io.lexenum.runtime.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The groups of random patterns against {@code Matcher.matches()}, with the loops whose rounds can
 * be empty that {@link RandomSets} leaves out. It obeys {@code lexenum.seed} and {@code
 * lexenum.rounds}.
 */
class RandomGroupsTest {
  private static final int PATTERNS = 40;
  private static final int FLOOR = 20 * PATTERNS;
  private static final List<String> ATOMS =
      List.of("a", "a", "b", "b", "-", "[ab]", "[^a]", "[^-b]", ".", "\\w", "€", "😀", "[€a]", "");
  private static final List<String> TESTS =
      List.of("\\b", "\\B", "^", "$", "\\z", "(?<=a)", "(?<![€b])");
  private static final List<String> QUANTIFIERS =
      List.of("*", "*", "+", "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}");
  private static final List<String> LETTERS =
      List.of("a", "a", "a", "b", "b", "-", "€", "😀", "\n");

  private Random random;
  private int groups;
  private boolean mayBeLazy;

  @Test
  void agreeWithJavaUtilRegex() {
    for (int round = 0; round < Integer.getInteger("lexenum.rounds", 1); round++) {
      random = new Random(Long.getLong("lexenum.seed", 1) + round);
      List<String> patterns = new ArrayList<>();
      StringBuilder source = new StringBuilder("@SuppressWarnings(\"lexenum\") class Random {");
      while (patterns.size() < PATTERNS) {
        groups = 0;
        mayBeLazy = random.nextInt(3) == 0;
        String regex = regex(3, true) + pick(List.of("a", "[ab]", ".")) + regex(3, true);
        if (groups > 0 && compiles(regex)) {
          // The x keeps the pattern from matching nothing, which is an error.
          patterns.add(regex + "|x");
          source.append(
              "@SuppressWarnings(\"lexenum\") enum Of%d { @Token(%s) IT, @Unmatched ERROR }\n"
                  .formatted(patterns.size(), Tokens.quote(regex + "|x")));
        }
      }
      ClassLoader loader = Javac.load(Javac.compile(Javac.source("Random", source + "}")));
      int compared = 0;
      // The patterns of some seeds seldom match, and so get more texts.
      for (int tries = 0; tries < 60 || (compared < FLOOR && tries < 600); tries++) {
        for (int i = 0; i < PATTERNS; i++) {
          Generated lexer = new Generated(loader, "test.RandomOf" + (i + 1) + "Lexer");
          compared += compare(patterns.get(i), lexer, pick(List.of(Input.values())));
        }
      }
      assertThat(compared).isAtLeast(FLOOR);
    }
  }

  private static boolean compiles(String regex) {
    try {
      return !Syntax.canBeEmpty(Patterns.regex(regex, false).regex());
    } catch (PatternException refused) {
      return false;
    }
  }

  /** Gives the number of tokens that were compared. */
  private int compare(String regex, Generated generated, Input input) {
    StringBuilder letters = new StringBuilder();
    for (int i = random.nextInt(12); i >= 0; i--) {
      letters.append(pick(LETTERS));
    }
    String text = letters.toString();
    Matcher java =
        Pattern.compile(BruteForce.withoutAccidents(regex), Pattern.MULTILINE).matcher(text);
    java.useTransparentBounds(true).useAnchoringBounds(false);
    // Going far away and back leaves a token outside the window, and so to the thread matcher.
    boolean farAway = !input.name().contains("BY_") && random.nextInt(4) == 0;
    String padding = farAway ? "\n".repeat(20_000) : "";
    java.reset(text + (farAway ? "\n".repeat(100) : "")); // All of it would overflow Java's stack.
    Lexer<?> lexer = input.open(generated, text + padding);
    int compared = 0;
    for (int at = 0; at < text.length(); at += lexer.text().length()) {
      if (!lexer.next().name().equals("IT") || lexer.text().length() > 20) {
        continue;
      }
      if (farAway) {
        goAwayAndBack(lexer);
        farAway = false;
      }
      assertThat(java.region(at, at + lexer.text().length()).matches()).isTrue();
      for (int group = 0; regex.contains("<g" + group + ">"); group++) {
        String name = "g" + group;
        long start =
            java.start(name) < 0
                ? -1
                : input.units((text + padding).substring(0, java.start(name)));
        assertWithMessage("%s of %s on %s at %s, %s", name, regex, Tokens.quote(text), at, input)
            .that(lexer.groupStart(name) + " " + lexer.group(name))
            .isEqualTo(start + " " + java.group(name));
      }
      compared++;
    }
    return compared;
  }

  private static void goAwayAndBack(Lexer<?> lexer) {
    try (Checkpoint checkpoint = lexer.checkpoint()) {
      while (lexer.next() != null) {}
      lexer.restore(checkpoint);
    }
  }

  private String regex(int depth, boolean captures) {
    return switch (depth == 0 ? 0 : random.nextInt(9)) {
      case 0 -> pick(ATOMS);
      case 1, 2 -> regex(depth - 1, captures) + regex(depth - 1, captures);
      case 3 -> "(?:" + regex(depth - 1, captures) + "|" + regex(depth - 1, captures) + ")";
      case 4 -> test(depth) + regex(depth - 1, captures);
      case 5 -> open(captures) + regex(depth, captures) + ")";
      default ->
          open(captures && random.nextBoolean())
              + regex(depth - 1, captures)
              + ")"
              + pick(QUANTIFIERS)
              + (mayBeLazy && random.nextBoolean() ? "?" : "");
    };
  }

  private String open(boolean captures) {
    return captures ? "(?<g" + groups++ + ">" : "(?:";
  }

  /** It has no groups, since Java keeps those of a lookahead that it has backed out of. */
  private String test(int depth) {
    return random.nextBoolean()
        ? pick(TESTS)
        : pick(List.of("(?=", "(?!")) + regex(depth - 1, false) + ")";
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
