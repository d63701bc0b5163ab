package frozen;

import io.lexenum.annotation.*;

/** Words that are scanned without their states: in any script, in a guarded loop, and as keywords alone. */
public enum Worded {
  @Literal("end") END_OF_BLOCK,
  @Literal("end-exec") END_EXEC,
  @Literal("begin") BEGIN,
  @Token("n'[^']*'") STRING,
  @Token("[\\p{L}_][\\p{L}0-9_]*") NAME,
  @Literal(value = "{", push = "TAGS") OPEN,
  @Literal(value = "}", modes = "TAGS", pop = true) CLOSE,
  @Literal(value = "yes", modes = "TAGS") @Literal(value = "no", modes = "TAGS")
  @Literal(value = "maybe", modes = "TAGS") @Literal(value = "never", modes = "TAGS")
  @Literal(value = "always", modes = "TAGS") @Literal(value = "often", modes = "TAGS") ANSWER,
  @Token(value = "[a-z]+:", modes = "TAGS") TAG,
  @Token(value = " +", modes = {"DEFAULT", "TAGS"}, skip = true) SPACE,
  @Unmatched ERROR
}
