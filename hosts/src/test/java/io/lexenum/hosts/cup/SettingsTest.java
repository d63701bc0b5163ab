package io.lexenum.hosts.cup;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @Test
  void valuesAndPlaces() throws SettingsException {
    String text = "# A comment\r\nicon = \"😀\"; trueish = true;\n\tsizes = [-1.5, [], [false]];";
    List<Object> sizes = List.of(new BigDecimal("-1.5"), List.of(), List.of(false));
    assertThat(Settings.parse(text).values())
        .containsExactly(
            new Setting("icon", "😀", 2, 1),
            new Setting("trueish", true, 2, 13),
            new Setting("sizes", sizes, 3, 2))
        .inOrder();
  }

  @Test
  void emptyInput() throws SettingsException {
    assertThat(Settings.parse("")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          = 1;          | 1  | expected a name or the end of the input but found '='
          a 1;          | 3  | expected '=' but found a number
          a = ;         | 5  | expected a string, a number, a boolean or '[' but found ';'
          a = [1 2];    | 8  | expected ',' or ']' but found a number
          a = 1];       | 6  | expected ';' but found ']'
          a = 1         | 6  | expected ';' but found the end of the input
          a = 1; 2;     | 8  | expected a name or the end of the input but found a number
          a = ??;       | 5  | unexpected '?'
          a = 1; a = 2; | 8  | 'a' is already set on line 1
          """)
  void oneMistakeGivesOneMessage(String text, int column, String reason) {
    assertThat(messageOf(text).lines())
        .containsExactly(
            "line 1, column " + column + ": " + reason, "  " + text, " ".repeat(column + 1) + "^")
        .inOrder();
  }

  @Test
  void allMistakesAreReported() {
    assertThat(
            messageOf(
                """
                ports = [80 443];
                debug = true;
                debug = false;
                host = "example.org;
                """))
        .isEqualTo(
            """
            line 1, column 13: expected ',' or ']' but found a number
              ports = [80 443];
                          ^
            line 3, column 1: 'debug' is already set on line 2
              debug = false;
              ^
            line 4, column 8: the string is not closed on this line
              host = "example.org;
                     ^\
            """);
  }

  @Test
  void caretFollowsTabsAndWholeCharacters() {
    assertThat(messageOf("\ufeff\ta = \"😀\" b;")).endsWith("\n  \ta = \"😀\" b;\n  \t        ^");
  }

  @Test
  void anyInputGivesSettingsOrMessages() {
    List<String> parts =
        List.of(
            "a = 1;", "b ", "=", ";", "[", "]", ",", "1", "\"", "😀", "#", "\r", "\n", "\ufeff");
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(round % 10, 0, parts.size()).forEach(i -> text.append(parts.get(i)));
      try {
        assertThat(List.of("a", "b"))
            .containsAtLeastElementsIn(Settings.parse(text.toString()).keySet());
      } catch (SettingsException e) {
        assertWithMessage(text.toString()).that(e.getMessage()).startsWith("line ");
      }
    }
  }

  private static String messageOf(String text) {
    return assertThrows(SettingsException.class, () -> Settings.parse(text)).getMessage();
  }
}
