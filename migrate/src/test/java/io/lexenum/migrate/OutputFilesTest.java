package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.lexenum.migrate.draft.GrammarException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  @TempDir Path folder;

  @Test
  void folderWhereTheMappingGoesLeavesTheEnumAlone() throws IOException {
    Path grammar = Files.writeString(folder.resolve("A.g4"), "lexer grammar A; X : 'x';");
    Path mine = Files.writeString(folder.resolve("AToken.java"), "mine");
    Path mapping = Files.createDirectory(folder.resolve("ATokenMapping.java"));
    Run run = Run.of(grammar, "-d", folder, "--mapping", "--force");
    assertThat(run.err()).startsWith(mapping + ": error: a folder");
    assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
    assertThat(Files.readString(mine)).isEqualTo("mine");
  }

  @Test
  void failureAtTheLastFileUndoesTheOthers() throws IOException {
    Path mine = Files.writeString(folder.resolve("a"), "mine");
    // A lone surrogate cannot be encoded.
    Map<Path, String> files =
        new TreeMap<>(
            Map.of(mine, "new", folder.resolve("b/b/b"), "new", folder.resolve("c"), "\ud800"));
    assertThat(assertThrows(GrammarException.class, () -> OutputFiles.write(files, true)))
        .hasMessageThat()
        .startsWith(folder.resolve("c") + ": error: it cannot be written");
    assertThat(contents()).containsExactly(mine);
    assertThat(Files.readString(mine)).isEqualTo("mine");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there")
  void linkIsFollowedOnlyByForceAndOnlyToAFile() throws IOException {
    Path target = folder.resolve("target");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    assertThrows(GrammarException.class, () -> OutputFiles.write(Map.of(link, "new"), false));
    assertThat(contents()).containsExactly(link);

    Files.writeString(target, "old");
    OutputFiles.write(Map.of(link, "new"), true);
    assertThat(Files.readString(target)).isEqualTo("new");
    assertThat(contents()).containsExactly(link, target);

    Files.delete(target);
    OutputFiles.write(Map.of(link, "newer"), true);
    assertThat(Files.readString(link)).isEqualTo("newer");
    assertThat(contents()).containsExactly(link);
  }

  private List<Path> contents() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
