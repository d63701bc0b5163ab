package io.lexenum.processor.automata;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Specificity and conflicts, against listing every input that finite patterns can tell apart. */
class ResolverTest {
  private static final List<String> ATOMS = List.of("a", "b", "[ab]", "[ab]?", "a?", "(?:a|bb)");
  private static final List<String> LEADS = List.of("", "", "", "", "(?<=a)", "(?<!a)", "\\A");
  private static final List<String> TRAILS =
      List.of("", "", "", "(?=a)", "(?!a)", "(?=ab|b)", "\\z");

  @Property(seed = "1", tries = 600)
  void theProperSubsetWinsAndAnyOtherOverlapConflicts(@ForAll long seed) {
    Random random = new Random(seed);
    String first = pattern(random);
    String second = pattern(random);
    Set<Witness> one = matches(first);
    Set<Witness> two = matches(second);
    Set<Witness> both = new HashSet<>(one);
    both.retainAll(two);

    Resolution resolution = WorkedExamplesTest.automata(first, second).resolution();

    if (both.isEmpty()) {
      assertThat(resolution.wins()).isEmpty();
      assertThat(resolution.conflicts()).isEmpty();
    } else if (both.equals(one) != both.equals(two)) {
      int winner = both.equals(one) ? 0 : 1;
      assertThat(resolution.wins()).containsExactly(new Resolution.Win(winner, 1 - winner, false));
      assertThat(resolution.conflicts()).isEmpty();
    } else {
      assertThat(resolution.conflicts()).hasSize(1);
      Resolution.Conflict conflict = resolution.conflicts().get(0);
      assertThat(conflict.identical()).isEqualTo(one.equals(two));
      assertThat(
              isMatch(Pattern.compile(first), conflict.witness())
                  && isMatch(Pattern.compile(second), conflict.witness()))
          .isTrue();
      assertThat(conflict.witness().text())
          .hasLength(both.stream().mapToInt(match -> match.text().length()).min().orElseThrow());
    }
  }

  private static String pattern(Random random) {
    return pick(LEADS, random)
        + pick(ATOMS.subList(0, 3), random)
        + pick(ATOMS, random)
        + pick(TRAILS, random);
  }

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  private static Set<Witness> matches(String regex) {
    Pattern pattern = Pattern.compile(regex);
    Set<Witness> matches = new HashSet<>();
    for (String before : words(1)) {
      for (String text : words(3)) {
        words(2).stream()
            .map(after -> new Witness(before, text, after))
            .filter(input -> isMatch(pattern, input))
            .forEach(matches::add);
      }
    }
    return matches;
  }

  private static boolean isMatch(Pattern pattern, Witness input) {
    return pattern
        .matcher(input.before() + input.text() + input.after())
        .useTransparentBounds(true)
        .useAnchoringBounds(false)
        .region(input.before().length(), input.before().length() + input.text().length())
        .matches();
  }

  private static List<String> words(int maxLength) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < maxLength; i++) {
      words.addAll(List.of(words.get(i) + "a", words.get(i) + "b", words.get(i) + "c"));
    }
    return words;
  }
}
