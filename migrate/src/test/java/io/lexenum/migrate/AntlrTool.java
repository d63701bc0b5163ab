package io.lexenum.migrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.Tool;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;
import org.jspecify.annotations.Nullable;

/** One run of ANTLR's own command, in this JVM. */
final class AntlrTool extends Tool {
  final List<String> errors = new ArrayList<>();
  @Nullable LexerGrammar lexer;

  private AntlrTool(String[] arguments) {
    super(arguments);
  }

  static AntlrTool generate(Path grammar, Path folder, List<String> options) {
    Stream<String> usual =
        Stream.of("-encoding", "UTF-8", "-Xexact-output-dir", "-no-listener", "-o", "" + folder);
    AntlrTool tool =
        new AntlrTool(
            Stream.of(usual, options.stream(), Stream.of(grammar.toAbsolutePath().toString()))
                .flatMap(part -> part)
                .toArray(String[]::new));
    tool.processGrammarsOnCommandLine();
    return tool;
  }

  @Override
  public void processNonCombinedGrammar(Grammar grammar, boolean generatesCode) {
    super.processNonCombinedGrammar(grammar, generatesCode);
    if (grammar instanceof LexerGrammar it) {
      lexer = it;
    }
  }

  @Override
  public void error(ANTLRMessage message) {
    errors.add(message.line + ": " + message.getMessageTemplate(false).render());
  }

  @Override
  public void warning(ANTLRMessage message) {}
}
