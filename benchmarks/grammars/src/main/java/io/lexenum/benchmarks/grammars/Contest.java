package io.lexenum.benchmarks.grammars;

import io.lexenum.migrate.Migrate;
import io.lexenum.processor.LexenumProcessor;
import io.lexenum.runtime.Lexer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import jflex.logging.Out;
import picocli.CommandLine;

/** A folder with the two lexers of one grammar, ready to be loaded, and the texts for them. */
record Contest(Path folder) {
  private static final String ENUM = "Imported";
  private static final int NOTHING_WRITTEN = 2;

  static Contest prepare(Path grammar, Path folder) throws Exception {
    Contest contest = new Contest(Files.createDirectories(folder));
    if (grammar.toString().endsWith(".g4")) {
      contest.importGrammar(grammar);
      AntlrContender.saveAutomaton(grammar, contest.automaton());
    } else {
      Path bare = folder.resolve("bare.flex");
      Out.setOutputStream(OutputStream.nullOutputStream());
      BareSpecification.write(grammar, bare);
      contest.importGrammar(bare);
      OptionUtils.setDefaultOptions();
      OptionUtils.setEncoding("UTF-8");
      new LexGenerator(bare.toFile()).generate();
      contest.compile(BareSpecification.SCANNER);
    }
    return contest;
  }

  private void importGrammar(Path grammar) throws IOException {
    StringWriter messages = new StringWriter();
    PrintWriter console = new PrintWriter(messages);
    int exitCode =
        new CommandLine(new Migrate())
            .setOut(console)
            .setErr(console)
            .execute(grammar.toString(), "-d", folder.toString(), "--name", ENUM, "--force");
    // An enum that needs work by hand may still agree on the texts, which is checked later.
    if (exitCode == NOTHING_WRITTEN) {
      throw new IOException(messages.toString());
    }
    Files.deleteIfExists(folder.resolve(ENUM + "Lexer.java"));
    compile(ENUM);
  }

  private void compile(String className) throws IOException {
    StringWriter messages = new StringWriter();
    PrintWriter console = new PrintWriter(messages);
    String[] arguments = {
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      "-processor",
      LexenumProcessor.class.getName(),
      "-d",
      folder.toString(),
      folder.resolve(className + ".java").toString()
    };
    if (ToolProvider.findFirst("javac").orElseThrow().run(console, console, arguments) != 0) {
      throw new IOException(messages.toString());
    }
  }

  private Path automaton() {
    return folder.resolve("antlr.atn");
  }

  String peerName() {
    return Files.exists(automaton()) ? "ANTLR" : "JFlex";
  }

  Contender peer() throws IOException, ReflectiveOperationException {
    return Files.exists(automaton())
        ? new AntlrContender(automaton())
        : load(BareSpecification.SCANNER)
            .asSubclass(Contender.class)
            .getConstructor(Reader.class)
            .newInstance(Reader.nullReader());
  }

  Contender lexenum() throws IOException, ReflectiveOperationException {
    Object lexer = load(ENUM + "Lexer").getConstructor(CharSequence.class).newInstance("");
    return new LexenumContender((Lexer<?>) lexer);
  }

  private Class<?> load(String name) throws IOException, ClassNotFoundException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Contest.class.getClassLoader())
        .loadClass(name);
  }

  void saveTexts(List<String> texts) throws IOException {
    Files.writeString(folder.resolve("texts"), String.join(Texts.SEPARATOR, texts));
  }

  List<String> texts() throws IOException {
    return List.of(Files.readString(folder.resolve("texts")).split(Texts.SEPARATOR, -1));
  }
}
