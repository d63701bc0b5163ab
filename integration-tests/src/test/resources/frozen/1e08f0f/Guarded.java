package frozen;

import io.lexenum.annotation.*;

/** Loops that can fail far from the last match, also behind a word, and long lookaheads. */
public enum Guarded {
  @Token("[a-z]+") NAME,
  @Token("[a-z]+(?:-[a-z]+)*@[a-z]+") ADDRESS,
  @Token("(?s)/\\*.*?\\*/") COMMENT,
  @Token("\\[[^\\]]*\\]") BRACKETED,
  @Token("'(?:[^'\\\\]|\\\\.)*'") STRING,
  @Token("[0-9]+(?:\\.[0-9]+)?(?:e[+-]?[0-9]+)?") NUMBER,
  @Token("[A-Z]+(?= *:)") LABEL,
  @Token("[A-Z]+") CAPITALS,
  @Token("(?<![a-z])%[a-z]+") OPTION,
  @Literal("<<<=") SHIFT_ASSIGN,
  @Token("[-@/*\\[.:<%]") SIGN,
  @Token(value = "[ \\n]+", skip = true) SPACE,
  @Unmatched ERROR
}
