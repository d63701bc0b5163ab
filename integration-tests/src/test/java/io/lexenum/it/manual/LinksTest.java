package io.lexenum.it.manual;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.it.support.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LinksTest {
  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    int links = 0;
    for (Path page : Manual.pages()) {
      for (String link : linksOf(page)) {
        String[] parts = link.split("#", -1);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertWithMessage("%s links to %s", page, link).that(Files.exists(target)).isTrue();
        if (parts.length > 1) {
          assertWithMessage("%s links to %s", page, link)
              .that(anchorsOf(target))
              .contains(parts[1]);
        }
        links++;
      }
    }
    assertThat(links).isAtLeast(100);
  }

  @Test
  void readmeListsEveryPage() throws IOException {
    List<Path> pages = Manual.pages();
    Path readme = pages.get(0);
    assertThat(linksOf(readme).stream().map(readme::resolveSibling).toList())
        .containsAtLeastElementsIn(pages.subList(1, pages.size()));
  }

  private static List<String> linksOf(Path page) throws IOException {
    return all("(?:]\\(|href=\"|src=\")([^)\"\\s]+)", prose(page).replaceAll("`[^`\n]*`", ""));
  }

  /** As GitHub derives them from the headings. */
  private static List<String> anchorsOf(Path page) throws IOException {
    return all("(?m)^#+ (.*)", prose(page)).stream()
        .map(it -> it.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^ *```.*?^ *```$", "");
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(it -> it.group(1)).toList();
  }
}
