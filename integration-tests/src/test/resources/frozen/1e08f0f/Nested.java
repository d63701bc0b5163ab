package frozen;

import io.lexenum.annotation.*;

/** Tokens of several matches, empty matches, and modes that include others or must be closed. */
@LexerMode(name = "STRING", mustClose = true)
@LexerMode(name = "COMMENT", mustClose = true)
@LexerMode(name = "HOLE", includes = "DEFAULT")
public enum Nested {
  @Token("[a-z]+") NAME,
  @Token(value = " +", skip = true) SPACE,
  @Literal(value = "\"", push = "STRING", more = true)
  @Token(value = "[^\"\\\\]+|\\\\[^\\n]", modes = "STRING", more = true)
  @Literal(value = "\"", modes = "STRING", pop = true) STRING,
  @Literal(value = "(*", modes = {"DEFAULT", "COMMENT"}, push = "COMMENT", skip = true)
  @Token(value = "[^(*]+|[(*]", modes = "COMMENT", skip = true)
  @Literal(value = "*)", modes = "COMMENT", pop = true, skip = true) COMMENT,
  @Literal(value = "{", push = "HOLE") OPEN,
  @Literal(value = "}", modes = "HOLE", pop = true) CLOSE,
  @Literal(value = "it", modes = "HOLE") IT,
  @Literal(value = "#", push = "DIGITS") HASH,
  @Token(value = "[0-9]", modes = "DIGITS") DIGIT,
  @Token(value = "", modes = "DIGITS", allowEmpty = true, pop = true) NO_DIGIT,
  @Literal(value = "!", switchTo = "LOUD") BANG,
  @Token(value = "[a-z]+", modes = "LOUD", switchTo = "DEFAULT") SHOUT,
  @Unmatched(runs = true) ERROR,
  @EndOfInput END
}
