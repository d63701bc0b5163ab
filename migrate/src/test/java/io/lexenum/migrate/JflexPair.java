package io.lexenum.migrate;

import static java.util.stream.Collectors.joining;

import io.lexenum.processor.spec.JavaText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** JFlex's class and the drop-in class of one specification, both with their code running. */
final class JflexPair {
  private static final int LONG_RUN = 2_000;

  /** What random walks through an automaton seldom hit. */
  private static final List<String> ODD_PIECES =
      List.of("\r\n", "\r", "\n", " ", "\f", "\u0085", "\u2028", "\ufeff", "😀", "é");

  final RunningScanner original;
  final RunningScanner dropIn;

  /** The number of tokens and errors that were compared. */
  long compared;

  /** What is looked at after each token, since both classes have it. */
  final Set<String> probes;

  private int seed;

  JflexPair(RunningScanner original, RunningScanner dropIn) {
    this.original = original;
    this.dropIn = dropIn;
    probes = new TreeSet<>(original.probes());
    probes.retainAll(dropIn.probes());
  }

  /** Imports a specification that needs no other class, and compiles both scanners. */
  static JflexPair of(Path grammar, Path folder, Object... options) throws Exception {
    List<Object> arguments = new ArrayList<>(List.of(grammar, "--drop-in", "-d", folder));
    arguments.addAll(List.of(options));
    Run run = Run.of(arguments.toArray());
    if (run.exitCode() != Migrate.SAME) {
      throw new AssertionError(run.err());
    }
    Path generated = JflexScanner.generate(grammar, folder.resolve("jflex"));
    return new JflexPair(
        new RunningScanner(List.of(generated), folder.resolve("old"), List.of(), "-nowarn"),
        new RunningScanner(run.written(), folder.resolve("new"), List.of(), Compiled.STRICT));
  }

  /** Splices of texts that reach every state of JFlex's automaton, and a few very long ones. */
  static List<String> texts(Path grammar, int count) throws Exception {
    JflexOracle oracle = new JflexOracle(grammar);
    List<String> pieces = new ArrayList<>();
    for (int state = 0; state < oracle.states.size(); state++) {
      pieces.addAll(oracle.texts(state, 2));
    }
    Random random = new Random(1);
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; i < count; i++) {
      texts.add(
          random
              .ints(1 + i % 12, 0, 4)
              .mapToObj(kind -> kind == 0 ? ODD_PIECES : pieces)
              .map(from -> from.get(random.nextInt(from.size())))
              .collect(joining()));
    }
    texts.add(String.join("\n", texts));
    for (String text : List.copyOf(texts.subList(1, 4))) {
      texts.add(text + text.substring(Math.max(0, text.length() - 1)).repeat(LONG_RUN) + text);
    }
    return texts;
  }

  static List<String> read(List<Path> files) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : files) {
      texts.add(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    }
    return texts;
  }

  /**
   * The first difference, or null. Each text is read whole, then char by char, and then in pieces
   * by a caller that changes the state and pushes back between tokens.
   */
  @Nullable String difference(List<String> texts) throws Exception {
    for (String text : texts) {
      // JFlex loses input if a read ends in a lone high surrogate.
      boolean wellFormed = StandardCharsets.UTF_8.newEncoder().canEncode(text);
      String safe = wellFormed ? text : text.replaceAll("[\\ud800-\\udbff]", "?");
      String difference = differenceOn(wellFormed ? text : shortened(text), Integer.MAX_VALUE, 0);
      difference = difference != null ? difference : differenceOn(safe, 1, 0);
      difference = difference != null ? difference : differenceOn(safe, 2 + seed % 7, ++seed);
      if (difference != null) {
        return difference;
      }
    }
    return null;
  }

  /** So that no read ends in a lone high surrogate, even into a small buffer. */
  private String shortened(String text) {
    return (text.length() < original.bufferSize() - 1
            ? text
            : text.replaceAll("[\\ud800-\\udbff]", "?"))
        + " ";
  }

  /**
   * @param piece the most chars that a read gives
   * @param steering the seed of what the caller does, or 0 for nothing
   */
  private @Nullable String differenceOn(String text, int piece, int steering) throws Exception {
    List<RunningScanner.Step> expected = original.scan(text, piece, steering, probes);
    List<RunningScanner.Step> found = dropIn.scan(text, piece, steering, probes);
    for (int i = 0; i < Math.min(expected.size(), found.size()); i++, compared++) {
      boolean readsFurther = piece == 1 && found.get(i).read() > expected.get(i).read();
      if (readsFurther || !found.get(i).seen().equals(expected.get(i).seen())) {
        return "step %d of %s in pieces of %d with seed %d:%n  JFlex   %s%n  drop-in %s"
            .formatted(
                i, JavaText.quote(text, 200), piece, steering, expected.get(i), found.get(i));
      }
    }
    // The last step of a whole run has no token, so runs of other lengths have differed by now.
    return null;
  }
}
