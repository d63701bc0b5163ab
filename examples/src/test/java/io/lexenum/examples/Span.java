package io.lexenum.examples;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexenum.runtime.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A token with offsets in chars, whatever the input was, to compare with another scanner's. */
public record Span<K>(K kind, int start, int end) {
  public static <K extends Enum<K>> List<Span<K>> ofChars(Lexer<K> lexer) {
    List<Span<K>> spans = new ArrayList<>();
    for (K kind = lexer.next(); kind != null; kind = lexer.next()) {
      spans.add(new Span<>(kind, (int) lexer.start(), (int) lexer.end()));
    }
    return spans;
  }

  public static <K extends Enum<K>> List<Span<K>> ofUtf8(
      String text, Function<byte[], Lexer<K>> factory) {
    byte[] bytes = text.getBytes(UTF_8);
    Lexer<K> lexer = factory.apply(bytes);
    List<Span<K>> spans = new ArrayList<>();
    int byteEnd = 0;
    int charEnd = 0;
    for (K kind = lexer.next(); kind != null; kind = lexer.next()) {
      int start =
          charEnd + new String(bytes, byteEnd, (int) lexer.start() - byteEnd, UTF_8).length();
      byteEnd = (int) lexer.end();
      charEnd = start + new String(bytes, (int) lexer.start(), lexer.length(), UTF_8).length();
      assertThat(lexer.text()).isEqualTo(text.substring(start, charEnd));
      spans.add(new Span<>(kind, start, charEnd));
    }
    return spans;
  }

  /**
   * Describes the first difference, or gives the empty string. Whole files are too long to show.
   */
  public static String firstDifference(List<?> expected, List<?> actual) {
    for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
      Object wanted = i < expected.size() ? expected.get(i) : "the end";
      Object found = i < actual.size() ? actual.get(i) : "the end";
      if (!wanted.equals(found)) {
        return "token " + i + " should be " + wanted + " but is " + found;
      }
    }
    return "";
  }
}
