package io.lexenum.antlr;

public final class TokenMapping<K extends Enum<K>> {
  private TokenMapping() {}
  public static <K extends Enum<K>> TokenMapping.Builder<K> builder(Class<K> p0, org.antlr.v4.runtime.Vocabulary p1) { throw null; }
  public LexenumTokenSource tokenSource(io.lexenum.runtime.Lexer<K> p0) { throw null; }
  public LexenumTokenSource tokenSource(org.antlr.v4.runtime.CharStream p0, java.util.function.Function<CharSequence, ? extends io.lexenum.runtime.Lexer<K>> p1) { throw null; }
  public static final class Builder<K extends Enum<K>> {
    private Builder() {}
    public TokenMapping<K> build() { throw null; }
    public final TokenMapping.Builder<K> channel(int p0, K... p1) { throw null; }
    public final TokenMapping.Builder<K> hide(K... p0) { throw null; }
    public TokenMapping.Builder<K> map(K p0, String p1) { throw null; }
    public final TokenMapping.Builder<K> omit(K... p0) { throw null; }
  }
}
