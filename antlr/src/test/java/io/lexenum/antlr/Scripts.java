package io.lexenum.antlr;

import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.TokenSource;

/** The example in docs/integrate/antlr.md. */
final class Scripts {
  private Scripts() {}

  static final TokenMapping<ScriptToken> TOKENS =
      TokenMapping.builder(ScriptToken.class, ScriptParser.VOCABULARY)
          .map(ScriptToken.ASSIGN, "'='")
          .hide(ScriptToken.COMMENT)
          .build();

  static ScriptParser.ProgramContext parse(String text) {
    TokenSource source = TOKENS.tokenSource(CharStreams.fromString(text), ScriptTokenLexer::new);
    return new ScriptParser(new CommonTokenStream(source)).program();
  }
}
