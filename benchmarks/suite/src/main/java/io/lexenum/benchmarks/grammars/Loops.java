package io.lexenum.benchmarks.grammars;

/** The sources that call the two lexers of a contest by name, as a user's program would. */
final class Loops {
  /** For a fresh JVM. Each is a {@code Driver}, whose checksum is that of {@link Agreement}. */
  static final String OUR_DRIVER = "OurDriver";

  static final String PEER_DRIVER = "PeerDriver";

  /** For an ANTLR grammar. Each is a function from a char stream to a token source. */
  static final String OUR_SOURCE = "OurSource";

  static final String PEER_SOURCE = "PeerSource";

  private Loops() {}

  static String ourDriver() {
    return driver(
        OUR_DRIVER,
        """
        ImportedLexer lexer = new ImportedLexer(input.text());
        for (Imported token; (token = lexer.next()) != null; ) {
          sum = Checksum.add(sum, token.ordinal(), lexer.end());
        }
        """);
  }

  static String jflexDriver() {
    return driver(
        PEER_DRIVER,
        """
        Peer lexer = new Peer(input.reader());
        for (int token; (token = lexer.next()) != Peer.YYEOF; ) {
          sum = Checksum.add(sum, token, lexer.end());
        }
        """);
  }

  static String antlrDriver() {
    return driver(
        PEER_DRIVER,
        """
        Peer lexer = new Peer(CharStreams.fromString(input.text()));
        for (Token token; (token = lexer.nextToken()).getType() != Token.EOF; ) {
          if (token.getChannel() == Token.DEFAULT_CHANNEL) {
            sum = Checksum.add(sum, token.getType(), token.getStopIndex() + 1);
          }
        }
        """);
  }

  private static String driver(String name, String loop) {
    return """
        import io.lexenum.benchmarks.drivers.*;
        import org.antlr.v4.runtime.*;

        public final class %s implements Driver {
          public long scan(Input input) throws java.io.IOException {
            long sum = 0;
        %s    return sum;
          }
        }
        """
        .formatted(name, loop.indent(4));
  }

  static String ourSource() {
    return source(
        OUR_SOURCE,
        "static final io.lexenum.antlr.TokenMapping<Imported> MAPPING = ImportedMapping.of(Peer.VOCABULARY);",
        "MAPPING.tokenSource(chars, ImportedLexer::new)");
  }

  static String antlrSource() {
    return source(PEER_SOURCE, "", "new Peer(chars)");
  }

  private static String source(String name, String members, String source) {
    return """
        import org.antlr.v4.runtime.*;

        public final class %s implements java.util.function.Function<CharStream, TokenSource> {
          %s
          public TokenSource apply(CharStream chars) {
            return %s;
          }
        }
        """
        .formatted(name, members, source);
  }
}
