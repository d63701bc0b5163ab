package io.lexenum.it.support;

import io.lexenum.annotation.EndOfInput;
import io.lexenum.annotation.Lexicon;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;
import io.lexenum.runtime.Cursor;
import io.lexenum.runtime.Slot;

/** A token set with modes, callbacks and both special constants. */
@Lexicon(modes = "RAW")
public enum Script {
  @Token("[a-z]+")
  WORD,
  @Token(value = "\\s+", skip = true)
  SPACE,
  @Literal(value = "(", push = "DEFAULT")
  OPEN,
  @Literal(value = "))", pop = true)
  CLOSE,
  @Literal(value = "'", push = "QUOTED")
  @Literal(value = "'", modes = "QUOTED", pop = true)
  QUOTE,
  @Token(value = "[^']+", modes = "QUOTED")
  TEXT,
  @Token(value = ".+", modes = "RAW")
  LINE,
  @Literal(value = "/*", skip = true, callback = "comment")
  COMMENT,
  @Literal(value = "#", callback = "count")
  ODD,
  EVEN,
  @Literal(value = "!", callback = "raw")
  BANG,
  @Literal(value = "@", callback = "describe")
  AT,
  @Literal(value = "%", skip = true, callback = "renumber")
  DIRECTIVE,
  @Unmatched
  ERROR,
  @EndOfInput
  END;

  public static final Slot<Integer> HASHES = Slot.of(0);

  static void comment(Cursor<Script> cursor) {
    for (int depth = 1; depth > 0; ) {
      if (cursor.consume("/*")) {
        depth++;
      } else if (cursor.consume("*/")) {
        depth--;
      } else if (cursor.advance() < 0) {
        cursor.fail("comment from " + cursor.line() + ":" + cursor.column() + " is not closed");
        return;
      }
    }
  }

  static void count(Cursor<Script> cursor) {
    cursor.set(HASHES, cursor.get(HASHES) + 1);
    if (cursor.get(HASHES) % 2 == 0) {
      cursor.emit(EVEN);
    }
  }

  static void describe(Cursor<Script> cursor) {
    cursor.setValue(cursor.previous() + " " + cursor.before() + " " + cursor.modeDepth());
  }

  static void renumber(Cursor<Script> cursor) {
    cursor.setPosition(500, 3);
  }

  static void raw(Cursor<Script> cursor) {
    if (cursor.lookingAt("😀") && cursor.peek(1) == '>') {
      cursor.pushMode(ScriptLexer.Mode.RAW);
      cursor.skip();
    } else if (cursor.peek() == '<') {
      cursor.popMode();
    }
  }
}
