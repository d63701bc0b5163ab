package io.lexenum.benchmarks.grammars;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * A folder with a tool's own class and the drop-in class for one grammar, each compiled against the
 * rest of their program. Both are run by the same source, with the grammar's code as it is.
 */
record DropInContest(Path folder) {
  /** The class that runs either: a {@code ToLongFunction<String>} that gives a checksum. */
  static final String PASS = "Pass";

  /** What differs from tool to tool. */
  interface Tool {
    /** Writes the tool's own class into one folder, and {@link #PASS} into both. */
    void generate(Path grammar, Path peer, Path ours) throws IOException;
  }

  static DropInContest prepare(Path grammar, Tool tool, Path folder, String classPath)
      throws IOException {
    DropInContest contest = new DropInContest(folder);
    Path peer = Files.createDirectories(contest.side(true));
    Path ours = Files.createDirectories(contest.side(false));
    Files.writeString(folder.resolve("class-path"), classPath);
    Contest.importInto(ours, List.of(grammar.toString(), "--drop-in"), 0);
    tool.generate(grammar, peer, ours);
    Contest.compile(peer, classPath);
    Contest.compile(ours, classPath);
    return contest;
  }

  private Path side(boolean peer) {
    return folder.resolve(peer ? "peer" : "drop-in");
  }

  /** The side's classes hide those of the same names in the program. */
  @SuppressWarnings("unchecked") // The tool wrote the class.
  ToLongFunction<String> pass(boolean peer) throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>(List.of(side(peer).toUri().toURL()));
    for (String entry :
        Files.readString(folder.resolve("class-path")).split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), DropInContest.class.getClassLoader());
    return (ToLongFunction<String>) loader.loadClass(PASS).getConstructor().newInstance();
  }

  /** Whether a text can be timed. The tool's class must take it, and then ours must agree. */
  Predicate<String> agreement() throws IOException, ReflectiveOperationException {
    ToLongFunction<String> theirs = pass(true);
    ToLongFunction<String> ours = pass(false);
    return text -> {
      long expected;
      try {
        expected = theirs.applyAsLong(text);
      } catch (IllegalArgumentException refused) {
        return false;
      }
      if (ours.applyAsLong(text) != expected) {
        throw new IllegalStateException("The two classes in " + folder + " give other tokens");
      }
      return true;
    };
  }
}
