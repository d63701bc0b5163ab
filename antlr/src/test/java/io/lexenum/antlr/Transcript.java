package io.lexenum.antlr;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.tree.ParseTree;

/** All that can be seen of a parse: errors as they come, then the tree, then every token. */
final class Transcript extends BaseErrorListener {
  final List<String> lines = new ArrayList<>();
  private Runnable afterError = () -> {};

  static <S extends Recognizer<?, ?> & TokenSource> List<String> ofParse(S source) {
    Transcript transcript = new Transcript();
    CommonTokenStream tokens = new CommonTokenStream(transcript.listenTo(source));
    ScriptParser parser = transcript.listenTo(new ScriptParser(tokens));
    ParseTree tree = parser.program();
    transcript.lines.add(tree.toStringTree(parser));
    transcript.addLeaves(tree);
    tokens.fill();
    tokens.getTokens().forEach(token -> transcript.lines.add(token.toString()));
    return transcript.lines;
  }

  /** Every token with its text, and where the source says that it is at each step. */
  static <S extends Recognizer<?, ?> & TokenSource> List<String> ofTokens(S source) {
    Transcript transcript = new Transcript();
    transcript.listenTo(source);
    transcript.afterError = () -> transcript.addPlace(source);
    transcript.addPlace(source);
    Token token;
    do {
      token = source.nextToken();
      transcript.lines.add(token.toString());
      transcript.addPlace(source);
    } while (token.getType() != Token.EOF);
    return transcript.lines;
  }

  private void addPlace(TokenSource source) {
    lines.add("at " + source.getLine() + ":" + source.getCharPositionInLine());
  }

  <R extends Recognizer<?, ?>> R listenTo(R recognizer) {
    recognizer.removeErrorListeners();
    recognizer.addErrorListener(this);
    return recognizer;
  }

  /** Leaves include the tokens that the parser makes up as it recovers. */
  private void addLeaves(ParseTree tree) {
    if (tree.getPayload() instanceof Token token) {
      lines.add("leaf " + token);
    }
    for (int i = 0; i < tree.getChildCount(); i++) {
      addLeaves(tree.getChild(i));
    }
  }

  @Override
  public void syntaxError(
      Recognizer<?, ?> from,
      Object symbol,
      int line,
      int column,
      String text,
      RecognitionException e) {
    lines.add("error " + line + ":" + column + " " + text);
    afterError.run();
  }
}
