package io.lexenum.it.support;

import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.runtime.Lexer;
import java.util.List;

/** Tokens as lists that are easy to compare. */
public final class Tokens {
  private Tokens() {}

  /** The remaining tokens, each as {@code KIND:text}. */
  public static List<String> of(Lexer<?> lexer) {
    return lexer.stream().map(token -> token.kind() + ":" + token.text()).toList();
  }

  /** Checks the tokens of a text, given in every way. */
  public static void check(Generated lexer, String text, String... expected) {
    for (Input input : Input.values()) {
      if (input.takes(text)) {
        assertWithMessage("%s", input)
            .that(of(input.open(lexer, text)))
            .containsExactlyElementsIn(expected)
            .inOrder();
      }
    }
  }

  /** A Java string literal in ASCII. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean plain = c >= ' ' && c <= '~';
      literal.append(
          c == '"' || c == '\\'
              ? "\\" + c
              : plain ? String.valueOf(c) : String.format(c < ' ' ? "\\%03o" : "\\u%04x", (int) c));
    }
    return literal.append('"').toString();
  }
}
