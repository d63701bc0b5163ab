package io.lexenum.benchmarks;

import io.lexenum.benchmarks.generator.Specs;
import io.lexenum.benchmarks.generator.TokenSet;
import io.lexenum.benchmarks.workloads.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The temporary files through which work goes to other processes. */
final class Workspace implements AutoCloseable {
  private final Path root;

  Workspace() throws IOException {
    root = Files.createTempDirectory("lexenum-benchmark");
  }

  Path newDirectory() throws IOException {
    return Files.createTempDirectory(root, "build");
  }

  Path fileOf(Workload workload) throws IOException {
    Path file = root.resolve(workload.tokenSet() + "-" + workload.name() + ".inputs");
    if (!Files.exists(file)) {
      workload.write(file);
    }
    return file;
  }

  /** The executable that re2c and gcc make of a token set. */
  Path nativeScanner(String tokenSet) throws IOException, InterruptedException {
    Path program = root.resolve(tokenSet);
    if (!Files.exists(program)) {
      Path spec = root.resolve(tokenSet + ".re");
      Files.writeString(spec, Specs.re2c(TokenSet.load(tokenSet)));
      Processes.run("re2c", "--utf-8", "--bit-vectors", "-o", program + ".c", spec);
      Processes.run("gcc", "-O2", "-o", program, program + ".c");
    }
    return program;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
