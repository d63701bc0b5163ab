package io.lexenum.benchmarks.generator;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The build step that writes the sources of all lexers and their drivers. */
public final class Generator {
  private Generator() {}

  /** Takes the source root to write to. */
  public static void main(String[] args) throws Exception {
    Path directory = Path.of(args[0], Specs.PACKAGE.split("\\."));
    Files.createDirectories(directory.resolve("javacc"));
    // JavaCC cannot be told to be quiet. All three tools still report errors.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    for (String name : TokenSet.NAMES) {
      TokenSet set = TokenSet.load(name);
      write(directory, name + "Token.java", Specs.lexenum(set));
      if (name.equals("Java")) {
        write(directory, "JavaGuardedToken.java", Specs.guardedJava(set));
      }
      runJflex(directory, set, name + "Jflex", false);
      runJflex(directory, set, name + "JflexLines", true);
      runAntlr(directory, set);
      runJavacc(directory.resolve("javacc"), set);
      for (Map.Entry<String, String> driver : Drivers.of(set).entrySet()) {
        write(directory, driver.getKey() + ".java", driver.getValue());
      }
    }
  }

  private static void runJflex(Path directory, TokenSet set, String name, boolean countLines)
      throws Exception {
    String spec = write(directory, name + ".flex", Specs.jflex(set, name, countLines));
    jflex.Main.generate(new String[] {"--quiet", "--nobak", spec});
  }

  private static void runAntlr(Path directory, TokenSet set) throws IOException {
    String spec = write(directory, set.name() + "Antlr.g4", Specs.antlr(set));
    var tool =
        new org.antlr.v4.Tool(
            new String[] {"-package", Specs.PACKAGE, "-o", directory.toString(), spec});
    tool.processGrammarsOnCommandLine();
    if (tool.getNumErrors() > 0) {
      throw new IllegalStateException("ANTLR refused " + spec);
    }
  }

  private static void runJavacc(Path directory, TokenSet set) throws Exception {
    String spec = write(directory, set.name() + ".jj", JavaccSpec.of(set));
    String[] arguments = {"-OUTPUT_DIRECTORY=" + directory, spec};
    if (org.javacc.parser.Main.mainProgram(arguments) != 0) {
      throw new IllegalStateException("JavaCC refused " + spec);
    }
  }

  private static String write(Path directory, String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }
}
