package io.lexenum.benchmarks.workloads;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded choices for synthetic text. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  String oneOf(String... options) {
    return options[below(options.length)];
  }

  /** Picks the item of rank n about 1/n as often as the first, as words occur in real text. */
  String zipf(List<String> items) {
    return items.get((int) StrictMath.pow(items.size() + 1, random.nextDouble()) - 1);
  }

  /** Joins from one to {@code most} parts. */
  String join(int most, String separator, Supplier<String> parts) {
    return Stream.generate(parts).limit(1 + below(most)).collect(joining(separator));
  }

  String number() {
    int whole = (int) StrictMath.pow(10, 6 * random.nextDouble());
    return whole + (percent(25) ? "." + below(100) : "");
  }

  /** Made-up words of one to four syllables. */
  List<String> words(int count, String consonants, String vowels) {
    Supplier<String> syllable =
        () -> letter(consonants) + letter(vowels) + (percent(35) ? letter(consonants) : "");
    return Stream.generate(() -> join(4, "", syllable)).limit(count).toList();
  }

  private String letter(String letters) {
    return String.valueOf(letters.charAt(below(letters.length())));
  }
}
