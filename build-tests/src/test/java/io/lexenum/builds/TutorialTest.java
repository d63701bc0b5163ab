package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial block by block, in an empty folder. */
class TutorialTest {
  @Test
  void everyStepPrintsWhatThePageShows(@TempDir Path folder) throws IOException {
    MavenProject project = new MavenProject(folder);
    String[] command = {};
    int outputs = 0;
    for (Page.Block block : Page.TUTORIAL.blocks()) {
      if (block.language().equals("diff")) {
        String before = side(block.text(), '-');
        String text = Files.readString(folder.resolve(block.file()));
        assertThat(text).contains(before);
        project.add(block.file(), text.replace(before, side(block.text(), '+')));
      } else if (!block.file().isEmpty()) {
        project.add(block.file(), block.text());
      } else if (block.language().equals("sh")) {
        command = block.text().strip().split(" ", -1);
      } else {
        assertThat(command[0]).isEqualTo("mvn");
        Project.Result result = project.mvn(Arrays.copyOfRange(command, 1, command.length));
        boolean refused = block.text().startsWith("[");
        assertThat(refused ? withoutMargins(result.failure()) : result.success())
            .contains(block.text());
        outputs++;
      }
    }
    assertThat(outputs).isAtLeast(6);
  }

  /** The lines of a diff as they are before it, for a minus, or after it, for a plus. */
  private static String side(String diff, char sign) {
    return diff.lines()
        .filter(line -> line.isEmpty() || line.charAt(0) == ' ' || line.charAt(0) == sign)
        .map(line -> line.substring(Math.min(1, line.length())) + "\n")
        .collect(joining());
  }

  private static String withoutMargins(String output) {
    return output.replaceAll("(?m)^(?:\\[ERROR])? *", "");
  }
}
