package frozen;

import io.lexenum.annotation.*;
import io.lexenum.runtime.*;

/** Callbacks that extend, choose, skip, fail, steer and keep a slot. */
@Lexicon(modes = "BODY")
public enum Calling {
  @Token("[a-z]+") WORD,
  @Token(value = " +", skip = true) SPACE,
  @Literal(value = "(*", skip = true, callback = "comment") COMMENT,
  @Token(value = "<<[A-Z]+", callback = "remember") HEREDOC,
  @Token(value = "\\n", callback = "lineEnd") NEWLINE,
  @Token(value = "[^\\n]+", modes = "BODY", callback = "bodyLine")
  @Token(value = "\\n", modes = "BODY") TEXT,
  HEREDOC_END,
  @Unmatched ERROR;

  static final Slot<String> TAG = Slot.of("");

  static void comment(Cursor<Calling> cursor) {
    for (int depth = 1; depth > 0; ) {
      if (cursor.consume("(*")) {
        depth++;
      } else if (cursor.consume("*)")) {
        depth--;
      } else if (cursor.advance() < 0) {
        cursor.fail("the comment from line " + cursor.line() + " is not closed");
        return;
      }
    }
  }

  static void remember(Cursor<Calling> cursor) {
    cursor.set(TAG, cursor.text().substring(2));
  }

  static void lineEnd(Cursor<Calling> cursor) {
    if (!cursor.get(TAG).isEmpty()) {
      cursor.pushMode(CallingLexer.Mode.BODY);
    }
  }

  static void bodyLine(Cursor<Calling> cursor) {
    if (cursor.text().equals(cursor.get(TAG))) {
      cursor.set(TAG, "");
      cursor.popMode();
      cursor.emit(HEREDOC_END);
    }
  }
}
