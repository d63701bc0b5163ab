package io.lexenum.antlr;

import io.lexenum.runtime.Lexer;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Vocabulary;

public final class TokenMapping<K extends Enum<K>> {
  private TokenMapping() {}
  public static <K extends Enum<K>> Builder<K> builder(Class<K> tokens, Vocabulary vocabulary) { throw null; }
  public LexenumTokenSource tokenSource(CharStream input, Function<CharSequence, ? extends Lexer<K>> newLexer) { throw null; }
  public LexenumTokenSource tokenSource(Lexer<K> lexer) { throw null; }
  public static final class Builder<K extends Enum<K>> {
    private Builder() {}
    public Builder<K> map(K kind, String name) { throw null; }
    @SafeVarargs
    public final Builder<K> hide(K... kinds) { throw null; }
    @SafeVarargs
    public final Builder<K> omit(K... kinds) { throw null; }
    public TokenMapping<K> build() { throw null; }
  }
}
