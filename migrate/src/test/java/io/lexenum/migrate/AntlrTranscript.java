package io.lexenum.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerNoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/**
 * All that an ANTLR lexer lets be seen, as one line for each call of {@code nextToken}: every field
 * of the token, where the lexer then stands, its errors, what it prints and what it throws.
 */
final class AntlrTranscript extends BaseErrorListener {
  private static final int MAX_EXCEPTIONS = 5;

  /** A lexer that gives the same token more often is taken to be stuck. */
  private static final int MAX_REPEATS = 40;

  final List<String> lines = new ArrayList<>();
  private final Lexer lexer;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final PrintStream events = new PrintStream(bytes, true, UTF_8);

  /** A setter for a listener of the grammar's own gets one that notes its calls. */
  AntlrTranscript(Lexer lexer) throws ReflectiveOperationException {
    this.lexer = lexer;
    lexer.removeErrorListeners();
    lexer.addErrorListener(this);
    for (Method setter : lexer.getClass().getDeclaredMethods()) {
      Class<?>[] types = setter.getParameterTypes();
      if (setter.getName().matches("set.*Listener")
          && types.length == 1
          && types[0].isInterface()) {
        setter.invoke(
            lexer,
            Proxy.newProxyInstance(
                types[0].getClassLoader(),
                types,
                (proxy, method, arguments) -> {
                  events.print(method.getName() + Arrays.toString(arguments));
                  return null;
                }));
      }
    }
  }

  /** Reads to the end, or so many tokens, or until a {@link WatchedStream} gives up. */
  AntlrTranscript read(int limit) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(events);
    System.setErr(events);
    try {
      int exceptions = 0;
      int repeats = 0;
      String last = "";
      for (int count = 0; count < limit && exceptions < MAX_EXCEPTIONS; count++) {
        try {
          Token token = lexer.nextToken();
          String description = describe(token);
          note(description);
          repeats = description.equals(last) ? repeats + 1 : 0;
          last = description;
          if (token.getType() == Token.EOF || repeats > MAX_REPEATS) {
            break;
          }
        } catch (WatchedStream.GaveUp | OutOfMemoryError e) {
          // On some input, the code of a real grammar queues tokens without end.
          break;
        } catch (RuntimeException e) {
          note(e.getClass().getName());
          exceptions++;
        }
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return this;
  }

  private String describe(Token token) {
    return String.join(
        " ",
        token.getClass().getSimpleName(),
        lexer.getVocabulary().getDisplayName(token.getType()) + "=" + token.getType(),
        "'" + token.getText() + "'",
        token.getStartIndex() + ".." + token.getStopIndex(),
        "at " + token.getLine() + ":" + token.getCharPositionInLine(),
        "channel " + token.getChannel(),
        "number " + token.getTokenIndex(),
        token.getTokenSource() == null ? "made up" : "",
        token.getInputStream() == null ? "without a stream" : "");
  }

  private void note(String result) {
    String place =
        lexer.getCharIndex() + "=" + lexer.getLine() + ":" + lexer.getCharPositionInLine();
    lines.add(
        bytes.toString(UTF_8)
            + result
            + " then "
            + place
            + " in "
            + lexer._modeStack
            + lexer._mode);
    bytes.reset();
  }

  @Override
  public void syntaxError(
      Recognizer<?, ?> recognizer,
      Object symbol,
      int line,
      int column,
      String message,
      RecognitionException cause) {
    int start = cause instanceof LexerNoViableAltException it ? it.getStartIndex() : -1;
    events.print("error " + line + ":" + column + " from " + start + " " + message + "; ");
  }
}
