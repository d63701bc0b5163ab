package io.lexenum.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.benchmarks.drivers.Driver;
import io.lexenum.benchmarks.drivers.Input;
import io.lexenum.benchmarks.workloads.Workload;
import io.lexenum.benchmarks.workloads.Workloads;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AgreementTest {
  private static final String JAVA =
      """
      /** Größe 😀 **/
      @Override public final int[] classy(char... c) { // ünï
        x >>>= 0x1F_FFL + 0b10 + 1_000 * .5e-3f / 0x1.8p1 - 1.;
        return f(a::b, '\\'', '\\u0041', "a\\"😀", \"""
            "two" ""lines\""", null);
      }
      """;
  private static final String JSON =
      "{\"é😀\" : [1, -0.5e+3, 2E1, true, false, null],\r\n \"\": \"\\u00e9\\\"中\"}";

  private static final List<Workload> WORKLOADS =
      List.of(
          small("Java", JAVA, "", "int i;"),
          Workloads.linesOfCode(small("Java", JAVA)),
          small("Words", "l'été, и т.д. 3,5"),
          small("Json", JSON, "[]"),
          small("Fallback", "ababcbabadabab"),
          small("Lookahead", "aaabaa"),
          small("Prose", "𠀀𐐀a 3,5 €"),
          Workloads.sql(1),
          Workloads.prose(1),
          Workloads.shortSql(50),
          Workloads.shortJson(50));

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MIXED", "COLD", "ALLOCATION", "ADVERSARIAL", "BUILD"})
  void allLexersOnTheJvmGiveTheSameTokens(Scenario scenario) throws Exception {
    for (Workload workload : WORKLOADS) {
      assertThat(Reference.countTokens(workload)).isGreaterThan(0);
      for (Contender lexer : Contender.values()) {
        if (lexer != Contender.RE2C && lexer.takesPartIn(scenario, workload.tokenSet())) {
          Reference.check(scenario, lexer, workload);
        }
      }
    }
  }

  @Test
  void adversarialInputsHaveTheExpectedTokens() throws Exception {
    for (Adversary adversary : Adversary.ALL) {
      String driver = Contender.JFLEX.driverClass(Scenario.ADVERSARIAL, adversary.tokenSet());
      assertWithMessage(adversary.description())
          .that(Driver.load(driver).scan(adversary.input(60)))
          .isEqualTo(adversary.checksum(60));
    }
  }

  @Test
  void offsetsInAnotherUnitAreRefused() throws Exception {
    Workload workload = small("Json", JSON);
    Scenario scenario = Scenario.THROUGHPUT;
    long inCodePoints =
        Driver.load(Contender.ANTLR.driverClass(scenario, "Json")).scan(Input.of(JSON));
    assertThrows(
        IllegalStateException.class,
        () -> Reference.check(scenario, Contender.JFLEX, workload, inCodePoints));
  }

  private static Workload small(String tokenSet, String... texts) {
    return new Workload(tokenSet, tokenSet, List.of(texts).stream().map(Input::of).toList());
  }
}
