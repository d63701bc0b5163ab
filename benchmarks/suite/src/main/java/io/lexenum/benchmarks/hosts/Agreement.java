package io.lexenum.benchmarks.hosts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/** Checks that two analyzers do the same work, before they are timed. */
final class Agreement {
  private record Token(String term, String type, int start, int end, int increment) {}

  private Agreement() {}

  /** Gives the number of tokens, or throws at the first one that differs. */
  static long check(Analyzer one, Analyzer other, List<String> texts) throws IOException {
    long count = 0;
    for (String text : texts) {
      List<Token> these = tokens(one, text);
      List<Token> those = tokens(other, text);
      for (int i = 0; i < Math.min(these.size(), those.size()); i++) {
        if (!these.get(i).equals(those.get(i))) {
          throw new IllegalStateException(these.get(i) + " differs from " + those.get(i));
        }
      }
      count += these.size() - 1;
    }
    return count;
  }

  /** The last entry is the state after {@code end()}, so a missing token shows as a difference. */
  private static List<Token> tokens(Analyzer analyzer, String text) throws IOException {
    List<Token> tokens = new ArrayList<>();
    try (TokenStream stream = analyzer.tokenStream("body", text)) {
      stream.reset();
      while (stream.incrementToken()) {
        tokens.add(current(stream));
      }
      stream.end();
      tokens.add(current(stream));
    }
    return tokens;
  }

  private static Token current(TokenStream stream) {
    OffsetAttribute offsets = stream.getAttribute(OffsetAttribute.class);
    return new Token(
        stream.getAttribute(CharTermAttribute.class).toString(),
        stream.getAttribute(TypeAttribute.class).type(),
        offsets.startOffset(),
        offsets.endOffset(),
        stream.getAttribute(PositionIncrementAttribute.class).getPositionIncrement());
  }
}
