package io.lexenum.processor.regex;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** The fuzz target, on seeded inputs. */
class PatternFuzzerTest {
  @Property(tries = 4000, seed = "1")
  void automataAgreeWithJava(@ForAll Random random) {
    RandomPatterns source = new RandomPatterns(random);
    Statistics.collect(
        PatternFuzzer.check(random.nextInt(3) == 0 ? source.syntax() : source.structured()));
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 15));
  }
}
