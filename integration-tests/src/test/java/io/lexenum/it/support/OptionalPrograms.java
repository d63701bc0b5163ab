package io.lexenum.it.support;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Programs that a machine need not have. */
public final class OptionalPrograms {
  private OptionalPrograms() {}

  /** The first of these names on the PATH. Without one the test is skipped. */
  public static String find(String... names) {
    for (String name : names) {
      for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
        File program = new File(folder, name);
        if (program.isFile() && program.canExecute()) {
          return program.getAbsolutePath();
        }
      }
    }
    String message = "Skipping a test of the report: " + names[0] + " is not on the PATH.";
    // Maven does not print the reason for a skip.
    System.err.println(message);
    return abort(message);
  }

  /** The output of a command that must succeed. */
  public static String run(List<String> command, Path scratch)
      throws IOException, InterruptedException {
    Path out = scratch.resolve("stdout");
    Path err = scratch.resolve("stderr");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    int status = process.waitFor();
    assertWithMessage("%s", Files.readString(err)).that(status).isEqualTo(0);
    return Files.readString(out);
  }
}
