package frozen;

import io.lexenum.annotation.*;

/** Modes that are pushed, popped and switched, and a constant for the end. */
public enum Modal {
  @Token("[a-z]+") NAME,
  @Token(value = "\\s+", modes = {"DEFAULT", "TAG"}, skip = true) SPACE,
  @Literal(value = "'", push = "STRING") OPEN_QUOTE,
  @Token(value = "[^'{]+", modes = "STRING") TEXT,
  @Literal(value = "{", modes = {"DEFAULT", "STRING"}, push = "DEFAULT") OPEN_BRACE,
  @Literal(value = "}", pop = true) CLOSE_BRACE,
  @Literal(value = "'", modes = "STRING", pop = true) CLOSE_QUOTE,
  @Literal(value = "<", switchTo = "TAG") OPEN_TAG,
  @Token(value = "[a-z]+", modes = "TAG") ATTRIBUTE,
  @Literal(value = ">", modes = "TAG", switchTo = "DEFAULT", skip = true) CLOSE_TAG,
  @Unmatched ERROR,
  @EndOfInput END
}
