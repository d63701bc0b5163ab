package io.lexenum.benchmarks.grammars;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.VocabularyImpl;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNDeserializer;
import org.antlr.v4.runtime.atn.ATNSerializer;
import org.antlr.v4.tool.Grammar;

/**
 * ANTLR's lexer, without the grammar's code. A generated lexer is this same simulator on the same
 * automaton, so it is no faster.
 */
final class AntlrContender implements Contender {
  private final Lexer lexer;
  private long end;

  /** Loads what {@link #saveAutomaton} wrote. */
  AntlrContender(Path automaton) throws IOException {
    int[] numbers = Files.readAllLines(automaton).stream().mapToInt(Integer::parseInt).toArray();
    ATN atn = new ATNDeserializer().deserialize(numbers);
    List<String> none = List.of();
    lexer =
        new LexerInterpreter(
            "",
            VocabularyImpl.EMPTY_VOCABULARY,
            none,
            none,
            none,
            atn,
            CharStreams.fromString("")) {
          @Override
          public void notifyListeners(LexerNoViableAltException e) {
            throw e;
          }
        };
  }

  /** ANTLR's tool takes seconds on a large grammar, so it runs once and not in every fork. */
  static void saveAutomaton(Path grammar, Path automaton) throws IOException {
    Path file = grammar.toAbsolutePath();
    Tool tool =
        new Tool(new String[] {"-encoding", "UTF-8", "-lib", file.resolveSibling(".").toString()});
    Grammar loaded = tool.loadGrammar(file.toString());
    Grammar lexer = loaded.isLexer() ? loaded : loaded.implicitLexer;
    if (tool.getNumErrors() > 0 || lexer == null) {
      throw new IOException("ANTLR makes no lexer of " + grammar);
    }
    int[] numbers = ATNSerializer.getSerialized(lexer.atn).toArray();
    Files.write(automaton, Arrays.stream(numbers).mapToObj(Integer::toString).toList());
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
