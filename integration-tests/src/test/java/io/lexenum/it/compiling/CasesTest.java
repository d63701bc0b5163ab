package io.lexenum.it.compiling;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The model-written cases under {@code cases/}. Each entry of a case's {@code tokens} is one
 * annotation, and an id such as {@code logos-481} names the public report whose kind of fault it
 * covers.
 */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Stream.of("core", "context", "errors")
        .flatMap(file -> read(file).asList().stream())
        .map(JsonElement::getAsJsonObject)
        .map(test -> DynamicTest.dynamicTest(test.get("id").getAsString(), () -> run(test)));
  }

  private static JsonArray read(String file) {
    try (Reader in =
        new InputStreamReader(
            CasesTest.class.getResourceAsStream("/cases/" + file + ".json"), UTF_8)) {
      return JsonParser.parseReader(in).getAsJsonArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(JsonObject test) {
    String source = enumOf(test.getAsJsonArray("tokens"));
    if (test.has("error")) {
      List<String> errors = Javac.errors(Javac.compile(Javac.source("Kind", source)));
      assertThat(errors).hasSize(1);
      assertThat(errors.get(0)).startsWith("[" + test.get("error").getAsString() + "]");
      test.getAsJsonArray("mentions")
          .forEach(text -> assertThat(errors.get(0)).contains(text.getAsString()));
      return;
    }
    String[] expected =
        test.getAsJsonArray("expected").asList().stream()
            .map(JsonElement::getAsJsonArray)
            .map(pair -> pair.get(0).getAsString() + ":" + pair.get(1).getAsString())
            .toArray(String[]::new);
    Tokens.check(Javac.lexer(source), test.get("input").getAsString(), expected);
  }

  private static String enumOf(JsonArray tokens) {
    Map<String, String> annotations = new LinkedHashMap<>();
    for (JsonElement element : tokens) {
      JsonObject token = element.getAsJsonObject().deepCopy();
      String name = token.remove("name").getAsString();
      String annotation =
          token.has("regex")
              ? "@Token(value = " + java(token.remove("regex"))
              : "@Literal(value = " + java(token.remove("literal"));
      for (Map.Entry<String, JsonElement> attribute : token.entrySet()) {
        annotation += ", " + attribute.getKey() + " = " + java(attribute.getValue());
      }
      annotations.merge(name, annotation + ") ", String::concat);
    }
    return annotations.entrySet().stream()
        .map(constant -> constant.getValue() + constant.getKey() + ",\n")
        .collect(Collectors.joining("", "enum Kind {\n", "@Unmatched ERROR }"));
  }

  private static String java(JsonElement value) {
    if (value.isJsonArray()) {
      return value.getAsJsonArray().asList().stream()
          .map(CasesTest::java)
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value.getAsJsonPrimitive().isString()
        ? Tokens.quote(value.getAsString())
        : value.toString();
  }
}
