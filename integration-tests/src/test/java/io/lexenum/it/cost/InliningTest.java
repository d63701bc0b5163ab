package io.lexenum.it.cost;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.it.support.MethodSizes;
import io.lexenum.runtime.Lexer;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Some slow paths are kept too large to be inlined, so that their callers stay small enough. */
class InliningTest {
  /** HotSpot's {@code FreqInlineSize}. */
  private static final int LARGEST_INLINED = 325;

  @ParameterizedTest
  @CsvSource({
    "PeekingScanner, finishScan",
    "internal/position/LineCounter, map",
    "Keywords, search"
  })
  void aSlowPathIsNeverInlined(String type, String method) throws IOException {
    try (InputStream classFile = Lexer.class.getResourceAsStream(type + ".class")) {
      List<Integer> sizes =
          MethodSizes.of(classFile.readAllBytes()).entrySet().stream()
              .filter(entry -> entry.getKey().startsWith(method + "("))
              .map(Map.Entry::getValue)
              .toList();
      assertThat(sizes).hasSize(1);
      assertThat(sizes.get(0)).isGreaterThan(LARGEST_INLINED);
    }
  }
}
