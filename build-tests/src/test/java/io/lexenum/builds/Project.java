package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A user's folder of sources, and the tools that they would run in it, each in a JVM of its own.
 */
final class Project {
  static final String ANNOTATIONS = jar("lexenum-annotations");
  static final String RUNTIME = jar("lexenum-runtime");
  static final String PROCESSOR = jar("lexenum-processor");
  static final String LIBRARIES = path(ANNOTATIONS, RUNTIME);
  static final int JDK = Runtime.version().feature();

  /** These JVMs live for a second or two. */
  static final String QUICK = "-XX:TieredStopAtLevel=1";

  static final String SENT_ERRORS = "true 1:2 1-4\ntrue 1:1 0-3\ntrue 1:1 0-3";

  record Result(int status, String output) {
    void assertPrinted(String expected) {
      assertThat(output.strip()).isEqualTo(expected);
      assertThat(status).isEqualTo(0);
    }

    void assertSilent() {
      assertPrinted("");
    }

    String success() {
      assertWithMessage("%s", output).that(status).isEqualTo(0);
      return output;
    }

    String failure() {
      assertWithMessage("%s", output).that(status).isNotEqualTo(0);
      return output;
    }
  }

  final Path root;
  private final List<String> sources = new ArrayList<>();

  Project(Path root) throws IOException {
    this.root = root;
    Files.createDirectories(root.resolve("classes"));
    Files.createDirectories(root.resolve("generated"));
  }

  static String jar(String artifact) {
    return Path.of("target/jars", artifact + ".jar").toAbsolutePath().toString();
  }

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  /** A class of the program under src/it/maven. */
  static String demoSource(String name) throws IOException {
    return Files.readString(Path.of("src/it/maven/src/main/java/demo", name + ".java"));
  }

  Project addDemo() throws IOException {
    return add("demo/Rich.java", demoSource("Rich")).add("demo/Main.java", demoSource("Main"));
  }

  /** The program that {@link #outlineOutput} describes. */
  Project addOutline() throws IOException {
    for (String name : List.of("demo/Outline.java", "demo/PrintOutline.java")) {
      add(name, Files.readString(Path.of("src/it/outline", name)));
    }
    return this;
  }

  /** The program that prints {@link #SENT_ERRORS}. */
  Project addSendErrors() throws IOException {
    String name = "demo/SendErrors.java";
    return add(name, Files.readString(Path.of("src/it/serialized", name)));
  }

  /** What demo.PrintOutline prints: the same for each of its four kinds of input. */
  static String outlineOutput() throws IOException {
    return Files.readString(Path.of("src/it/outline/printed.txt")).repeat(4).strip();
  }

  Project add(String name, String text) throws IOException {
    Path file = root.resolve("src").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    sources.add(file.toString());
    return this;
  }

  String generated(String name) throws IOException {
    return Files.readString(root.resolve("generated").resolve(name));
  }

  /** With the libraries on the class path and the processor's jar alone on the processor path. */
  Result javac(String... options) throws IOException {
    return javacWith(concat(List.of("-cp", LIBRARIES, "-processorpath", PROCESSOR), options));
  }

  Result javacWith(List<String> options) throws IOException {
    return compile(concat(List.of(tool("javac"), "-J" + QUICK, "-Xlint:all", "-Werror")), options);
  }

  Result ecj(String... options) throws IOException {
    return compile(
        concat(List.of(tool("java"), QUICK, "-jar", jar("ecj"), "-17", "-failOnWarning")),
        concat(List.of("-cp", LIBRARIES, "-processorpath", PROCESSOR), options));
  }

  private Result compile(List<String> command, List<String> options) throws IOException {
    command.addAll(List.of("-encoding", "UTF-8", "-d", "classes", "-s", "generated"));
    command.addAll(options);
    command.addAll(sources);
    return run(command);
  }

  /** With the runtime's jar alone. */
  Result java(String mainClass) throws IOException {
    return run(List.of(tool("java"), QUICK, "-cp", path("classes", RUNTIME), mainClass));
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  Result run(List<String> command) throws IOException {
    return run(new ProcessBuilder(command).directory(root.toFile()));
  }

  static Result run(ProcessBuilder builder) throws IOException {
    // A JVM announces these on its error stream.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.onExit().join().exitValue(), output);
  }

  static List<String> concat(List<String> first, String... rest) {
    return new ArrayList<>(Stream.concat(first.stream(), Stream.of(rest)).toList());
  }
}
