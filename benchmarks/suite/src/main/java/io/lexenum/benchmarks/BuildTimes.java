package io.lexenum.benchmarks;

import static io.lexenum.benchmarks.Processes.SMALL_HEAP;
import static io.lexenum.benchmarks.Processes.jdkTool;
import static java.util.stream.Collectors.joining;

import io.lexenum.benchmarks.generator.Rule;
import io.lexenum.benchmarks.generator.Specs;
import io.lexenum.benchmarks.generator.TokenSet;
import io.lexenum.benchmarks.report.Results.Cell;
import io.lexenum.benchmarks.report.Results.Table;
import io.lexenum.benchmarks.workloads.Workloads;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wall time of javac with and without the processor, and of JFlex on the same token set. */
record BuildTimes(Workspace workspace, int runs) {
  private static final int KEYWORDS = 2000;
  private static final Path JAVA_EXAMPLE =
      Options.TARGET.resolve(
          "../../../examples/src/main/java/io/lexenum/examples/java/JavaToken.java");

  Table measure() throws IOException, InterruptedException {
    Path keywords = workspace.newDirectory().resolve("KeywordToken.java");
    Files.writeString(keywords, Specs.lexenum(manyKeywords()));
    List<Cell> cells = new ArrayList<>(measure("The Java example", JAVA_EXAMPLE, unicodeJava()));
    cells.addAll(measure("2,000 caseless keywords", keywords, null));
    return new Table(Scenario.BUILD.name(), Scenario.BUILD.title, "ms", cells);
  }

  private List<Cell> measure(String column, Path source, @Nullable TokenSet forJflex)
      throws IOException, InterruptedException {
    Path scratch = workspace.newDirectory();
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    for (int run = 0; run < runs; run++) {
      Map<String, Double> times = new LinkedHashMap<>();
      Path withOutput = workspace.newDirectory();
      double with = javac(source, withOutput, jars("lexenum-processor"), "-proc:only");
      double without = javac(source, workspace.newDirectory(), scratch.toString(), "-proc:only");
      Path lexer = lexerIn(withOutput);
      double replayed =
          javac(
              source,
              workspace.newDirectory(),
              Options.TARGET.resolve("classes").toString(),
              "-proc:only",
              "-processor",
              ReplayProcessor.class.getName(),
              "-Alexer=" + lexer);
      times.put("The processor's own time: the next row minus the one after", with - replayed);
      times.put("`javac -proc:only` with the processor", with);
      times.put(
          "`javac -proc:only` with a processor that only copies the finished lexer", replayed);
      times.put("`javac -proc:only` with no processor", without);
      times.put(
          "javac on the enum alone",
          javac(source, workspace.newDirectory(), scratch.toString(), "-proc:none"));
      if (run == 0) { // No goal rests on this time, so once is enough.
        times.put(
            "javac on the enum and its lexer",
            javac(source, workspace.newDirectory(), jars("lexenum-processor")));
      }
      if (forJflex != null) {
        Path spec =
            Files.writeString(
                scratch.resolve("Scanner.flex"), Specs.jflex(forJflex, "Scanner", false));
        double whole = jflex("--quiet", "-d", workspace.newDirectory(), spec);
        times.put(
            "JFlex's own time: the next row minus `jflex --version`", whole - jflex("--version"));
        times.put("JFlex generating its scanner", whole);
      }
      times.forEach((row, ms) -> rows.computeIfAbsent(row, unused -> new ArrayList<>()).add(ms));
    }
    return rows.entrySet().stream().map(r -> Cell.of(r.getKey(), column, r.getValue())).toList();
  }

  private static double javac(Path source, Path output, String processorPath, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(jdkTool("javac"), "-J" + SMALL_HEAP));
    command.addAll(List.of(options));
    return millis(
        command,
        "-processorpath",
        processorPath,
        "-cp",
        jars("lexenum-annotations", "lexenum-runtime"),
        "-d",
        output,
        source);
  }

  private static Path lexerIn(Path output) throws IOException {
    try (Stream<Path> files = Files.walk(output)) {
      return files.filter(file -> file.toString().endsWith("Lexer.java")).findAny().orElseThrow();
    }
  }

  private static double jflex(Object... arguments) throws IOException, InterruptedException {
    String classPath = jars("jflex", "java-cup-runtime");
    return millis(List.of(jdkTool("java"), SMALL_HEAP, "-cp", classPath, "jflex.Main"), arguments);
  }

  private static double millis(List<String> program, Object... arguments)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(program);
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Processes.run(command.toArray());
    return (System.nanoTime() - start) / 1e6;
  }

  /** The part of this program's class path that holds the given artifacts. */
  private static String jars(String... artifacts) {
    return Arrays.stream(artifacts).map(BuildTimes::jar).collect(joining(File.pathSeparator));
  }

  private static String jar(String artifact) {
    return Arrays.stream(Processes.CLASS_PATH.split(File.pathSeparator))
        .filter(entry -> new File(entry).getName().startsWith(artifact + "-"))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(artifact + " is not on the class path"));
  }

  /** The tokens of the Java example, without the lazy loops that JFlex lacks. */
  private static TokenSet unicodeJava() {
    TokenSet java = TokenSet.load("Java");
    List<Rule> rules = new ArrayList<>(java.rules());
    rules.set(
        java.kindOf("IDENT"),
        new Rule("IDENT", "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*"));
    return new TokenSet("Java", rules);
  }

  private static TokenSet manyKeywords() {
    List<Rule> rules = new ArrayList<>();
    for (String word : Workloads.distinctWords(KEYWORDS)) {
      rules.add(new Rule("KW_" + word.toUpperCase(Locale.ROOT), "(?i)" + word));
    }
    rules.add(new Rule("IDENT", "[\\p{L}_][\\p{L}\\p{Nd}_]*"));
    return new TokenSet("Keyword", rules);
  }
}
