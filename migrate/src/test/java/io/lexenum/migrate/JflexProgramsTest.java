package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jflex.exceptions.GeneratorException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Compiles the drop-in class of each specification in the folders {@code -Dlexenum.specs} in place
 * of JFlex's, and compares the two with their code running. {@code -Dlexenum.specs.classpath} has
 * the rest of the programs, as jars or as folders of classes or sources. {@code
 * -Dlexenum.specs.only} chooses among the paths. All is left in {@code target/drop-in}.
 *
 * <p>Beside a specification of the class {@code X} may be:
 *
 * <ul>
 *   <li>files that end in {@code .input}, to be scanned besides random texts;
 *   <li>{@code XMaker.java}, a {@code Function<Reader, Object>} that makes a scanner;
 *   <li>{@code X.java} as IntelliJ's JFlex has generated it, which stands for that skeleton;
 *   <li>a folder {@code lib}, which goes first on the class path.
 * </ul>
 */
@EnabledIfSystemProperty(named = "lexenum.specs", matches = ".+")
class JflexProgramsTest {
  private static final int RANDOM_TEXTS = 300;

  /** Some actions print a line for each code point that they have not seen. */
  private static final Duration TIME_TO_COMPARE = Duration.ofSeconds(30);

  private static final Map<String, Integer> COUNTS = new TreeMap<>();
  private static long compared;

  @TestFactory
  List<DynamicTest> specifications() throws IOException {
    Pattern only = Pattern.compile(System.getProperty("lexenum.specs.only", ""));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path root : paths("lexenum.specs")) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path spec :
            files.filter(it -> it.toString().matches(".*\\.j?flex")).sorted().toList()) {
          String name = root.getFileName().resolve(root.relativize(spec)).toString();
          if (only.matcher(name).find()) {
            tests.add(dynamicTest(name, () -> report(name, spec)));
          }
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static List<Path> paths(String property) {
    return Stream.of(System.getProperty(property, "").split(File.pathSeparator))
        .filter(it -> !it.isEmpty())
        .map(it -> Path.of(it).toAbsolutePath())
        .toList();
  }

  private static void report(String name, Path spec) throws Exception {
    String outcome = "failed";
    try {
      outcome = check(spec, Path.of("target/drop-in", name));
    } finally {
      System.out.println(name + ": " + outcome);
      COUNTS.merge(outcome.lines().findFirst().orElseThrow(), 1, Integer::sum);
    }
  }

  /** Gives the outcome, with details on further lines. */
  private static String check(Path spec, Path folder) throws Exception {
    Path original;
    try {
      original = JflexScanner.generate(spec, folder.resolve("jflex"));
    } catch (GeneratorException e) {
      Run run = Run.of(spec, "--drop-in", "-d", folder, "--force");
      assertThat(run.exitCode()).isEqualTo(Migrate.NOTHING_WRITTEN);
      return "rejected by JFlex";
    }
    List<Object> arguments = new ArrayList<>(List.of(spec, "--drop-in", "-d", folder, "--force"));
    if (Files.exists(spec.resolveSibling(original.getFileName()))) {
      original = spec.resolveSibling(original.getFileName());
      arguments.addAll(List.of("--skeleton", "intellij"));
    }
    Run run = Run.of(arguments.toArray());
    assertThat(run.err()).doesNotContain("\tat ");
    if (run.exitCode() != Migrate.SAME) {
      return "exit code " + run.exitCode() + "\n" + run.err().replaceAll(".*: note: .*\n", "");
    }
    Path maker = spec.resolveSibling(original.getFileName().toString().replace(".", "Maker."));
    RunningScanner theirs;
    try {
      theirs = compile(List.of(original), maker, folder.resolve("old"));
    } catch (AssertionError e) {
      return "exit code 0, but JFlex's class does not compile\n" + e.getMessage();
    }
    JflexPair pair = new JflexPair(theirs, compile(run.written(), maker, folder.resolve("new")));
    assertThat(pair.dropIn.signatures()).containsAtLeastElementsIn(theirs.signatures());
    if (Modifier.isAbstract(theirs.type.getModifiers()) && !Files.exists(maker)) {
      return "exit code 0, compiles, but is abstract";
    }
    List<String> texts = new ArrayList<>(JflexPair.texts(spec, RANDOM_TEXTS));
    try (Stream<Path> files = Files.list(spec.getParent())) {
      texts.addAll(JflexPair.read(files.filter(it -> it.toString().endsWith(".input")).toList()));
    }
    long deadline = System.nanoTime() + TIME_TO_COMPARE.toNanos();
    int done = 0;
    for (; done < texts.size() && System.nanoTime() - deadline < 0; done++) {
      assertWithMessage("%s", spec).that(pair.difference(List.of(texts.get(done)))).isNull();
    }
    compared += pair.compared;
    return "exit code 0, and equal" + (done < texts.size() ? "\non only " + done + " texts" : "");
  }

  private static RunningScanner compile(List<Path> written, Path maker, Path folder)
      throws Exception {
    List<Path> sources =
        Stream.concat(written.stream(), Stream.of(maker).filter(Files::exists)).toList();
    List<Path> classPath = new ArrayList<>(List.of(maker.resolveSibling("lib")));
    classPath.addAll(paths("lexenum.specs.classpath"));
    return new RunningScanner(sources, folder, classPath, "-nowarn", "-Xmaxerrs", "2");
  }

  @AfterAll
  static void printCounts() {
    COUNTS.forEach((outcome, count) -> System.out.printf("%5d %s%n", count, outcome));
    System.out.printf("%d steps were compared%n", compared);
  }
}
