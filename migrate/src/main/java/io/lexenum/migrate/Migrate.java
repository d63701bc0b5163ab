package io.lexenum.migrate;

import io.lexenum.migrate.antlr.AntlrDropIn;
import io.lexenum.migrate.draft.Draft;
import io.lexenum.migrate.draft.GrammarException;
import io.lexenum.migrate.draft.GrammarFiles;
import io.lexenum.migrate.draft.Imported;
import io.lexenum.migrate.draft.Place;
import io.lexenum.migrate.emit.MappingWriter;
import io.lexenum.migrate.jflex.JflexDropIn;
import io.lexenum.processor.automata.AutomatonStages;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command line. */
@Command(
    name = "java -jar lexenum-migrate.jar",
    description = "Writes a Lexenum token enum for an ANTLR 4 or JFlex grammar.",
    sortOptions = false,
    exitCodeOnExecutionException = Migrate.NOTHING_WRITTEN,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:The enum lexes as the grammar does.",
      "1:The enum was written, but needs work by hand where it says TODO.",
      "2:Nothing was written."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class Migrate implements Callable<Integer> {
  static final int SAME = 0;
  static final int NEEDS_WORK = 1;
  static final int NOTHING_WRITTEN = 2;

  /** Names that Java allows for anything but a class. */
  private static final Set<String> NOT_FOR_CLASSES =
      Set.of("permits", "record", "sealed", "var", "yield");

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "GRAMMAR", description = "A .g4, .flex, .jflex or .lex file.")
  private Path grammar;

  @Option(
      names = "-d",
      paramLabel = "FOLDER",
      required = true,
      description = "The root of your sources, such as src/main/java.")
  private Path root;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The package. By default none, or with --drop-in the grammar's own.")
  private @Nullable String packageName;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The enum's name. By default Sql.g4 gives SqlToken.")
  private @Nullable String enumName;

  @Option(
      names = "--drop-in",
      description = "Also write a class with the grammar's code, to replace the generated one.")
  private boolean dropIn;

  @Option(
      names = "--skeleton",
      paramLabel = "intellij",
      description = "With --drop-in: give the class the methods of IntelliJ's FlexLexer.")
  private @Nullable String skeleton;

  @Option(
      names = "-lib",
      paramLabel = "FOLDER",
      description = "A further folder for ANTLR's imports. Repeatable.")
  private List<Path> libraries = new ArrayList<>();

  @Option(names = "--mapping", description = "Also write the TokenMapping for an ANTLR parser.")
  private boolean mapping;

  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      description = "The grammar's encoding, unless it has a byte-order mark. By default UTF-8.")
  private @Nullable Charset encoding;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "The most states that the automaton may have. By default ${DEFAULT-VALUE}.")
  private int stateLimit = Draft.DEFAULT_STATE_LIMIT;

  @Option(names = "--force", description = "Replace files that exist.")
  private boolean force;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // Picocli acts on it.
  private boolean help;

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Migrate()).setExpandAtFiles(false);
  }

  @Override
  public Integer call() {
    checkOptions();
    PrintWriter err = command.commandLine().getErr();
    try {
      Migration migration = Migration.of(grammar, this::read, stateLimit);
      Draft draft = migration.draft();
      Path folder = root.resolve(migration.packageName().replace('.', '/'));
      Map<Path, String> files = new LinkedHashMap<>();
      files.put(folder.resolve(draft.enumName + ".java"), migration.source());
      migration.companions().forEach((name, text) -> files.put(folder.resolve(name), text));
      OutputFiles.write(files, force);
      draft.notes.stream()
          .sorted(Comparator.comparing(Draft.Note::needsWork))
          .forEach(err::println);
      files.keySet().forEach(file -> command.commandLine().getOut().println("Wrote " + file));
      if (draft.needsWork()) {
        err.println(
            dropIn
                ? "The class does not yet lex as the old one does. Search both files for TODO."
                : "The enum does not yet lex as the grammar does. Search it for TODO."
                    + " To keep the grammar's code as it is, use --drop-in.");
      }
      return draft.needsWork() ? NEEDS_WORK : SAME;
    } catch (GrammarException e) {
      err.println(e.getMessage());
    } catch (IOException e) {
      err.println(
          GrammarException.error(
              new Place(grammar, 0), "its enum cannot be compiled on trial: " + e));
    } catch (OutOfMemoryError e) {
      err.println(
          GrammarException.error(
              new Place(grammar, 0), "it takes too much memory. Try java -Xmx4g."));
    }
    return NOTHING_WRITTEN;
  }

  private Imported read() {
    GrammarFiles files = new GrammarFiles(encoding, libraries);
    if (dropIn) {
      return Migration.isAntlr(grammar)
          ? AntlrDropIn.read(grammar, files, packageName, enumName)
          : JflexDropIn.read(grammar, files, packageName, enumName, skeleton != null);
    }
    Draft draft = Migration.read(grammar, files, enumName);
    String inPackage = packageName == null ? "" : packageName;
    return new Imported(
        draft,
        inPackage,
        () ->
            mapping
                ? Map.of(
                    MappingWriter.className(draft) + ".java", MappingWriter.write(draft, inPackage))
                : Map.of());
  }

  private void checkOptions() {
    require(
        packageName == null || packageName.isEmpty() || SourceVersion.isName(packageName),
        "--package " + packageName + " is not the name of a Java package");
    require(
        enumName == null || isSimpleClassName(enumName),
        "--name " + enumName + " is not the simple name of a Java class");
    require(
        !mapping || Migration.isAntlr(grammar),
        "--mapping is for ANTLR grammars, which end in .g4");
    require(!mapping || !dropIn, "--mapping is not for --drop-in, whose class is an ANTLR Lexer");
    require(
        skeleton == null || skeleton.equals("intellij"),
        "--skeleton " + skeleton + " is not known. The only one is intellij");
    require(
        skeleton == null || (dropIn && !Migration.isAntlr(grammar)),
        "--skeleton is for JFlex specifications, together with --drop-in");
    require(
        libraries.isEmpty() || Migration.isAntlr(grammar),
        "-lib is for ANTLR grammars, which end in .g4");
    libraries.forEach(it -> require(Files.isDirectory(it), "-lib " + it + " is not a folder"));
    require(
        stateLimit >= AutomatonStages.DEFAULT_MAX_STATES,
        "--max-states must be at least " + AutomatonStages.DEFAULT_MAX_STATES);
    require(!Files.isRegularFile(root), "-d " + root + " is a file, and must be a folder");
  }

  private static boolean isSimpleClassName(String name) {
    return SourceVersion.isName(name) && !name.contains(".") && !NOT_FOR_CLASSES.contains(name);
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new ParameterException(command.commandLine(), otherwise);
    }
  }
}
