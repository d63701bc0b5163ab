package io.lexenum.hosts;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The page quotes code and messages from this module, where they are compiled and tested. */
class HostsPageTest {
  private static final Pattern QUOTE = Pattern.compile("(?ms)^```\\w+ hosts\n(.*?)^```");

  @Test
  void everyQuoteIsInTheSources() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        sources.append(withoutSpace(Files.readString(file)));
      }
    }
    String page = Files.readString(Path.of("../docs/integrate/hosts.md"));
    List<String> quotes = QUOTE.matcher(page).results().map(block -> block.group(1)).toList();
    assertThat(quotes).isNotEmpty();
    for (String quote : quotes) {
      assertWithMessage("No source has:\n%s", quote)
          .that(sources.indexOf(withoutSpace(quote)))
          .isAtLeast(0);
    }
  }

  private static String withoutSpace(String text) {
    return text.replaceAll("\\s", "");
  }
}
