package io.lexenum.benchmarks.grammars;

import io.lexenum.migrate.Migrate;
import io.lexenum.processor.LexenumProcessor;
import io.lexenum.runtime.Lexer;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import jflex.logging.Out;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.TokenSource;
import picocli.CommandLine;

/** A folder with the two lexers of one grammar, ready to be loaded, and the texts for them. */
record Contest(Path folder) {
  private static final String ENUM = "Imported";
  private static final int NEEDS_WORK = 1;

  static Contest prepare(Path grammar, Path folder) throws Exception {
    Contest contest = new Contest(Files.createDirectories(folder));
    Map<String, String> loops = new TreeMap<>(Map.of(Loops.OUR_DRIVER, Loops.ourDriver()));
    if (grammar.toString().endsWith(".g4")) {
      contest.importGrammar(grammar, "--mapping");
      AntlrContender.generate(grammar, folder, BareSpecification.SCANNER);
      loops.put(Loops.PEER_DRIVER, Loops.antlrDriver());
      loops.put(Loops.OUR_SOURCE, Loops.ourSource());
      loops.put(Loops.PEER_SOURCE, Loops.antlrSource());
    } else {
      Path bare = folder.resolve("bare.flex");
      Out.setOutputStream(OutputStream.nullOutputStream());
      BareSpecification.write(grammar, bare);
      contest.importGrammar(bare);
      OptionUtils.setDefaultOptions();
      OptionUtils.setEncoding("UTF-8");
      new LexGenerator(bare.toFile()).generate();
      loops.put(Loops.PEER_DRIVER, Loops.jflexDriver());
    }
    for (Map.Entry<String, String> loop : loops.entrySet()) {
      Files.writeString(folder.resolve(loop.getKey() + ".java"), loop.getValue());
    }
    Files.deleteIfExists(folder.resolve(ENUM + "Lexer.java"));
    compile(folder, "");
    return contest;
  }

  private void importGrammar(Path grammar, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of(grammar.toString(), "--name", ENUM));
    // An enum that needs work by hand may still agree on the texts, which is checked later.
    importInto(folder, arguments, NEEDS_WORK);
  }

  static void importInto(Path folder, List<String> options, int worstExitCode) throws IOException {
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(List.of("-d", folder.toString(), "--force"));
    StringWriter messages = new StringWriter();
    PrintWriter console = new PrintWriter(messages);
    int exitCode =
        new CommandLine(new Migrate())
            .setOut(console)
            .setErr(console)
            .execute(arguments.toArray(String[]::new));
    if (exitCode > worstExitCode) {
      throw new IOException(messages.toString());
    }
  }

  /** Compiles the sources under a folder into it. The lexer's source goes into a folder there. */
  static void compile(Path folder, String classPath) throws IOException {
    StringWriter messages = new StringWriter();
    PrintWriter console = new PrintWriter(messages);
    Path generated = Files.createDirectories(folder.resolve("generated"));
    List<String> arguments =
        new ArrayList<>(
            List.of("-encoding", "UTF-8", "-d", folder.toString(), "-s", generated.toString()));
    String own = System.getProperty("java.class.path");
    arguments.addAll(
        List.of("-cp", classPath.isEmpty() ? own : own + File.pathSeparator + classPath));
    arguments.addAll(List.of("-processor", LexenumProcessor.class.getName()));
    try (Stream<Path> files = Files.walk(folder)) {
      files
          .filter(file -> !file.startsWith(generated))
          .map(Path::toString)
          .filter(name -> name.endsWith(".java"))
          .forEach(arguments::add);
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    if (javac.run(console, console, arguments.toArray(String[]::new)) != 0) {
      throw new IOException(messages.toString());
    }
  }

  private boolean isAntlrs() {
    return Files.exists(folder.resolve(Loops.PEER_SOURCE + ".class"));
  }

  String peerName() {
    return isAntlrs() ? "ANTLR" : "JFlex";
  }

  Contender peer() throws IOException, ReflectiveOperationException {
    return isAntlrs()
        ? new AntlrContender(
            (org.antlr.v4.runtime.Lexer) tokenSources(true).apply(CharStreams.fromString("")))
        : load(BareSpecification.SCANNER)
            .asSubclass(Contender.class)
            .getConstructor(Reader.class)
            .newInstance(Reader.nullReader());
  }

  /** Makes ANTLR's lexer, or else ours behind the adapter. */
  @SuppressWarnings("unchecked") // Loops wrote the class.
  Function<CharStream, TokenSource> tokenSources(boolean peer)
      throws IOException, ReflectiveOperationException {
    return (Function<CharStream, TokenSource>)
        load(peer ? Loops.PEER_SOURCE : Loops.OUR_SOURCE).getConstructor().newInstance();
  }

  Contender lexenum() throws IOException, ReflectiveOperationException {
    Object lexer = load(ENUM + "Lexer").getConstructor(CharSequence.class).newInstance("");
    return new LexenumContender((Lexer<?>) lexer);
  }

  Class<?> load(String name) throws IOException, ClassNotFoundException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Contest.class.getClassLoader())
        .loadClass(name);
  }
}
