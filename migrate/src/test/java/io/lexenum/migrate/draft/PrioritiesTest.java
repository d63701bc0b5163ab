package io.lexenum.migrate.draft;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrioritiesTest {
  private static final int RULES = 5;

  private record Demand(int winner, int loser, int margin) {
    boolean isMetBy(int[] priorities) {
      return priorities[winner] >= priorities[loser] + margin;
    }
  }

  @Test
  void asFewAsATrialOfAllPrioritiesFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      List<Demand> demands = new ArrayList<>();
      Priorities priorities = new Priorities(RULES);
      for (int i = random.nextInt(8); i > 0; i--) {
        int loser = 1 + random.nextInt(RULES - 1);
        Demand demand = new Demand(random.nextInt(loser), loser, random.nextInt(2));
        demands.add(demand);
        priorities.require(demand.winner(), loser, demand.margin() > 0);
      }
      int[] found = priorities.solve();
      assertWithMessage("%s", demands)
          .that(demands.stream().allMatch(it -> it.isMetBy(found)))
          .isTrue();
      assertWithMessage("%s", demands)
          .that(written(found))
          .isEqualTo(fewest(demands, new int[RULES], 0));
    }
  }

  private static long fewest(List<Demand> demands, int[] priorities, int rule) {
    if (demands.stream().anyMatch(it -> it.loser() < rule && !it.isMetBy(priorities))) {
      return Long.MAX_VALUE;
    }
    long fewest = rule == RULES ? written(priorities) : Long.MAX_VALUE;
    for (int priority = -3; rule < RULES && priority <= 3; priority++) {
      priorities[rule] = priority;
      fewest = Math.min(fewest, fewest(demands, priorities, rule + 1));
    }
    return fewest;
  }

  private static long written(int[] priorities) {
    return Arrays.stream(priorities).filter(priority -> priority != 0).count();
  }
}
