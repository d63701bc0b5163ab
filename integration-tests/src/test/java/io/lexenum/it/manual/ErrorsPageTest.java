package io.lexenum.it.manual;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the list of messages in step with the sources that word them. */
class ErrorsPageTest {
  private static final Path PAGE = Path.of("../docs/reference/errors.md");

  @Test
  void everyListedMessageIsInTheSources() throws IOException {
    String sources = sources().replace("\\\\", "\\");
    List<String> pieces =
        all("`([^`\n]*)`", Files.readString(PAGE).replaceAll("(?ms)^```.*?^```$", "")).stream()
            // Code has no blank, or else an equals sign.
            .filter(span -> span.contains(" ") && !span.contains("="))
            .flatMap(message -> Stream.of(message.split("…", -1)))
            .map(String::strip)
            .toList();
    assertThat(pieces.size()).isAtLeast(150);
    assertThat(pieces.stream().filter(piece -> !sources.contains(piece)).toList()).isEmpty();
  }

  @Test
  void everyRefusalOfAPatternIsListed() throws IOException {
    String page = Files.readString(PAGE);
    List<String> openings =
        all(
            "(?:malformed|refuse|badCount)\\([^\";]*\"([^\"]{1,20})",
            sources().replace("\\\\", "\\"));
    assertThat(openings.size()).isAtLeast(40);
    assertWithMessage("messages that start so")
        .that(openings.stream().filter(it -> it.matches("[^A-Z].*") && !page.contains(it)).toList())
        .isEmpty();
  }

  private static String sources() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String module : List.of("processor", "runtime")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          text.append(Files.readString(file));
        }
      }
    }
    return text.toString();
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(it -> it.group(1)).toList();
  }
}
