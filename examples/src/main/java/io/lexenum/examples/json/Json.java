package io.lexenum.examples.json;

import io.lexenum.annotation.Fragment;
import io.lexenum.annotation.Literal;
import io.lexenum.annotation.Token;
import io.lexenum.runtime.Cursor;

/**
 * The tokens of JSON, strictly as RFC 8259 has them. The value of a number is a {@link Double}, and
 * that of a string is its text, unescaped.
 */
@Fragment(name = "unescaped", value = "[^\"\\\\\\x00-\\x1f]")
@Fragment(name = "escape", value = "\\\\([\"\\\\/bfnrt]|u[0-9a-fA-F]{4})")
public enum Json {
  @Literal("{")
  LBRACE,
  @Literal("}")
  RBRACE,
  @Literal("[")
  LBRACKET,
  @Literal("]")
  RBRACKET,
  @Literal(":")
  COLON,
  @Literal(",")
  COMMA,
  @Literal("true")
  KW_TRUE,
  @Literal("false")
  KW_FALSE,
  @Literal("null")
  KW_NULL,
  @Token(value = "-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?", callback = "number")
  NUMBER,
  @Token(value = "\"((?&unescaped)|(?&escape))*\"", callback = "unescape")
  STRING,
  @Token(value = "[ \\t\\r\\n]+", skip = true)
  WS;

  static void number(Cursor<Json> cursor) {
    cursor.setValue(Double.valueOf(cursor.text()));
  }

  /** The pattern has checked each escape. */
  static void unescape(Cursor<Json> cursor) {
    CharSequence text = cursor.textView();
    StringBuilder value = new StringBuilder(text.length());
    for (int at = 1; at < text.length() - 1; at++) {
      if (text.charAt(at) != '\\') {
        value.append(text.charAt(at));
      } else if (text.charAt(++at) == 'u') {
        value.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
        at += 4;
      } else {
        value.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at))));
      }
    }
    cursor.setValue(value.toString());
  }
}
