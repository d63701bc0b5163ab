package demo;

import io.lexenum.annotation.EndOfInput;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;
import io.lexenum.runtime.Cursor;

/** Uses as many features as will fit together, so that every shape of code is generated. */
public enum Rich {
  /** A keyword. */
  @Literal("if") IF,
  /** A keyword. */
  @Literal("while") @Literal("until") LOOP,
  /** A keyword in any case. Its i is a trap in the Turkish locale. */
  @Literal(value = "limit", ignoreCase = true) LIMIT,
  /** A name that is not ASCII. */
  @Literal("größe") GRÖSSE,
  /** Another. */
  @Literal("→") 矢印,
  /** Unicode classes. */
  @Token("[\\p{L}_][\\p{L}\\p{Nd}_]*") IDENTIFIER,
  /** Lookahead of any length. */
  @Token("[0-9]+(?= *%)") PERCENTAGE,
  /** Falls back. */
  @Token("[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?") NUMBER,
  /** Cycles that are no simple loops. */
  @Token("@([ab]c|b[cd]*a)*x") CYCLE,
  /** Anchors. */
  @Token("^#[a-z]+$") DIRECTIVE,
  /** Lookbehind. */
  @Token("(?<=[0-9])!") FACTORIAL,
  /** Text that would end a comment, start an escape or be a placeholder in generated source. */
  @Literal("*/\\u$L$") HAZARD,
  /** What an unresolved constant looks like to a processor. */
  @Literal("<error>") LOOKALIKE,
  /** Operators. */
  @Token("[%<>=]|<=|>>>=") OPERATOR,
  /** Modes. */
  @Literal(value = "\"", push = "STRING") @Literal(value = "\"", modes = "STRING", pop = true) QUOTE,
  /** A long run. */
  @Token(value = "[^\"\\\\]+|\\\\.", modes = "STRING") TEXT,
  /** A callback. */
  @Literal(value = "(*", callback = "nested") NESTED,
  /** A lazy loop. */
  @Token(value = "(?s)/\\*.*?\\*/", skip = true) COMMENT,
  /** Skipped. */
  @Token(value = "\\s+", skip = true) SPACE,
  /** The rest. */
  @Unmatched ERROR,
  /** The end. */
  @EndOfInput END;

  static void nested(Cursor<Rich> cursor) {
    int depth = 1;
    while (depth > 0) {
      if (cursor.consume("(*")) {
        depth++;
      } else if (cursor.consume("*)")) {
        depth--;
      } else if (cursor.advance() < 0) {
        cursor.fail("the comment is not closed");
        return;
      }
    }
  }
}
