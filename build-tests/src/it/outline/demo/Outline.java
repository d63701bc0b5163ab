package demo;

import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.runtime.Cursor;
import io.lexenum.runtime.Slot;

/** An indented language with keywords, a mode and a callback. */
enum Outline {
  @Literal("if") IF,
  @Literal("else") ELSE,
  @Literal("while") WHILE,
  @Literal("return") RETURN,
  @Literal("import") IMPORT,
  @Literal("continue") CONTINUE,
  @Token("[\\p{L}_][\\p{L}0-9_]*") NAME,
  @Token(value = "[0-9]+", callback = "count") NUMBER,
  @Literal(":") COLON,
  @Literal("(") OPEN,
  @Literal(")") CLOSE,
  @Literal(value = "'", push = "STRING") @Literal(value = "'", modes = "STRING", pop = true) QUOTE,
  @Token(value = "[^']+", modes = "STRING") TEXT,
  @Token(value = " +", skip = true) SPACE,
  @Literal("\n") NEWLINE,
  INDENT,
  DEDENT;

  static final Slot<Integer> NUMBERS = Slot.of(0);

  static void count(Cursor<Outline> cursor) {
    cursor.set(NUMBERS, cursor.get(NUMBERS) + 1);
  }
}
