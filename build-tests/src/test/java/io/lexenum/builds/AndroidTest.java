package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.builds.Project.RUNTIME;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks every call against the signatures of Android's API level 26. Nothing runs on a device. */
class AndroidTest {
  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    project = new Project(folder);
  }

  @Test
  void runtime() throws IOException {
    for (Map.Entry<String, String> entry : Jars.read(RUNTIME).entrySet()) {
      // Android ignores the classes for Java 9 under META-INF.
      if (!entry.getKey().startsWith("META-INF/")) {
        Path file = project.root.resolve("classes").resolve(entry.getKey());
        Files.createDirectories(file.getParent());
        Files.writeString(file, entry.getValue(), ISO_8859_1);
      }
    }
    assertThat(missingFromAndroid()).isEmpty();
  }

  @Test
  void generatedLexers() throws IOException {
    project.addDemo().addOutline().javac("--release", "8", "-Xlint:-options").assertSilent();
    assertThat(missingFromAndroid()).isEmpty();
  }

  @Test
  void newerCallIsCaught() throws IOException {
    project.add(
        "Newer.java", "class Newer { void run() { java.lang.invoke.VarHandle.fullFence(); } }");
    project.javac().assertSilent();
    assertThat(missingFromAndroid()).contains("VarHandle.fullFence()");
  }

  private String missingFromAndroid() throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (InputStream api =
        Files.newInputStream(Path.of("target/jars/gummy-bears-api-26.signature"))) {
      SignatureChecker checker =
          new SignatureChecker(
              api,
              Set.of("io.lexenum.*", "demo.*"),
              new PrintWriterLogger(new PrintStream(log, true, UTF_8)));
      checker.setSourcePath(List.of());
      checker.process(project.root.resolve("classes"));
      return checker.isSignatureBroken() ? log.toString(UTF_8) : "";
    }
  }
}
