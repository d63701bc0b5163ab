package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The jar must carry the licences of what it bundles. JFlex's comes from JFlex's own jar. The jars
 * of ANTLR and CUP hold none, so theirs are among this module's resources.
 */
class NoticeTest {
  private static final Path NOTICE = Path.of("src/main/resources/META-INF/NOTICE");

  @Test
  void namesExactlyTheLibrariesThatAreBundled() throws IOException {
    List<String> bundled =
        matches(Path.of("pom.xml"), "<include>(?!io\\.lexenum:)(.+:.+)</include>");
    assertThat(bundled).isNotEmpty();
    assertThat(matches(NOTICE, "([\\w.]+:[\\w-]+)[,)]")).containsExactlyElementsIn(bundled);
  }

  @Test
  void eachLicenceThatItNamesIsThere() throws IOException {
    List<String> licences = licences();
    assertThat(licences).isNotEmpty();
    for (String licence : licences) {
      assertWithMessage(licence).that(Migrate.class.getResource("/" + licence)).isNotNull();
    }
  }

  static List<String> licences() throws IOException {
    return matches(NOTICE, " in (\\S*LICENSE\\S*)\\.");
  }

  private static List<String> matches(Path file, String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
