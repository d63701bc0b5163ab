package io.lexenum.it.matching;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.it.models.RandomSets;
import io.lexenum.it.support.Calc;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Keywords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keywords that are nearly the same are what a hash finds hardest. The oracle is a map. */
class KeywordFamiliesTest {
  private static final int WORDS_PER_CONSTANT = 5;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 17, 82, 300, 1000, 5000})
  void everyMemberAndNearMissIsToldApart(int size) {
    Random random = new Random(size);
    List<String> near = RandomSets.keywordFamilies(random, 2 * size);
    Map<String, String> kinds = new HashMap<>();
    List<List<String>> patterns = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      // An enum cannot hold 5,000 constants.
      int constant = size < 500 ? i : i % (size / WORDS_PER_CONSTANT);
      if (constant == patterns.size()) {
        patterns.add(new ArrayList<>());
      }
      patterns.get(constant).add(near.get(2 * i));
      kinds.put(near.get(2 * i), "K" + constant);
    }
    String constants =
        IntStream.range(0, patterns.size())
            .mapToObj(i -> "@Token(\"" + String.join("|", patterns.get(i)) + "\") K" + i + ",")
            .collect(Collectors.joining());
    Tokens.check(
        Javac.lexer(
            "enum Kind {"
                + constants
                + "@Token(\"\\\\w+\") NAME, @Token(value = \" \", skip = true) GAP }"),
        String.join(" ", near),
        near.stream().map(it -> kinds.getOrDefault(it, "NAME") + ":" + it).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 82, 5000})
  void theTableOfAReleasedLexerAlwaysLoads(int size) {
    for (int seed = 0; seed < 20; seed++) {
      String packed =
          RandomSets.keywordFamilies(new Random(seed), size).stream()
              .sorted(Comparator.comparingInt(String::length).thenComparing(word -> word))
              .collect(Collectors.joining(" 2 ", "", " 2 "));
      assertThat(new Keywords<>(Calc.values(), packed).kinds()).asList().contains(Calc.LET);
    }
  }
}
