package io.lexenum.processor.automata;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HopcroftTest {
  private static final int SYMBOLS = 3;

  @Property(seed = "1", tries = 2000)
  void agreesWithRefiningUntilNothingChanges(@ForAll long seed) {
    Dfa dfa = Pruner.prune(randomDfa(new Random(seed)));
    Dfa minimal = Hopcroft.minimize(dfa);

    int[] classes = slowClasses(dfa);
    assertThat(minimal.size()).isEqualTo((int) Arrays.stream(classes).distinct().count());
    Map<Integer, Integer> images = new HashMap<>();
    for (int entry = 0; entry < dfa.entryCount(); entry++) {
      compare(dfa, dfa.start(entry), minimal, minimal.start(entry), images);
    }
  }

  private static void compare(
      Dfa dfa, int state, Dfa minimal, int image, Map<Integer, Integer> images) {
    Integer known = images.putIfAbsent(state, image);
    assertThat(image == Dfa.NONE).isEqualTo(state == Dfa.NONE);
    if (known != null) {
      assertThat(image).isEqualTo(known);
    } else if (state != Dfa.NONE) {
      assertThat(minimal.outcome(image)).isEqualTo(dfa.outcome(state));
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        compare(dfa, dfa.step(state, symbol), minimal, minimal.step(image, symbol), images);
      }
    }
  }

  /** Moore's algorithm. */
  private static int[] slowClasses(Dfa dfa) {
    int[] classes = IntStream.range(0, dfa.size()).map(dfa::outcome).toArray();
    for (int round = 0; round < dfa.size(); round++) {
      Map<List<Integer>, Integer> known = new HashMap<>();
      int[] refined = new int[classes.length];
      for (int state = 0; state < classes.length; state++) {
        List<Integer> signature = new ArrayList<>(List.of(classes[state]));
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
          int target = dfa.step(state, symbol);
          signature.add(target == Dfa.NONE ? Integer.MIN_VALUE : classes[target]);
        }
        known.putIfAbsent(signature, known.size());
        refined[state] = known.get(signature);
      }
      classes = refined;
    }
    return classes;
  }

  /**
   * Copies of a small automaton, wired at random and then slightly damaged, so that much merges.
   */
  private static Dfa randomDfa(Random random) {
    int kinds = 1 + random.nextInt(8);
    int copies = 1 + random.nextInt(6);
    int[] moves = random.ints((long) kinds * SYMBOLS, -1, kinds).toArray();
    int[] kindOutcomes = random.ints(kinds, -1, 2).toArray();
    int[][] rows = new int[kinds * copies][];
    int[] outcomes = new int[rows.length];
    for (int state = 0; state < rows.length; state++) {
      Ints row = new Ints();
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        int kind =
            random.nextInt(60) == 0
                ? random.nextInt(kinds)
                : moves[state % kinds * SYMBOLS + symbol];
        Dfa.addRun(
            row, symbol, symbol, kind < 0 ? Dfa.NONE : kind + kinds * random.nextInt(copies));
      }
      rows[state] = row.toArray();
      outcomes[state] = kindOutcomes[state % kinds];
    }
    return new Dfa(rows, outcomes, random.ints(2, 0, rows.length).toArray());
  }
}
