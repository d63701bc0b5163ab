package io.lexenum.it.matching;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import io.lexenum.it.support.Generated;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import io.lexenum.runtime.Lexer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Enums with fragments, through the compiler. */
class FragmentLexersTest {
  @Test
  void ignoreCaseIsThatOfThePatternThatUsesIt() {
    Generated lexer =
        Javac.lexer(
            """
            @Fragment(name = "hex", value = "[0-9a-f]+")
            enum Kind {
              @Token(value = "#(?&hex)", ignoreCase = true) COLOUR,
              @Token("%(?&hex)") BYTES,
              @Literal("(?&hex)") TEXT,
              @Unmatched ERROR
            }
            """);
    Tokens.check(lexer, "#aF%aF(?&hex)", "COLOUR:#aF", "BYTES:%a", "ERROR:F", "TEXT:(?&hex)");
  }

  @Test
  void groupsInFragmentsAreThoseOfThePattern() {
    Generated generated =
        Javac.lexer(
            """
            @Fragment(name = "digits", value = "[0-9]+")
            @Fragment(name = "power", value = "e(?<sign>-)?(?<power>(?&digits))")
            @Fragment(name = "mark", value = "(?<mark>!)")
            enum Kind {
              @Token("(?<!(?&mark))(?<whole>(?&digits))(?&power)*(?<unit>[km])")
              @Token("x(?&power)")
              NUMBER
            }
            """);
    Pattern number =
        Pattern.compile(
            "(?<!(?<mark>!))(?:(?<whole>[0-9]+)|x)(?:e(?<sign>-)?(?<power>[0-9]+))*(?<unit>[km])?");
    for (String text : List.of("12k", "1e-20m", "1e2e34k", "xe-7", "xe7")) {
      Lexer<?> lexer = generated.of(text);
      lexer.next();
      Matcher java = number.matcher(text);
      assertThat(java.matches()).isTrue();
      for (String name : List.of("mark", "whole", "sign", "power", "unit")) {
        assertThat(lexer.group(name)).isEqualTo(java.group(name));
      }
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void fragmentsThatDoubleGetOneError() {
    String source =
        IntStream.range(0, 30)
            .mapToObj(
                i -> "@Fragment(name = \"M%d\", value = \"(?&M%d)(?&M%<d)\")\n".formatted(i + 1, i))
            .collect(
                joining(
                    "",
                    "@Fragment(name = \"M0\", value = \"(?:a)\")\n",
                    "enum Kind { @Token(\"(?&M30)\") A, @Token(\"b(?&M29)\") B }"));
    List<String> errors =
        Javac.check(List.of(Javac.source("Kind", source))).stream()
            .map(it -> it.getMessage(Locale.ROOT))
            .toList();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .startsWith("[TooLarge] The fragment M20, as A uses it: with its fragments written out");
  }
}
