package io.lexenum.benchmarks;

import io.lexenum.benchmarks.report.Results.Table;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Runs the subject that the first argument names, or else the suite of our own token sets. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    String[] rest = Stream.of(args).skip(1).toArray(String[]::new);
    switch (args.length == 0 ? "" : args[0]) {
      case "grammars" -> io.lexenum.benchmarks.grammars.Main.main(rest);
      case "patterns" -> runJmh("patterns", rest);
      case "lucene" -> runJmh("hosts", rest);
      default -> runSuite(args);
    }
  }

  /** Leaves out all other packages, so that a name among the arguments chooses within this one. */
  private static void runJmh(String inPackage, String[] args) throws Exception {
    String others = "^io\\.lexenum\\.benchmarks\\.(?!" + inPackage + "\\.)";
    org.openjdk.jmh.Main.main(
        Stream.concat(Stream.of(args), Stream.of("-foe", "true", "-e", others))
            .toArray(String[]::new));
  }

  private static void runSuite(String[] args) throws Exception {
    Options options = new Options();
    CommandLine commandLine = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      commandLine.parseArgs(args);
      options.validate();
      if (options.help) {
        commandLine.usage(System.out);
        return;
      }
      if (options.draw.isEmpty()) {
        measure(options, String.join(" ", args));
      } else {
        ResultFiles.redraw(options.draw, options.out);
      }
      System.out.print(Files.readString(options.out.resolve("results.md")));
      System.err.println("\nThe results are in " + options.out);
    } catch (CommandLine.ParameterException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static void measure(Options options, String arguments) throws Exception {
    List<String> notes = new ArrayList<>();
    List<Contender> lexers = new ArrayList<>(options.lexers);
    if (options.json == null) {
      notes.add("The JSON files were skipped: pass their folder as --json.");
    }
    if (!(Processes.isInstalled("re2c") && Processes.isInstalled("gcc"))
        && lexers.remove(Contender.RE2C)) {
      notes.add("The C scanner was skipped: it needs re2c and gcc on the PATH.");
    }
    notes.forEach(System.err::println);
    Catalog catalog = new Catalog(options);
    try (Workspace workspace = new Workspace()) {
      Suite suite = new Suite(options, lexers, catalog, workspace);
      System.err.println("Checking that all lexers give the same tokens");
      for (Scenario scenario : options.scenarios) {
        suite.check(scenario);
      }
      List<Table> tables = new ArrayList<>();
      for (Scenario scenario : options.scenarios) {
        System.err.println(scenario.title);
        suite.measure(scenario).stream().filter(t -> !t.cells().isEmpty()).forEach(tables::add);
        // Written each time, so that a later failure loses nothing.
        ResultFiles.write(arguments, catalog.headline(), notes, tables, options.out);
      }
    }
  }
}
