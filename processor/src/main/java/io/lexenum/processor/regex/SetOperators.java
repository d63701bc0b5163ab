package io.lexenum.processor.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spots in one class the operators of other dialects, which Java takes as members: {@code --},
 * {@code ~~}, {@code ||}, and the {@code -[..]} of XML Schema and .NET.
 */
final class SetOperators {
  static final String SUBTRACTION_HINT =
      "Java has no -- that subtracts: write \"[[a-z]&&[^aeiou]]\" for \"[[a-z]--[aeiou]]\".";

  /** Each {@code ~~} doubles the length of the advice. */
  private static final int MAX_REWRITTEN = 8;

  private record Operator(int symbol, int from, int to) {}

  private final PatternReader in;
  private final List<Operator> operators = new ArrayList<>();
  private @Nullable Operator firstForeign;

  SetOperators(PatternReader in) {
    this.in = in;
  }

  /** Notes Java's own {@code &&}, which the reader has just passed. */
  void intersection(int from) {
    operators.add(new Operator('&', from, in.position()));
  }

  /**
   * Looks at a member that is not the first of its operand. Between two single characters, as in
   * {@code [a~~b]}, a doubled one is just that.
   */
  void checkMember(boolean afterSet) {
    int at = in.position();
    int symbol = in.at(at);
    if ((symbol != '-' && symbol != '~' && symbol != '|') || in.at(at + 1) != symbol) {
      return;
    }
    int next = in.at(at + 2);
    boolean beforeSet = next == '[' || (next == '\\' && "pPdDsSwWhHV".indexOf(in.at(at + 3)) >= 0);
    // [a-z--/] has the range from - to /, and [\w||&&] is a list of operator characters.
    boolean beforeText =
        Character.isLetterOrDigit(next)
            || next == '_'
            || (symbol == '-' && "]-./".indexOf(next) < 0);
    if (beforeSet || (afterSet && beforeText)) {
      foreign(new Operator(symbol, at, at + 2));
    }
  }

  /** Looks at a nested class that was just read. After a dash it is odd if it adds nothing. */
  void checkNested(int open, CodePointSet nested, CodePointSet.Builder before) {
    boolean noted = !operators.isEmpty() && operators.get(operators.size() - 1).to == open;
    if (!noted
        && in.at(open - 1) == '-'
        && in.at(open - 2) != '\\'
        && in.at(in.position()) == ']'
        && nested.minus(before.build()).isEmpty()) {
      foreign(new Operator('-', open - 1, open));
    }
  }

  private void foreign(Operator operator) {
    if (operators.isEmpty() || operators.get(operators.size() - 1).to < operator.from) {
      operators.add(operator);
      firstForeign = firstForeign == null ? operator : firstForeign;
    }
  }

  /** Warns, if there is cause, of the class that the reader has just passed. */
  void finish(int open, boolean negated) {
    if (firstForeign == null) {
      return;
    }
    String mend = "Write \"[A&&[^B]]\" for A without B, and \"[AB]\" for both.";
    if (operators.size() <= MAX_REWRITTEN) {
      String members = rewritten(open + (negated ? 2 : 1), in.position() - 1);
      mend = "Write " + Hints.quoted((negated ? "[^" : "[") + members + "]") + " in its place.";
    }
    String operator = in.text(firstForeign.from, firstForeign.to);
    String verb =
        switch (firstForeign.symbol) {
          case '-' -> "subtract";
          case '~' -> "keep what only one side has";
          default -> "join two sets";
        };
    in.suspect(
        open,
        in.position(),
        "in Java " + operator + " does not " + verb + ": it adds characters to this class",
        mend);
  }

  /** The members in Java's syntax, with the operators applied from left to right. */
  private String rewritten(int from, int to) {
    String left = in.text(from, operators.get(0).from);
    for (int i = 0; i < operators.size(); i++) {
      Operator operator = operators.get(i);
      String right =
          in.text(operator.to, i + 1 < operators.size() ? operators.get(i + 1).from : to);
      left =
          switch (operator.symbol) {
            case '-' -> without(left, right);
            case '~' -> "[" + without(left, right) + "][" + without(right, left) + "]";
            case '&' -> bracketed(left) + "&&" + bracketed(right);
            default -> bracketed(left) + bracketed(right);
          };
    }
    return left;
  }

  private static String without(String kept, String dropped) {
    return bracketed(kept)
        + "&&[^"
        + (isPlainClass(dropped) ? dropped.substring(1) : dropped + "]");
  }

  private static String bracketed(String members) {
    return isPlainClass(members)
        ? members
        : (members.startsWith("^") ? "[\\" : "[") + members + "]";
  }

  private static boolean isPlainClass(String members) {
    return members.lastIndexOf('[') == 0
        && !members.startsWith("[^")
        && members.indexOf(']') == members.length() - 1;
  }
}
