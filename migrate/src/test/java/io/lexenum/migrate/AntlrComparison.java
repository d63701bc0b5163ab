package io.lexenum.migrate;

import io.lexenum.antlr.LexenumTokenSource;
import io.lexenum.antlr.TokenMapping;
import io.lexenum.migrate.AntlrOracle.Seen;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ANTLRErrorListener;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Compares an imported enum, through its mapping, with ANTLR: types, channels, places and errors.
 */
final class AntlrComparison {
  private final AntlrOracle oracle;
  private final Vocabulary vocabulary;
  private final TokenMapping<?> mapping;
  private final Lexer<?> lexer;

  AntlrComparison(AntlrOracle oracle, Compiled compiled, String enumName)
      throws ReflectiveOperationException {
    this.oracle = oracle;
    vocabulary = oracle.vocabulary();
    mapping =
        (TokenMapping<?>)
            compiled
                .type(enumName + "Mapping")
                .getMethod("of", Vocabulary.class)
                .invoke(null, vocabulary);
    lexer = compiled.lexer(enumName, "");
  }

  /** The first difference on a text, or null. */
  @Nullable String difference(String text) {
    AntlrOracle.Tokens expected = oracle.lex(text);
    List<Seen> wanted = expected.seen();
    List<Seen> found = lex(mapping, text);
    int same = 0;
    while (same < Math.min(wanted.size(), found.size())
        && wanted.get(same).equals(found.get(same))) {
      same++;
    }
    if (same < wanted.size() || (expected.whole() && same < found.size())) {
      String input = text.length() < 300 ? " of " + JavaText.quote(text) : "";
      return "ANTLR gives "
          + show(wanted, same, text)
          + " but the enum "
          + show(found, same, text)
          + input;
    }
    long visible = wanted.stream().filter(it -> it.channel() == Token.DEFAULT_CHANNEL).count();
    return expected.whole() && visible != unskipped(text)
        ? "the wrong tokens are skipped in " + JavaText.quote(text, 300)
        : null;
  }

  @SuppressWarnings("unchecked") // Both are of the one enum.
  private <K extends Enum<K>> List<Seen> lex(TokenMapping<K> typed, String text) {
    lexer.reset(text);
    LexenumTokenSource source = typed.tokenSource((Lexer<K>) lexer);
    List<Seen> seen = new ArrayList<>();
    source.removeErrorListeners();
    source.addErrorListener(onError(() -> seen.add(Seen.ERROR)));
    for (Token token = source.nextToken();
        token.getType() != Token.EOF;
        token = source.nextToken()) {
      seen.add(Seen.of(token));
    }
    return seen;
  }

  /** A token source calls no other method of a listener than {@code syntaxError}. */
  private static ANTLRErrorListener onError(Runnable action) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          action.run();
          return null;
        };
    Class<ANTLRErrorListener> type = ANTLRErrorListener.class;
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** The number of tokens and errors that a parser without the adapter gets. */
  private int unskipped(String text) {
    lexer.includeSkipped(false).reset(text);
    for (int count = 0; ; count++) {
      try {
        if (lexer.next() == null) {
          return count;
        }
      } catch (LexException e) {
        // It counts.
      }
    }
  }

  private String show(List<Seen> tokens, int index, String text) {
    if (index == tokens.size() || tokens.get(index).equals(Seen.ERROR)) {
      return index == tokens.size() ? "the end" : "an error";
    }
    Seen token = tokens.get(index);
    String matched =
        text.substring(
            text.offsetByCodePoints(0, token.start()),
            text.offsetByCodePoints(0, token.stop() + 1));
    return "%s %s at %d on channel %d"
        .formatted(
            vocabulary.getDisplayName(token.type()),
            JavaText.quote(matched, 80),
            token.start(),
            token.channel());
  }
}
