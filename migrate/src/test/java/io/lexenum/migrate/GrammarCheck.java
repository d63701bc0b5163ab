package io.lexenum.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.lexenum.migrate.draft.Draft;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jflex.exceptions.GeneratorException;
import org.jspecify.annotations.Nullable;

/**
 * Imports one grammar of a collection, compiles and loads the enum, and compares it with the tool.
 *
 * @param code whether the lexer has any, and whether it ran in the comparison
 * @param difference the first that was found, or the empty string
 */
record GrammarCheck(
    Path grammar, String code, int exitCode, int inputs, String difference, String console) {
  private static final Duration TIME_TO_IMPORT = Duration.ofMinutes(2);
  private static final int RANDOM_TEXTS = 400;
  private static final int EXAMPLES_FOR_UNFINISHED = 20;
  private static final int RANDOM_TEXT_LENGTH = 80;
  private static final int WALKS_FROM_EACH_STATE = 3;
  private static final Pattern INPUTS = Pattern.compile("<inputs>([^*<]*)");

  /** Null for a file that its tool rejects or that has no lexer. The enum is left in the folder. */
  static @Nullable GrammarCheck of(Path grammar, Path folder) throws Exception {
    return Migration.isAntlr(grammar) ? ofAntlr(grammar, folder) : ofJflex(grammar, folder);
  }

  private static @Nullable GrammarCheck ofAntlr(Path grammar, Path folder) throws Exception {
    AntlrOracle oracle = AntlrOracle.of(grammar);
    if (oracle == null) {
      return null;
    }
    Run run =
        assertTimeoutPreemptively(
            TIME_TO_IMPORT, () -> Run.of(grammar, "-d", folder, "--mapping", "--force"));
    boolean runs = oracle.generate(folder.resolve("antlr"));
    String code = !runs ? "not compiled" : oracle.hasCode() ? "with code" : "without code";
    if (run.exitCode() == Migrate.NOTHING_WRITTEN) {
      return new GrammarCheck(grammar, code, run.exitCode(), 0, "", run.err());
    }
    String name = run.written().get(0).getFileName().toString().replace(".java", "");
    Compiled compiled = new Compiled(run.written(), folder.resolve("classes"));
    AntlrComparison comparison = new AntlrComparison(oracle, compiled, name);
    // ANTLR is slow where there are predicates, and the enum is not yet meant to be right.
    List<Path> examples =
        examplesOf(grammar).stream()
            .limit(run.exitCode() == Migrate.SAME ? Long.MAX_VALUE : EXAMPLES_FOR_UNFINISHED)
            .toList();
    List<String> texts =
        new AntlrInputs(oracle.lexerGrammar).texts(RANDOM_TEXTS, RANDOM_TEXT_LENGTH);
    Optional<String> difference =
        Stream.concat(
                examples.stream().map(GrammarCheck::read).filter(text -> !text.isEmpty()),
                Stream.concat(texts.stream(), Stream.of(String.join("\n", texts))))
            .map(comparison::difference)
            .filter(Objects::nonNull)
            .findFirst();
    return new GrammarCheck(
        grammar, code, run.exitCode(), examples.size(), difference.orElse(""), run.err());
  }

  private static @Nullable GrammarCheck ofJflex(Path grammar, Path folder) throws Exception {
    JflexCheck check;
    try {
      check = new JflexCheck(grammar, folder);
    } catch (GeneratorException e) {
      return null;
    }
    Draft draft = check.migration.draft();
    String difference = Objects.requireNonNullElse(check.difference(WALKS_FROM_EACH_STATE), "");
    String console = draft.notes.stream().map(note -> note + "\n").collect(joining());
    return new GrammarCheck(
        grammar,
        "with code",
        draft.needsWork() ? Migrate.NEEDS_WORK : Migrate.SAME,
        check.winners.compared,
        difference,
        console);
  }

  /**
   * The folder {@code examples} beside a grammar or above it, and those that its desc.xml names.
   */
  static List<Path> exampleFolders(Path grammar) throws IOException {
    Set<Path> folders = new LinkedHashSet<>();
    for (Path home : List.of(grammar.resolveSibling("."), grammar.resolveSibling(".."))) {
      Path description = home.resolve("desc.xml");
      folders.add(home.resolve("examples").normalize());
      if (Files.exists(description)) {
        INPUTS
            .matcher(read(description))
            .results()
            .forEach(it -> folders.add(home.resolve(it.group(1).strip()).normalize()));
      }
      folders.removeIf(it -> !Files.isDirectory(it));
      if (!folders.isEmpty()) {
        break;
      }
    }
    return List.copyOf(folders);
  }

  static List<Path> examplesOf(Path grammar) throws IOException {
    Set<Path> examples = new TreeSet<>();
    for (Path folder : exampleFolders(grammar)) {
      try (Stream<Path> files = Files.walk(folder)) {
        // The other two hold what a parser is expected to print.
        files
            .filter(it -> Files.isRegularFile(it) && !it.toString().matches(".*\\.(tree|errors)"))
            .forEach(examples::add);
      }
    }
    return List.copyOf(examples);
  }

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
