package io.lexenum.examples.json;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.lexenum.examples.Span;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexeme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  private static final JsonFactory JACKSON = new JsonFactory();

  @Property(seed = "8259", tries = 500)
  void agreesWithJacksonOnGeneratedDocuments(@ForAll("documents") String document)
      throws IOException {
    compare(document);
  }

  @Test
  @EnabledIfSystemProperty(named = "json.corpus", matches = ".+")
  void agreesWithJacksonOnACorpus() throws IOException {
    try (Stream<Path> folder = Files.list(Path.of(System.getProperty("json.corpus")))) {
      List<Path> files = folder.filter(file -> file.toString().endsWith(".json")).sorted().toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        System.out.println(file.getFileName() + ": " + compare(Files.readString(file)) + " tokens");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"a",
        "\"a\nb\"",
        "\"\\x\"",
        "\"\\u12g4\"",
        "'a'",
        "+1",
        ".5",
        "1.",
        "1e",
        "-",
        "tru",
        "NaN",
        "/**/1",
        "\u00a01"
      })
  void refusesWhatJacksonRefuses(String text) {
    assertThrows(JsonParseException.class, () -> jackson(text));
    assertThrows(LexException.class, () -> JsonLexer.tokenize(text));
    assertThrows(LexException.class, () -> Span.ofUtf8(text, JsonLexer::ofUtf8));
  }

  private static int compare(String document) throws IOException {
    List<Span<Json>> expected = jackson(document);
    assertThat(Span.firstDifference(expected, Span.ofChars(new JsonLexer(document)))).isEmpty();
    assertThat(Span.firstDifference(expected, Span.ofUtf8(document, JsonLexer::ofUtf8))).isEmpty();
    assertThat(
            new JsonLexer(document).stream().map(Lexeme::value).filter(Objects::nonNull).toList())
        .isEqualTo(jacksonsValues(document));
    return expected.size();
  }

  private static List<Object> jacksonsValues(String document) throws IOException {
    List<Object> values = new ArrayList<>();
    try (JsonParser parser = JACKSON.createParser(document)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (kindOf(token) == Json.STRING) {
          values.add(parser.getText());
        } else if (kindOf(token) == Json.NUMBER) {
          values.add(Double.valueOf(parser.getText()));
        }
      }
    }
    return values;
  }

  /** Jackson has no tokens for colons and commas, so they are taken from between its tokens. */
  private static List<Span<Json>> jackson(String document) throws IOException {
    List<Span<Json>> spans = new ArrayList<>();
    char[] chars = document.toCharArray();
    try (JsonParser parser = JACKSON.createParser(chars)) {
      int end = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        for (int at = end; at < start; at++) {
          if (!Character.isWhitespace(chars[at])) {
            spans.add(new Span<>(chars[at] == ':' ? Json.COLON : Json.COMMA, at, at + 1));
          }
        }
        Json kind = kindOf(token);
        end = start + (kind == Json.STRING ? stringLength(chars, start) : parser.getTextLength());
        spans.add(new Span<>(kind, start, end));
      }
    }
    return spans;
  }

  /** Jackson reads on after a field's name, so each string is measured as a document of its own. */
  private static int stringLength(char[] chars, int start) throws IOException {
    try (JsonParser parser = JACKSON.createParser(chars, start, chars.length - start)) {
      parser.nextToken();
      parser.finishToken();
      return (int)
          (parser.currentLocation().getCharOffset()
              - parser.currentTokenLocation().getCharOffset());
    }
  }

  private static Json kindOf(JsonToken token) {
    return switch (token) {
      case START_OBJECT -> Json.LBRACE;
      case END_OBJECT -> Json.RBRACE;
      case START_ARRAY -> Json.LBRACKET;
      case END_ARRAY -> Json.RBRACKET;
      case FIELD_NAME, VALUE_STRING -> Json.STRING;
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Json.NUMBER;
      case VALUE_TRUE -> Json.KW_TRUE;
      case VALUE_FALSE -> Json.KW_FALSE;
      case VALUE_NULL -> Json.KW_NULL;
      default -> throw new AssertionError(token);
    };
  }

  @Provide
  Arbitrary<String> documents() {
    return spaced(values(3));
  }

  private static Arbitrary<String> values(int depth) {
    Arbitrary<String> scalars =
        Arbitraries.oneOf(Arbitraries.of("true", "false", "null"), numbers(), strings());
    if (depth == 0) {
      return scalars;
    }
    Arbitrary<String> inner = spaced(values(depth - 1));
    Arbitrary<String> members =
        Combinators.combine(spaced(strings()), inner).as((name, value) -> name + ":" + value);
    return Arbitraries.oneOf(
        scalars,
        inner.list().ofMaxSize(5).map(items -> "[" + String.join(",", items) + "]"),
        members.list().ofMaxSize(5).map(items -> "{" + String.join(",", items) + "}"));
  }

  private static Arbitrary<String> numbers() {
    return Combinators.combine(
            Arbitraries.of("", "-"),
            Arbitraries.longs().greaterOrEqual(0),
            Arbitraries.of("", ".0", ".25", ".01234567890123456789"),
            Arbitraries.of("", "e0", "E+12", "e-007"))
        .as((sign, whole, fraction, exponent) -> sign + whole + fraction + exponent);
  }

  private static Arbitrary<String> strings() {
    return Arbitraries.of(
            "a",
            "plain text",
            "{[:,]}",
            "é",
            "日本",
            "😀",
            "\u007f",
            "\u2028",
            "\uFEFF",
            "\uFFFF",
            "\\\"",
            "\\\\",
            "\\/",
            "\\b\\f\\n\\r\\t",
            "\\u00e9",
            "\\uD83D\\uDE00")
        .list()
        .ofMaxSize(12)
        .map(parts -> "\"" + String.join("", parts) + "\"");
  }

  private static Arbitrary<String> spaced(Arbitrary<String> text) {
    Arbitrary<String> space = Arbitraries.of("", " ", "\t", "\r", "\r\n", "\n            ");
    return Combinators.combine(space, text, space)
        .as((before, middle, after) -> before + middle + after);
  }
}
