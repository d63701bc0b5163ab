package io.lexenum.benchmarks.grammars;

import java.io.IOException;
import java.nio.file.Path;
import org.antlr.v4.Tool;
import org.antlr.v4.codegen.CodeGenPipeline;
import org.antlr.v4.codegen.CodeGenerator;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.tool.Grammar;

/** The lexer that ANTLR generates, without the grammar's code. */
final class AntlrContender implements Contender {
  private final Lexer lexer;
  private long end;

  AntlrContender(Lexer lexer) {
    this.lexer = lexer;
    lexer.removeErrorListeners();
    lexer.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> source,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException e) {
            throw e;
          }
        });
  }

  /** Writes the source of a class. Its actions do nothing, and its predicates are true. */
  static void generate(Path grammar, Path folder, String className) throws IOException {
    Path file = grammar.toAbsolutePath();
    Tool tool =
        new Tool(
            new String[] {
              "-encoding",
              "UTF-8",
              "-lib",
              file.resolveSibling(".").toString(),
              "-o",
              folder.toString(),
              "-Xexact-output-dir",
              "-Dlanguage=Java",
              "-DsuperClass=Lexer"
            });
    Grammar loaded = tool.loadGrammar(file.toString());
    Grammar lexer = loaded.isLexer() ? loaded : loaded.implicitLexer;
    if (tool.getNumErrors() > 0 || lexer == null) {
      throw new IOException("ANTLR makes no lexer of " + grammar);
    }
    lexer.name = className;
    lexer.namedActions.clear();
    lexer.lexerActions.keySet().forEach(action -> action.token.setText("{}"));
    lexer.sempreds.keySet().forEach(predicate -> predicate.token.setText("{true}?"));
    new CodeGenPipeline(lexer, CodeGenerator.create(lexer)).process();
  }

  @Override
  public void reset(String text) {
    lexer.setInputStream(CharStreams.fromString(text));
  }

  @Override
  public int next() {
    Token token = lexer.nextToken();
    while (token.getChannel() != Token.DEFAULT_CHANNEL && token.getType() != Token.EOF) {
      token = lexer.nextToken();
    }
    end = token.getStopIndex() + 1L;
    return token.getType() == Token.EOF ? END : token.getType();
  }

  @Override
  public long end() {
    return end;
  }

  @Override
  public boolean countsCodePoints() {
    return true;
  }
}
