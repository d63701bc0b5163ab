package io.lexenum.processor.regex;

import io.lexenum.processor.regex.PatternException.Kind;
import java.util.List;

/**
 * An assertion that the user wrote, and what is known so far of its place in the pattern.
 *
 * @param before whether text can be consumed before it
 * @param after whether text can be consumed after it
 */
record Assertion(Side side, int from, int to, boolean before, boolean after) {
  /** The edge of a token at which an assertion is allowed. */
  enum Side {
    START,
    END,
    EITHER
  }

  Assertion surrounded(boolean textBefore, boolean textAfter) {
    return new Assertion(side, from, to, before || textBefore, after || textAfter);
  }

  boolean misplaced() {
    return switch (side) {
      case START -> before;
      case END -> after;
      case EITHER -> before && after;
    };
  }

  PatternException refusal(PatternReader in) {
    String text = in.text(from, to);
    boolean group = text.startsWith("(");
    String name = !group ? text : side == Side.START ? "a lookbehind" : "a lookahead";
    String problem =
        switch (side) {
          case START -> " is supported only where nothing can be matched before it";
          case END -> " is supported only where nothing can be matched after it";
          case EITHER -> " is supported only at the start or the end of a token";
        };
    return in.error(Kind.UNSUPPORTED, from, to, name + problem, mend(text, group));
  }

  private String mend(String text, boolean group) {
    String move =
        switch (side) {
          case START ->
              "If it is to test what precedes the whole token, move it to the start of the pattern, outside any repetition.";
          case END ->
              "If it is to test what follows the whole token, move it to the end of the pattern, outside any repetition.";
          case EITHER -> "Remove it, or split the pattern into two tokens there.";
        };
    if (text.length() == 1) {
      return move + " " + Hints.verbatim(text.charAt(0));
    }
    if (group && side == Side.END) {
      return move
          + "\nFor a token that ends with a delimiter, use a lazy quantifier, as in \"(?s)<!--.*?-->\"."
          + "\nFor text that stops before a delimiter such as {{, write "
          + Hints.quoted(new TextUpTo(List.of("{{"), true).pattern())
          + ".\nTo keep keywords out of a name, give them constants of their own, which win by themselves.";
    }
    return group
        ? move
            + " To pass over escaped characters, match them as pairs, as in"
            + " \"'([^'\\\\\\\\]|\\\\\\\\.)*'\"."
        : move;
  }
}
