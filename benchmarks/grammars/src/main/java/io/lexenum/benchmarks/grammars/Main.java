package io.lexenum.benchmarks.grammars;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line: prepares each grammar, times its two lexers, and prints a table. */
@Command(
    name = "benchmarks/grammars/run",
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

  @Option(names = "--forks", description = "Processes for each lexer. With 0 nothing is timed.")
  private int forks = 2;

  @Option(names = "--warmup", description = "Milliseconds before the timing.")
  private int warmup = 2000;

  @Option(names = "--millis", description = "The length of each of three timed iterations.")
  private int millis = 300;

  @Option(names = "--jvm-arg", description = "A flag for the timed processes.")
  private List<String> jvmArgs = new ArrayList<>();

  @Option(names = "--work", description = "Where the generated lexers are left.")
  private Path work = Path.of("target", "work");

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
    System.out.println("| Grammar | Texts | Left out | KB | Peer | Its MB/s | Lexenum's | Ratio |");
    System.out.println("| --- | ---: | ---: | ---: | --- | ---: | ---: | ---: |");
    double logarithms = 0;
    for (Map.Entry<Path, Path> grammar : grammars.entrySet()) {
      logarithms += Math.log(compare(grammar.getKey(), grammar.getValue()));
    }
    System.out.printf("%nGeometric mean: %.2f%n", Math.exp(logarithms / grammars.size()));
    return 0;
  }

  /** Prints the row of a grammar, and gives its ratio. */
  private double compare(Path grammar, Path input) throws Exception {
    String name = String.valueOf(grammar.getFileName());
    Contest contest = Contest.prepare(grammar, work.resolve(name));
    List<String> all = Texts.read(input);
    if (lines) {
      all = all.stream().flatMap(String::lines).toList();
    }
    Agreement agreement = new Agreement(contest.peer(), contest.lexenum());
    List<String> texts = all.stream().filter(agreement::holdsOn).toList();
    if (texts.isEmpty()) {
      throw new IOException("The two lexers of " + grammar + " agree on no text of " + input);
    }
    contest.saveTexts(texts);
    List<Double> theirs = new ArrayList<>();
    List<Double> ours = new ArrayList<>();
    // In turns, so that a slow spell of the machine hits both alike.
    for (int fork = 0; fork < forks; fork++) {
      theirs.addAll(passesPerSecond(contest, true));
      ours.addAll(passesPerSecond(contest, false));
    }
    double megabytes = Texts.bytes(texts) / 1e6;
    double ratio = median(ours) / median(theirs);
    System.out.printf(
        "| %s | %d | %d | %.0f | %s | %.0f | %.0f | %.2f |%n",
        name,
        texts.size(),
        all.size() - texts.size(),
        megabytes * 1000,
        contest.peerName(),
        median(theirs) * megabytes,
        median(ours) * megabytes,
        ratio);
    return ratio;
  }

  private List<Double> passesPerSecond(Contest contest, boolean peer) throws RunnerException {
    OptionsBuilder jmh = new OptionsBuilder();
    jmh.include(GrammarBenchmark.class.getName())
        .param("folder", contest.folder().toString())
        .param("peer", Boolean.toString(peer))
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
