package io.lexenum.hosts.cup;

import io.lexenum.annotation.EndOfInput;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.annotation.Unmatched;
import io.lexenum.runtime.Cursor;

/** The tokens of Settings.cup, each with its terminal and with what a message calls it. */
enum SettingsToken {
  @Token("[A-Za-z_][A-Za-z0-9_]*")
  NAME(Terminals.NAME, "a name"),
  @Token("\"[^\"\\r\\n]*\"")
  // Without this, only the quote would be invalid, and the string's words would cause more errors.
  @Token(value = "\"[^\"\\r\\n]*", callback = "notClosed")
  STRING(Terminals.STRING, "a string"),
  @Token("-?[0-9]+(\\.[0-9]+)?")
  NUMBER(Terminals.NUMBER, "a number"),
  @Token("true|false")
  BOOLEAN(Terminals.BOOLEAN, "a boolean"),
  @Literal("=")
  EQUALS(Terminals.EQUALS, "'='"),
  @Literal(";")
  SEMICOLON(Terminals.SEMICOLON, "';'"),
  @Literal(",")
  COMMA(Terminals.COMMA, "','"),
  @Literal("[")
  OPEN(Terminals.OPEN, "'['"),
  @Literal("]")
  CLOSE(Terminals.CLOSE, "']'"),
  @EndOfInput
  END(Terminals.EOF, "the end of the input"),
  @Unmatched(runs = true)
  INVALID(Terminals.INVALID, "invalid input"),
  // It is skipped, so the parser never sees its terminal.
  @Token(value = "\\s+|#[^\\r\\n]*", skip = true)
  SPACE(Terminals.INVALID, "white space");

  final int terminal;
  final String description;

  SettingsToken(int terminal, String description) {
    this.terminal = terminal;
    this.description = description;
  }

  static void notClosed(Cursor<SettingsToken> cursor) {
    cursor.fail("the string is not closed on this line");
  }
}
