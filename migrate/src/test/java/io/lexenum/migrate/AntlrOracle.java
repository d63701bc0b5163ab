package io.lexenum.migrate;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.Tool;
import org.antlr.v4.codegen.CodeGenerator;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.VocabularyImpl;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/** ANTLR's own lexer for a grammar, loaded by ANTLR's tool with nothing of the importer's. */
final class AntlrOracle {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  /** A token, or with the type 0 an error. */
  record Seen(int type, int channel, int start, int stop) {
    static final Seen ERROR = new Seen(Token.INVALID_TYPE, 0, 0, 0);

    static Seen of(Token token) {
      return new Seen(
          token.getType(), token.getChannel(), token.getStartIndex(), token.getStopIndex());
    }
  }

  /** Tokens, which are not whole if the lexer threw, got stuck or ran out of time after them. */
  record Tokens(List<Seen> seen, boolean whole) {}

  final LexerGrammar lexerGrammar;
  private final Grammar grammar;
  private @Nullable Constructor<? extends Lexer> generated;
  private @Nullable Lexer interpreter;

  private AntlrOracle(Grammar grammar) {
    this.grammar = grammar;
    lexerGrammar = grammar instanceof LexerGrammar it ? it : grammar.implicitLexer;
  }

  /** Null if ANTLR rejects the grammar, or it has no lexer. */
  static @Nullable AntlrOracle of(Path file) {
    Tool tool = quietTool("-lib", file.toAbsolutePath().getParent().toString());
    GrammarRootAST root = tool.parseGrammar(file.toAbsolutePath().toString());
    if (root == null || root.hasErrors) {
      return null;
    }
    Grammar grammar = tool.loadGrammar(file.toAbsolutePath().toString());
    boolean hasLexer = grammar.isLexer() || grammar.implicitLexer != null;
    return tool.getNumErrors() == 0 && hasLexer ? new AntlrOracle(grammar) : null;
  }

  private static Tool quietTool(String... arguments) {
    Tool tool =
        new Tool(arguments) {
          @Override
          public void error(ANTLRMessage message) {}

          @Override
          public void warning(ANTLRMessage message) {}
        };
    tool.grammarEncoding = "UTF-8";
    return tool;
  }

  boolean hasCode() {
    return hasCode(lexerGrammar);
  }

  static boolean hasCode(LexerGrammar lexerGrammar) {
    return !lexerGrammar.sempreds.isEmpty()
        || lexerGrammar.namedActions.containsKey("members")
        || lexerGrammar.getOptionString("superClass") != null
        || lexerGrammar.rules.values().stream().anyMatch(rule -> !rule.actions.isEmpty());
  }

  /**
   * Puts the generated lexer, which runs the grammar's code, in place of the interpreter. Classes
   * that it needs may be in a folder {@code Java} beside the grammar.
   *
   * @return false if the code does not compile
   */
  boolean generate(Path folder) throws IOException, ReflectiveOperationException {
    Path file = Path.of(grammar.fileName);
    Path source = folder.resolve(lexerGrammar.getRecognizerName() + ".java");
    generate(file, folder);
    if (!Files.exists(source)) {
      return false;
    }
    Path parser = file.resolveSibling(grammar.name.replaceFirst("Lexer$", "") + "Parser.g4");
    if (lexerGrammar.getOptionString("superClass") != null && Files.exists(parser)) {
      generate(parser, folder); // The superclass may take its token types from there.
    }
    String sourcePath = folder + File.pathSeparator + file.resolveSibling("Java");
    Compiled compiled;
    try {
      compiled = new Compiled(List.of(source), folder, "-nowarn", "-sourcepath", sourcePath);
    } catch (AssertionError e) {
      return false;
    }
    Matcher inPackage = PACKAGE.matcher(Files.readString(source));
    String prefix = inPackage.find() ? inPackage.group(1) + "." : "";
    generated =
        compiled
            .type(prefix + lexerGrammar.getRecognizerName())
            .asSubclass(Lexer.class)
            .getConstructor(CharStream.class);
    return true;
  }

  private static void generate(Path file, Path folder) throws IOException {
    String out = Files.createDirectories(folder).toString();
    quietTool("-Xexact-output-dir", "-no-listener", "-o", out, file.toString())
        .processGrammarsOnCommandLine();
  }

  /** As a generated parser has it, which spells literals in its own way. */
  Vocabulary vocabulary() {
    CodeGenerator java = CodeGenerator.create(grammar.tool, grammar, "Java");
    String[] literals = grammar.getTokenLiteralNames();
    for (int type = 0; type < literals.length; type++) {
      if (literals[type] != null) {
        String source =
            java.getTarget()
                .getTargetStringLiteralFromANTLRStringLiteral(java, literals[type], false, true);
        literals[type] = "'" + source.translateEscapes() + "'";
      }
    }
    return new VocabularyImpl(literals, grammar.getTokenSymbolicNames());
  }

  /** With ANTLR's own recovery from errors. */
  Tokens lex(String text) {
    WatchedStream input = new WatchedStream(text);
    Lexer lexer = lexerOn(input);
    List<Seen> seen = new ArrayList<>();
    noteErrors(lexer, seen);
    try {
      Token token = lexer.nextToken();
      for (; token.getType() != Token.EOF; token = lexer.nextToken()) {
        seen.add(Seen.of(token));
        input.tick();
      }
      // ANTLR drops a token that "more" began and the input did not finish. The enum reports it.
      if (token.getStartIndex() < input.size()) {
        seen.add(Seen.ERROR);
      }
      return new Tokens(seen, true);
    } catch (WatchedStream.GaveUp e) {
      seen.removeIf(it -> it.start() == input.index() && it.stop() < it.start());
    } catch (RuntimeException e) {
      seen.add(Seen.ERROR);
    }
    return new Tokens(seen, false);
  }

  /** A new lexer each time, since a reset would undo what its initializers did. */
  private Lexer lexerOn(CharStream input) {
    if (generated != null) {
      try {
        return generated.newInstance(input);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the generated lexer cannot be made", e);
      }
    }
    if (interpreter == null) {
      interpreter = lexerGrammar.createLexerInterpreter(input);
    }
    interpreter.setInputStream(input);
    return interpreter;
  }

  static void noteErrors(Recognizer<?, ?> source, List<Seen> seen) {
    source.removeErrorListeners();
    source.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> recognizer,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            seen.add(Seen.ERROR);
          }
        });
  }
}
