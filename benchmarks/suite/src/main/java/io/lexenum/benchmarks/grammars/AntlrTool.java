package io.lexenum.benchmarks.grammars;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.Tool;
import org.antlr.v4.codegen.CodeGenPipeline;
import org.antlr.v4.codegen.CodeGenerator;
import org.antlr.v4.tool.Grammar;

/**
 * ANTLR's side of a {@link DropInContest}. For each text a new lexer fills a token stream. If the
 * class {@code X} needs more than a char stream, {@code XMaker.java} beside the grammar is a {@code
 * Function<CharStream, Lexer>} that makes one.
 */
final class AntlrTool implements DropInContest.Tool {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  private static final String PASS =
      """
      import org.antlr.v4.runtime.*;

      public class %s implements java.util.function.ToLongFunction<String> {
        public long applyAsLong(String text) {
          Lexer lexer = %s(CharStreams.fromString(text));
          lexer.removeErrorListeners();
          CommonTokenStream tokens = new CommonTokenStream(lexer);
          tokens.fill();
          long sum = 0;
          for (Token token : tokens.getTokens()) {
            sum = sum * 31 + token.getType() + ((long) token.getStopIndex() << 10) + token.getLine();
          }
          return sum;
        }
      }
      """;

  @Override
  public void generate(Path grammar, Path peer, Path ours) throws IOException {
    Path file = grammar.toAbsolutePath();
    String folder = file.resolveSibling(".").toString();
    Tool tool =
        new Tool(
            new String[] {
              "-encoding", "UTF-8", "-lib", folder, "-o", peer.toString(), "-Xexact-output-dir"
            });
    Grammar loaded = tool.loadGrammar(file.toString());
    Grammar lexer = loaded.isLexer() ? loaded : loaded.implicitLexer;
    if (tool.getNumErrors() > 0 || lexer == null) {
      throw new IOException("ANTLR makes no lexer of " + grammar);
    }
    new CodeGenPipeline(lexer, CodeGenerator.create(lexer)).process();
    String name = lexer.getRecognizerName();
    Matcher declared = PACKAGE.matcher(Files.readString(peer.resolve(name + ".java")));
    String type = declared.find() ? declared.group(1) + "." + name : name;
    Path maker = grammar.resolveSibling(name + "Maker.java");
    String make = Files.exists(maker) ? "new " + type + "Maker().apply" : "new " + type;
    for (Path side : List.of(peer, ours)) {
      Files.writeString(
          side.resolve(DropInContest.PASS + ".java"), PASS.formatted(DropInContest.PASS, make));
      if (Files.exists(maker)) {
        Files.write(side.resolve(name + "Maker.java"), Files.readAllBytes(maker));
      }
    }
  }
}
