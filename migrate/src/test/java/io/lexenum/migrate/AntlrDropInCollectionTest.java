package io.lexenum.migrate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.tool.LexerGrammar;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Compiles a drop-in in place of each ANTLR lexer in the folder {@code -Dlexenum.antlr}, and
 * compares the two with their code running. The files are left in {@code target/swapped}.
 *
 * <p>Further properties start with {@code lexenum.antlr.}: {@code only} is a regex for the paths,
 * {@code classpath} has the classes that the code needs, {@code package} and {@code lib} are passed
 * to both tools, and {@code inputs} is a folder of texts besides the grammar's examples.
 */
@EnabledIfSystemProperty(named = "lexenum.antlr", matches = ".+")
class AntlrDropInCollectionTest {
  private static final int RANDOM_TEXTS = 400;
  private static final int RANDOM_TEXT_LENGTH = 80;
  private static final int MAX_EXAMPLES = Integer.getInteger("lexenum.antlr.examples", 1000);
  private static final Map<String, Integer> COUNTS = new TreeMap<>();

  private static String option(String name) {
    return System.getProperty("lexenum.antlr." + name, "");
  }

  @TestFactory
  List<DynamicTest> grammars() throws IOException {
    Path root = Path.of(System.getProperty("lexenum.antlr")).toAbsolutePath();
    List<DynamicTest> tests = new ArrayList<>();
    for (Path grammar : CollectionTest.grammarsIn(root)) {
      String name = root.relativize(grammar).toString();
      if (Migration.isAntlr(grammar) && Pattern.compile(option("only")).matcher(name).find()) {
        Path folder = Path.of("target/swapped", name).toAbsolutePath();
        tests.add(dynamicTest(name, () -> COUNTS.merge(check(grammar, folder), 1, Integer::sum)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static String check(Path file, Path folder) throws Exception {
    List<String> options = new ArrayList<>();
    Stream.of("package", "lib")
        .filter(name -> !option(name).isEmpty())
        .forEach(name -> options.addAll(List.of("-" + name, option(name))));
    Path generated = folder.resolve("antlr");
    AntlrTool tool = AntlrTool.generate(file, generated, options);
    LexerGrammar grammar = tool.lexer;
    if (grammar == null || !tool.errors.isEmpty()) {
      return "rejected by ANTLR, or without a lexer";
    }
    List<Object> arguments = new ArrayList<>(List.of(file, "--drop-in", "--force", "-d", folder));
    options.forEach(it -> arguments.add(it.equals("-package") ? "--package" : it));
    Run run = Run.of(arguments.toArray());
    Files.writeString(folder.resolve("console.txt"), run.err());
    assertThat(run.err()).doesNotContain("\tat ");
    Path source = generated.resolve(grammar.getRecognizerName() + ".java");
    Compiled original = compileOriginal(file, source, options);
    String outcome =
        (original == null
                ? "not Java"
                : AntlrOracle.hasCode(grammar) ? "with code" : "without code")
            + ", exit code "
            + run.exitCode();
    if (original != null && run.exitCode() == Migrate.SAME) {
      Compiled ours = compile(AntlrSwap.sourcesOf(run), folder.resolve("new"), file, generated);
      String name = AntlrSwap.classIn(source);
      compare(file, new AntlrSwap(grammar, original.type(name), ours.type(name), run));
      String tokens = grammar.getRecognizerName() + ".tokens";
      assertThat(Files.readAllLines(run.written().get(0).resolveSibling(tokens)))
          .containsExactlyElementsIn(Files.readAllLines(generated.resolve(tokens)));
    }
    System.out.println(file + ": " + outcome);
    return outcome;
  }

  /** The lexer's code may take token types from the parser, which is slow to generate. */
  private static @Nullable Compiled compileOriginal(Path file, Path source, List<String> options)
      throws IOException {
    Path generated = requireNonNull(source.getParent());
    Path parser = Path.of(file.toString().replaceFirst("Lexer\\.g4$", "Parser.g4"));
    for (boolean needsParser = false; ; needsParser = true) {
      try {
        return compile(List.of(source), generated.resolveSibling("old"), file, generated);
      } catch (AssertionError e) {
        Files.writeString(generated.resolveSibling("errors.txt"), String.valueOf(e.getMessage()));
        if (needsParser || parser.equals(file) || !Files.exists(parser)) {
          return null;
        }
        AntlrTool.generate(parser, generated, options);
      }
    }
  }

  /** Classes that the code needs may also be in a folder {@code Java} beside the grammar. */
  private static Compiled compile(List<Path> sources, Path classes, Path grammar, Path generated)
      throws IOException {
    List<Path> libraries =
        Stream.of(option("classpath").split(File.pathSeparator))
            .filter(it -> !it.isEmpty())
            .map(Path::of)
            .toList();
    String sourcePath = generated + File.pathSeparator + grammar.resolveSibling("Java");
    return new Compiled(sources, classes, libraries, "-nowarn", "-sourcepath", sourcePath);
  }

  private static void compare(Path file, AntlrSwap swap) throws Exception {
    swap.assertAlike(AntlrSwap::names);
    List<Path> examples = new ArrayList<>(GrammarCheck.examplesOf(file));
    if (!option("inputs").isEmpty()) {
      try (Stream<Path> files = Files.walk(Path.of(option("inputs")))) {
        files.filter(Files::isRegularFile).sorted().forEach(examples::add);
      }
    }
    for (Path example : examples.subList(0, Math.min(examples.size(), MAX_EXAMPLES))) {
      assertWithMessage("%s", example)
          .that(swap.difference(GrammarCheck.read(example), 0))
          .isNull();
    }
    List<String> texts =
        new ArrayList<>(new AntlrInputs(swap.grammar()).texts(RANDOM_TEXTS, RANDOM_TEXT_LENGTH));
    texts.add("");
    int modes = swap.grammar().modes.size();
    for (int i = 0; i < texts.size(); i++) {
      // Random texts would seldom get into the other modes by themselves.
      int mode = i % 2 == 0 ? 0 : i / 2 % modes;
      assertWithMessage("%s", file).that(swap.difference(texts.get(i), mode)).isNull();
    }
  }

  @AfterAll
  static void printCounts() {
    COUNTS.forEach((outcome, count) -> System.out.printf("%5d %s%n", count, outcome));
  }
}
