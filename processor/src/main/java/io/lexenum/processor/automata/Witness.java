package io.lexenum.processor.automata;

/**
 * An input that shows something.
 *
 * @param before the code point before the token, where that matters and there is one
 * @param after what must follow the token
 */
public record Witness(String before, String text, String after) {
  static final Witness NONE = new Witness("", "", "");
}
