package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackagingTest {
  @ParameterizedTest
  @CsvSource({
    "annotations, annotation, 8",
    "runtime, runtime, 8",
    "antlr, antlr, 11",
    "processor, processor, 17"
  })
  void jarHoldsTheLicenceAndOnlyItsOwnPackageForItsRelease(
      String artifact, String name, int release) throws IOException {
    Map<String, String> jar = Jars.read(Project.jar("lexenum-" + artifact));
    assertThat(jar.get("META-INF/LICENSE")).isEqualTo(Files.readString(Path.of("../LICENSE")));
    jar.forEach(
        (entry, bytes) -> {
          assertThat(entry).matches("(META-INF|io/lexenum/" + name + ")/.*");
          assertThat(entry).doesNotMatch(".*\\.java");
          if (entry.matches("io/.*\\.class")) {
            assertWithMessage(entry).that(bytes.charAt(7) - 44).isAtMost(release);
          }
        });
  }

  @Test
  void processorIsSmallAndNamesWhatItBundles() throws IOException {
    assertThat(Files.size(Path.of(Project.PROCESSOR))).isLessThan(1_000_000L);
    Map<String, String> jar = Jars.read(Project.PROCESSOR);
    assertThat(jar).containsKey("io/lexenum/processor/shaded/javapoet/JavaFile.class");
    assertThat(jar).containsKey("io/lexenum/processor/regex/unicode/gc.txt");
    assertThat(jar.get("META-INF/LICENSE-UNICODE")).startsWith("UNICODE LICENSE V3");
    for (String entry : jar.keySet()) {
      if (entry.contains("/shaded/")) {
        assertThat(jar.get("META-INF/NOTICE")).contains("shaded." + entry.split("/", -1)[4]);
      }
    }
  }

  @Test
  void runtimeIsSmallAndMultiRelease() throws IOException {
    // It is not compressed, and would be half as large if it were.
    assertThat(Files.size(Path.of(Project.RUNTIME))).isLessThan(400_000L);
    Map<String, String> jar = Jars.read(Project.RUNTIME);
    assertThat(jar.get("META-INF/MANIFEST.MF")).contains("Multi-Release: true");
    assertThat(jar)
        .containsKey("META-INF/versions/9/io/lexenum/runtime/internal/input/WordAccess.class");
  }
}
