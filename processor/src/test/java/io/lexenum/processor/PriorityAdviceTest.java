package io.lexenum.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.spec.PatternSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Writes the priorities that errors advise, as read from their text. */
class PriorityAdviceTest {
  private static final Pattern OPTION = Pattern.compile("(?m)^If (\\w+) should (win|lose), (.*)");
  private static final Pattern CHANGE = Pattern.compile("T(\\d+) priority = (-?\\d+)");
  private static final List<String> ATOMS =
      List.of("a", "b", "c", "a", "b", "[ab]", "[bc]", "[ab]+", "[bc]+", "[a-c]+", "a+", "(?s).");
  private static final List<String> TRAILS = List.of("", "", "", "", "", "(?=a)", "(?!b)", "\\z");

  @Test
  void oneChangeSettlesACallAgainstManyKeywords() {
    List<PatternSpec> patterns = new ArrayList<>();
    patterns.add(Checked.pattern("[a-z]+(?=\\s*\\()", 0, 0, "DEFAULT"));
    patterns.add(Checked.pattern("[a-z]+", 1, 0, "DEFAULT"));
    words("abcd", 4).stream()
        .skip(1)
        .forEach(it -> patterns.add(Checked.pattern(it, patterns.size(), 0, "DEFAULT")));
    String message = new Checked(patterns).onlyMessage();
    assertThat(message).contains("ties with 340 other patterns");
    List<String> options = options(message);
    assertThat(new Checked(follow(patterns, options.subList(0, 1))).tokens("a(a"))
        .containsExactly("T0:a", "?", "T2:a")
        .inOrder();
    assertThat(new Checked(follow(patterns, options.subList(1, 2))).tokens("a(x(x"))
        .containsExactly("T2:a", "?", "T0:x", "?", "T1:x")
        .inOrder();
  }

  @Test
  void aCallCanLoseToKeywordsWhileAnotherErrorPlacesOneRival() {
    List<PatternSpec> patterns = new ArrayList<>();
    for (String regex : List.of("[a-z]+(?=\\()", "[a-z]+", "[0-9a-f]+", "if", "do", "add", "bad")) {
      patterns.add(Checked.pattern(regex, patterns.size(), 0, "DEFAULT"));
    }
    List<String> messages = new Checked(patterns).messages();
    assertThat(messages).hasSize(2);
    assertThat(messages.get(0)).contains("That does not hold against T2");
    List<String> chosen = List.of(options(messages.get(1)).get(0), options(messages.get(0)).get(1));
    assertThat(new Checked(follow(patterns, chosen)).tokens("if(a(a"))
        .containsExactly("T3:if", "?", "T0:a", "?", "T1:a")
        .inOrder();
  }

  @Test
  void noPriorityIsAdvisedBeyondAnInt() {
    for (int priority : List.of(Integer.MIN_VALUE, Integer.MAX_VALUE)) {
      List<PatternSpec> patterns =
          List.of(
              Checked.pattern("[ab]", 0, priority, "DEFAULT"),
              Checked.pattern("[bc]", 1, priority, "DEFAULT"));
      List<String> options = options(new Checked(patterns).onlyMessage());
      assertThat(new Checked(follow(patterns, options.subList(0, 1))).tokens("b"))
          .containsExactly("T0:b");
      assertThat(new Checked(follow(patterns, options.subList(1, 2))).tokens("b"))
          .containsExactly("T1:b");
    }
  }

  /** All first options at once, and then each second option in place of its first. */
  @Test
  void adviceOnRandomTokenSetsBringsNoNewError() {
    Random random = new Random(Long.getLong("lexenum.seed", 1));
    int settled = 0;
    for (int round = 0; round < 400 * Integer.getInteger("lexenum.rounds", 1); round++) {
      List<PatternSpec> patterns = randomSet(random);
      Checked before = new Checked(patterns);
      List<List<String>> advice =
          before.messages().stream().map(PriorityAdviceTest::options).toList();
      if (advice.isEmpty() || advice.contains(List.of())) {
        continue;
      }
      settled++;
      String story = patterns + "\n" + String.join("\n", before.messages());
      List<String> firsts = advice.stream().map(it -> it.get(0)).toList();
      Checked after = new Checked(follow(patterns, firsts));
      assertWithMessage("%s", story).that(after.messages()).isEmpty();
      if (before.stages().resolution().unreachable().isEmpty()) {
        checkOtherTiesStand(patterns, before, after, story);
      }
      for (int i = 0; i < advice.size(); i++) {
        List<String> chosen = new ArrayList<>(firsts);
        chosen.remove(i);
        chosen.add(advice.get(i).get(advice.get(i).size() - 1));
        assertWithMessage("%s", story)
            .that(new Checked(follow(patterns, chosen)).messages())
            .isEmpty();
      }
    }
    assertThat(settled).isAtLeast(80);
  }

  /** A text keeps its winner unless, by {@code java.util.regex}, both sides of a conflict match. */
  private static void checkOtherTiesStand(
      List<PatternSpec> patterns, Checked before, Checked after, String story) {
    List<Pattern> java = patterns.stream().map(it -> Pattern.compile(it.source())).toList();
    for (String text : words("abcd", 3)) {
      boolean disputed =
          before.stages().resolution().conflicts().stream()
              .anyMatch(
                  it ->
                      java.get(it.first()).matcher(text).matches()
                          && java.get(it.second()).matcher(text).matches());
      int winner = after.effect(text, 0, text.length());
      if (!disputed) {
        assertWithMessage("%s in %s", text, story)
            .that(winner)
            .isEqualTo(before.effect(text, 0, text.length()));
      } else if (winner != Dfa.NONE) {
        assertThat(text).matches(java.get(winner));
      }
    }
  }

  private static List<PatternSpec> randomSet(Random random) {
    List<PatternSpec> patterns = new ArrayList<>();
    for (int i = 0, size = 3 + random.nextInt(5); i < size; i++) {
      String regex =
          pick(ATOMS, random)
              + (random.nextBoolean() ? "" : pick(ATOMS, random))
              + pick(TRAILS, random);
      int priority = random.nextInt(4) == 0 ? random.nextInt(4) - 1 : 0;
      String modes =
          i == 0
              ? "DEFAULT"
              : pick(List.of("DEFAULT", "DEFAULT", "DEFAULT", "M", "DEFAULT M"), random);
      patterns.add(Checked.pattern(regex, i, priority, modes.split(" ", 0)));
    }
    return patterns;
  }

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  private static List<String> options(String message) {
    return OPTION.matcher(message).results().map(it -> it.group(3)).toList();
  }

  private static List<PatternSpec> follow(List<PatternSpec> patterns, List<String> options) {
    List<PatternSpec> edited = new ArrayList<>(patterns);
    for (Matcher change = CHANGE.matcher(String.join("\n", options)); change.find(); ) {
      int index = Integer.parseInt(change.group(1));
      PatternSpec old = patterns.get(index);
      edited.set(
          index,
          new PatternSpec(
              old.source(),
              false,
              false,
              false,
              false,
              Integer.parseInt(change.group(2)),
              old.modes(),
              old.effect()));
    }
    return edited;
  }

  /** Every text up to a length, the shortest first. */
  static List<String> words(String letters, int maxLength) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < maxLength; i++) {
      for (int at = 0; at < letters.length(); at++) {
        words.add(words.get(i) + letters.charAt(at));
      }
    }
    return words;
  }
}
