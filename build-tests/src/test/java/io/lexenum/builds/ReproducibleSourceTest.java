package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each compile has a JVM and a folder of its own, so hash orders and paths differ too. */
class ReproducibleSourceTest {
  private static final String LEXER = "demo/RichLexer.java";
  private static String expected;

  @BeforeAll
  static void generate(@TempDir Path folder) throws IOException {
    Project project = new Project(folder).addDemo();
    project.javac("-proc:only").assertSilent();
    expected = project.generated(LEXER);
  }

  @Test
  void isAscii() {
    assertThat(expected).doesNotContainMatch("[^\\n -~]");
  }

  /** Turkish has its own case rules, and Egyptian Arabic its own digits. */
  @ParameterizedTest
  @CsvSource({"tr, TR, ISO-8859-9", "ar, EG, US-ASCII"})
  void inAnyLocale(String language, String country, String charset, @TempDir Path folder)
      throws IOException {
    Project project = new Project(folder).addDemo();
    project
        .javac(
            "-proc:only",
            "-J-Duser.language=" + language,
            "-J-Duser.country=" + country,
            "-J-Dfile.encoding=" + charset,
            "-J-Dline.separator=\r\n")
        .assertSilent();
    assertThat(project.generated(LEXER)).isEqualTo(expected);
  }

  @Test
  void fromEclipse(@TempDir Path folder) throws IOException {
    Project project = new Project(folder).addDemo();
    project.ecj().assertSilent();
    assertThat(project.generated(LEXER)).isEqualTo(expected);
  }
}
