package io.lexenum.examples.template;

import io.lexenum.annotation.EndOfInput;
import io.lexenum.annotation.LexerMode;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;

/**
 * The tokens of templates such as <code>Dear ${name | or("guest ${id}")},</code>. Text holds code,
 * code holds strings, and strings hold code again: the mode stack remembers the way back.
 */
@LexerMode(name = "CODE", mustClose = true)
@LexerMode(name = "STRING", includes = "DEFAULT", mustClose = true)
public enum Template {
  @Token("[^$\\\\\"]+|\"|\\$(?![{#])")
  TEXT,
  /** A backslash, which makes the next character plain text. */
  @Token("(?s)\\\\.")
  ESCAPE,
  @Token(value = "(?s)\\$#.*?#\\$", skip = true)
  COMMENT,
  @Literal(value = "${", push = "CODE")
  CODE_START,

  /** Pushes too, so that its closing brace does not end the code around it. */
  @Literal(value = "{", modes = "CODE", push = "CODE")
  OPEN_BRACE,
  @Literal(value = "}", modes = "CODE", pop = true)
  CLOSE_BRACE,
  @Literal(value = "\"", modes = "CODE", push = "STRING")
  STRING_START,
  @Literal(value = "\"", modes = "STRING", pop = true)
  STRING_END,
  @Token(value = "[\\p{L}_][\\p{L}\\p{Nd}_]*", modes = "CODE")
  NAME,
  @Token(value = "[0-9]+(\\.[0-9]+)?", modes = "CODE")
  NUMBER,
  @Token(value = "[-+*/|.,:?()\\[\\]]|[<>=!]=?", modes = "CODE")
  OPERATOR,
  @Token(value = "\\s+", modes = "CODE", skip = true)
  SPACE,

  @EndOfInput
  END
}
