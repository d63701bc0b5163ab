package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the packaged jar as a user does, in a JVM that has nothing else on its class path. */
class ShadedJarIT {
  private static final String JAR = System.getProperty("lexenum.jar");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"Calc.g4, --mapping", "Notes.flex, --force"})
  void writesWhatTheClassesWrite(String name, String option) throws Exception {
    Path grammar = Grammars.named(name);
    Run expected = Run.of(grammar, "-d", folder.resolve("classes"), option);
    Run run = runJar(grammar, "-d", folder.resolve("jar"), option);
    assertThat(run.err()).isEqualTo(expected.err());
    assertThat(run.exitCode()).isEqualTo(Migrate.SAME);
    assertThat(run.written()).hasSize(expected.written().size());
    for (Path file : expected.written()) {
      assertThat(Files.readString(folder.resolve("jar").resolve(file.getFileName())))
          .isEqualTo(Files.readString(file));
    }
  }

  /** The tools' messages are resources, which shading could lose. */
  @ParameterizedTest
  @CsvSource({
    "A.g4, lexer grammar A; X : Y;, 2, reference to undefined rule",
    "a.lex, %%~%%~{X} { }, 2, Macro has not been declared",
    "a.lex, %%~%%~a { work(); }, 1, to do: the action of A"
  })
  void exitsWithTheCodeOfItsOutcome(String name, String lines, int exitCode, String message)
      throws Exception {
    Run run =
        runJar(Files.writeString(folder.resolve(name), lines.replace('~', '\n')), "-d", folder);
    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }

  @Test
  void holdsTheLicencesThatItsNoticeNames() throws IOException {
    try (JarFile jar = new JarFile(JAR)) {
      assertThat(jar.getEntry("META-INF/LICENSE")).isNotNull();
      assertThat(jar.getEntry("META-INF/NOTICE")).isNotNull();
      for (String licence : NoticeTest.licences()) {
        assertWithMessage(licence).that(jar.getEntry(licence)).isNotNull();
      }
    }
  }

  private Run runJar(Object... arguments) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-jar", JAR));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertWithMessage("ended in time").that(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(
        process.exitValue(), Files.readString(out), Files.readString(err).replace("\r\n", "\n"));
  }
}
