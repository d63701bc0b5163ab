package io.lexenum.examples.calc;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.runtime.LexException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
  @ParameterizedTest
  @CsvSource({
    "1 + 2 * 3, 7",
    "(1 + 2) * 3, 9",
    "8 - 2 - 1, 5",
    "8 / 2 / 2, 2",
    "2 ^ 3 ^ 2, 512",
    "-2 ^ 2, -4",
    "2 ^ -1, 0.5",
    "1.5e2--1, 151",
    "let r = 1.5; let letter = 2 * r; letter ^ 2, 9"
  })
  void computes(String program, double value) {
    assertThat(Calculator.evaluate(program)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1 + * 2|5|expected a number, a name or '('",
        "\"\"|1|expected a number, a name or '('",
        "(1 + 2|7|expected ')' but found the end of input",
        "1 +2 )|6|expected the end of input but found ')'",
        "let let = 1; 2|5|expected NAME but found 'let'",
        "2 * x + 1|5|'x' is not defined",
        "1 # 2|3|unexpected '#'"
      })
  void pointsAtTheMistake(String program, int column, String reason) {
    LexException error = assertThrows(LexException.class, () -> Calculator.evaluate(program));
    assertThat(error.reason()).isEqualTo(reason);
    assertThat(error.column()).isEqualTo(column);
  }

  @Test
  void limitsNestingButNotLength() {
    assertThat(Calculator.evaluate("(1)+".repeat(10_000) + "0")).isEqualTo(10_000.0);
    assertThat(
            assertThrows(LexException.class, () -> Calculator.evaluate("(".repeat(100_000)))
                .reason())
        .isEqualTo("nested more than 200 deep");
  }
}
