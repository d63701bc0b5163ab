package io.lexenum.benchmarks.grammars;

import io.lexenum.benchmarks.FreshJvm;
import io.lexenum.benchmarks.ResultFiles;
import io.lexenum.benchmarks.report.Results.Table;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.TokenSource;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line: prepares each grammar, times its two lexers, and prints a table. */
@Command(
    name = "benchmarks/run grammars",
    description = "Imports grammars, and times their lexers beside ANTLR's and JFlex's.",
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  private static final int ITERATIONS = 3;

  @Parameters(
      paramLabel = "GRAMMAR=INPUT",
      arity = "1..*",
      description = "A .g4, .flex or .jflex file, and a file or a folder of text for it.")
  private Map<Path, Path> grammars = new LinkedHashMap<>();

  @Option(names = "--lines", description = "Lex each line by itself, as an editor does.")
  private boolean lines;

  @Option(
      names = "--fill",
      description = "Time CommonTokenStream.fill(), ours through the adapter. For .g4 files.")
  private boolean fill;

  @Option(
      names = "--cold",
      description = "Time one pass in a fresh JVM, and write a table and a chart into --work.")
  private boolean cold;

  @Option(
      names = "--drop-in",
      description = "Time the importer's drop-in class and the tool's, both with their code.")
  private boolean dropIn;

  @Option(
      names = "--class-path",
      description = "With --drop-in: the jars and folders that the grammars' code needs.")
  private String classPath = "";

  @Mixin private FreshJvm freshJvm = new FreshJvm();

  @Option(names = "--forks", description = "Processes for each lexer. With 0 nothing is timed.")
  private int forks = 2;

  @Option(names = "--warmup", description = "Milliseconds before the timing.")
  private int warmup = 2000;

  @Option(names = "--millis", description = "The length of each of three timed iterations.")
  private int millis = 300;

  @Option(names = "--jvm-arg", description = "A flag for the timed processes.")
  private List<String> jvmArgs = new ArrayList<>();

  @Option(names = "--work", description = "Where the generated lexers are left.")
  private Path work = Path.of(System.getProperty("benchmarks.target", "target"), "work");

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  @SuppressWarnings("UnusedVariable") // Picocli acts on it.
  private boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    for (Path file :
        Stream.concat(grammars.keySet().stream(), grammars.values().stream()).toList()) {
      if (!Files.exists(file)) {
        System.err.println("There is no file or folder " + file);
        return CommandLine.ExitCode.USAGE;
      }
    }
    boolean allAntlrs = grammars.keySet().stream().allMatch(it -> it.toString().endsWith(".g4"));
    if (cold ? fill || lines : fill && !allAntlrs) {
      System.err.println("--fill takes only .g4 files, and --cold neither --fill nor --lines");
      return CommandLine.ExitCode.USAGE;
    }
    if (dropIn ? cold || fill : !classPath.isEmpty()) {
      System.err.println("--drop-in takes neither --cold nor --fill. --class-path needs it");
      return CommandLine.ExitCode.USAGE;
    }
    if (cold) {
      try {
        freshJvm.validate();
      } catch (IllegalArgumentException e) {
        System.err.println(e.getMessage());
        return CommandLine.ExitCode.USAGE;
      }
      timeFreshJvms();
      return 0;
    }
    System.out.println("| Grammar | Texts | Left out | KB | Peer | Its MB/s | Lexenum's | Ratio |");
    System.out.println("| --- | ---: | ---: | ---: | --- | ---: | ---: | ---: |");
    double logarithms = 0;
    for (Map.Entry<Path, Path> grammar : grammars.entrySet()) {
      logarithms += Math.log(compare(grammar.getKey(), grammar.getValue()));
    }
    System.out.printf("%nGeometric mean: %.2f%n", Math.exp(logarithms / grammars.size()));
    return 0;
  }

  private void timeFreshJvms() throws Exception {
    List<Table> tables = new ArrayList<>();
    for (Map.Entry<Path, Path> grammar : grammars.entrySet()) {
      String name = String.valueOf(grammar.getKey().getFileName());
      Contest contest = Contest.prepare(grammar.getKey(), work.resolve(name));
      Agreement agreement = new Agreement(contest.peer(), contest.lexenum());
      // The texts will be joined, so each must be able to follow another.
      List<String> texts =
          agreed(name, Texts.read(grammar.getValue()), it -> agreement.holdsOn(it + "\n" + it));
      String path = contest.folder() + File.pathSeparator + System.getProperty("java.class.path");
      List<String> flags = Stream.concat(jvmArgs.stream(), Stream.of("-cp", path)).toList();
      tables.add(freshJvm.measure(name, texts, new FreshContest(contest, agreement), flags));
      ResultFiles.write("--cold " + grammars, List.of(), List.of(), tables, work);
    }
    System.out.print(Files.readString(work.resolve("results.md")));
    System.err.println("\nThe results are in " + work);
  }

  private static List<String> agreed(String name, List<String> all, Predicate<String> agree)
      throws IOException {
    List<String> texts = all.stream().filter(agree).toList();
    if (texts.isEmpty()) {
      throw new IOException("The two lexers of " + name + " agree on none of its texts");
    }
    return texts;
  }

  /** Whether the two token streams are equal, hidden tokens and positions included. */
  static Predicate<String> fillsAlike(Contest contest) throws Exception {
    Function<CharStream, TokenSource> theirs = contest.tokenSources(true);
    Function<CharStream, TokenSource> ours = contest.tokenSources(false);
    return text ->
        GrammarBenchmark.fill(theirs, text)
            .toString()
            .equals(GrammarBenchmark.fill(ours, text).toString());
  }

  /** Prints the row of a grammar, and gives its ratio. */
  private double compare(Path grammar, Path input) throws Exception {
    String name = String.valueOf(grammar.getFileName());
    Path folder = work.resolve(dropIn ? "drop-in-" + name : name);
    List<String> all = Texts.read(input);
    if (lines) {
      all = all.stream().flatMap(String::lines).toList();
    }
    List<String> texts = agreed(name, all, prepare(grammar, folder));
    Texts.save(texts, folder);
    List<Double> theirs = new ArrayList<>();
    List<Double> ours = new ArrayList<>();
    // In turns, so that a slow spell of the machine hits both alike.
    for (int fork = 0; fork < forks; fork++) {
      theirs.addAll(passesPerSecond(folder, true));
      ours.addAll(passesPerSecond(folder, false));
    }
    double megabytes = Texts.bytes(texts) / 1e6;
    double ratio = median(ours) / median(theirs);
    System.out.printf(
        "| %s | %d | %d | %.0f | %s | %.1f | %.1f | %.2f |%n",
        name,
        texts.size(),
        all.size() - texts.size(),
        megabytes * 1000,
        name.endsWith(".g4") ? "ANTLR" : "JFlex",
        median(theirs) * megabytes,
        median(ours) * megabytes,
        ratio);
    return ratio;
  }

  /** Compiles the two lexers. Gives the test of whether a text can be timed. */
  private Predicate<String> prepare(Path grammar, Path folder) throws Exception {
    if (dropIn) {
      DropInContest.Tool tool =
          grammar.toString().endsWith(".g4") ? new AntlrTool() : new JflexTool();
      return DropInContest.prepare(grammar, tool, folder, classPath).agreement();
    }
    Contest contest = Contest.prepare(grammar, folder);
    Predicate<String> agree = new Agreement(contest.peer(), contest.lexenum())::holdsOn;
    return fill ? agree.and(fillsAlike(contest)) : agree;
  }

  private List<Double> passesPerSecond(Path folder, boolean peer) throws RunnerException {
    OptionsBuilder jmh = new OptionsBuilder();
    jmh.include((dropIn ? DropInBenchmark.class : GrammarBenchmark.class).getName())
        .param("folder", folder.toString())
        .param("peer", Boolean.toString(peer))
        .param("fill", Boolean.toString(fill))
        .forks(1)
        .warmupIterations(1)
        .warmupTime(TimeValue.milliseconds(warmup))
        .measurementIterations(ITERATIONS)
        .measurementTime(TimeValue.milliseconds(millis))
        .jvmArgsAppend(jvmArgs.toArray(new String[0]))
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    return new Runner(jmh.build())
        .runSingle().getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .map(iteration -> iteration.getPrimaryResult().getScore())
            .toList();
  }

  private static double median(List<Double> samples) {
    Collections.sort(samples);
    int size = samples.size();
    return size == 0 ? Double.NaN : (samples.get((size - 1) / 2) + samples.get(size / 2)) / 2;
  }
}
