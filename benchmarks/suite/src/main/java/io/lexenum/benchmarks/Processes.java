package io.lexenum.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts other programs. The JDK's tools are those of the running JVM. */
final class Processes {
  static final String CLASS_PATH = System.getProperty("java.class.path");
  static final String SMALL_HEAP = "-Xmx512m";
  private static final int TIMEOUT_MINUTES = 10;

  private Processes() {}

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
  }

  /** Runs {@link Probe} in a new JVM, and returns the numbers that it prints. */
  static List<Long> probe(List<String> flags, Object... arguments)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(jdkTool("java"), "-cp", CLASS_PATH));
    command.addAll(flags);
    command.add(Probe.class.getName());
    command.addAll(List.of(arguments));
    return run(command.toArray()).stream().map(Long::valueOf).toList();
  }

  /** The lines that a program prints. Fails unless it succeeds. */
  static List<String> run(Object... command) throws IOException, InterruptedException {
    List<String> words = Arrays.stream(command).map(String::valueOf).toList();
    Path output = Files.createTempFile("lexenum-benchmark", ".out");
    Path errors = Files.createTempFile("lexenum-benchmark", ".err");
    try {
      Process process =
          new ProcessBuilder(words)
              .redirectOutput(output.toFile())
              .redirectError(errors.toFile())
              .start();
      if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new IOException(words + " took more than " + TIMEOUT_MINUTES + " minutes");
      }
      if (process.exitValue() != 0) {
        throw new IOException(
            words + " failed:\n" + Files.readString(output) + Files.readString(errors));
      }
      return Files.readAllLines(output);
    } finally {
      Files.delete(output);
      Files.delete(errors);
    }
  }
}
