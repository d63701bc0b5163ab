package io.lexenum.migrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EmptyStackException;
import java.util.List;
import org.antlr.v4.Tool;
import org.antlr.v4.codegen.CodeGenerator;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.VocabularyImpl;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.LexerGrammar;
import org.antlr.v4.tool.ast.GrammarRootAST;
import org.jspecify.annotations.Nullable;

/** ANTLR's own lexer for a grammar, loaded by ANTLR's tool with nothing of the importer's. */
final class AntlrOracle {
  /** A token, or with the type 0 an error. */
  record Seen(int type, int channel, int start, int stop) {
    static final Seen ERROR = new Seen(Token.INVALID_TYPE, 0, 0, 0);

    static Seen of(Token token) {
      return new Seen(
          token.getType(), token.getChannel(), token.getStartIndex(), token.getStopIndex());
    }
  }

  /**
   * Tokens, which are not whole if they end at an error past which the two lexers need not agree.
   */
  record Tokens(List<Seen> seen, boolean whole) {}

  final LexerGrammar lexerGrammar;
  private final Grammar grammar;
  private Lexer lexer;

  private AntlrOracle(Grammar grammar) {
    this.grammar = grammar;
    lexerGrammar = grammar instanceof LexerGrammar it ? it : grammar.implicitLexer;
    lexer = lexerGrammar.createLexerInterpreter(CharStreams.fromString(""));
    lexer.setInterpreter(new Simulator(lexer));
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
    return !lexerGrammar.sempreds.isEmpty()
        || lexerGrammar.rules.values().stream().anyMatch(rule -> !rule.actions.isEmpty());
  }

  /** The interpreter runs no predicate, so this puts the generated lexer in its place. */
  void generate(Path folder) throws IOException, ReflectiveOperationException {
    quietTool("-Xexact-output-dir", "-o", folder.toString(), grammar.fileName)
        .processGrammarsOnCommandLine();
    String name = lexerGrammar.getRecognizerName();
    Class<?> type =
        new Compiled(List.of(folder.resolve(name + ".java")), folder, "-nowarn").type(name);
    lexer = (Lexer) type.getConstructor(CharStream.class).newInstance(CharStreams.fromString(""));
    lexer.setInterpreter(new Simulator(lexer));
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

  Tokens lex(String text) {
    lexer.setInputStream(CharStreams.fromString(text));
    List<Seen> seen = new ArrayList<>();
    ((Simulator) lexer.getInterpreter()).seen = seen;
    try {
      for (Token token = lexer.nextToken();
          token.getType() != Token.EOF;
          token = lexer.nextToken()) {
        seen.add(Seen.of(token));
      }
      return new Tokens(seen, true);
    } catch (EmptyStackException | CannotGoOn e) {
      seen.add(Seen.ERROR);
      return new Tokens(seen, false);
    }
  }

  private static final class CannotGoOn extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * Recovers as Lexenum does, one code point on. An empty match that changes nothing is an error.
   */
  private static final class Simulator extends LexerATNSimulator {
    private static final int MAX_EMPTY_MATCHES = 1000;

    List<Seen> seen = new ArrayList<>();
    private int emptyMatches;

    Simulator(Lexer lexer) {
      super(lexer, lexer.getATN(), lexer.getInterpreter().decisionToDFA, null);
    }

    @Override
    public int match(CharStream input, int inMode) {
      int start = input.index();
      int depth = recog._modeStack.size();
      boolean insideMore = start > recog._tokenStartCharIndex;
      try {
        int type = super.match(input, inMode);
        emptyMatches = input.index() == start ? emptyMatches + 1 : 0;
        if (emptyMatches > MAX_EMPTY_MATCHES || (type == Token.EOF && insideMore)) {
          throw new CannotGoOn();
        }
        if (input.index() > start
            || start == input.size()
            || recog._mode != inMode
            || recog._modeStack.size() != depth) {
          return type;
        }
      } catch (LexerNoViableAltException e) {
        // Reported below.
      }
      if (insideMore) {
        throw new CannotGoOn();
      }
      emptyMatches = 0;
      seen.add(Seen.ERROR);
      input.seek(start);
      consume(input);
      recog.skip();
      return Lexer.SKIP;
    }
  }
}
