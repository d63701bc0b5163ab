package io.lexenum.migrate.antlr;

import io.lexenum.migrate.pattern.Expr;
import io.lexenum.migrate.pattern.Exprs;
import io.lexenum.processor.regex.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.misc.CharSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads the predicates that only test nearby characters. They must be Java: in Python or JavaScript
 * the same words compare a number with a string.
 */
final class Predicates {
  private static final String SELF = "(?:this\\.)?";
  private static final String CHARACTER = "'(?:[^'\\\\]|\\\\[btnfr'\\\\]|\\\\u\\p{XDigit}{4})'";
  private static final Pattern NEXT =
      Pattern.compile(
          SELF
              + "(?:_input|getInputStream\\(\\))\\.LA\\(([1-9])\\)\\s*([=!])=\\s*(?:("
              + CHARACTER
              + ")|-1|(?:(?:Token|IntStream|CharStream|Lexer|Recognizer)\\.)?EOF)");
  private static final Pattern COLUMN =
      Pattern.compile(SELF + "getCharPositionInLine\\(\\)\\s*(==|!=|>)\\s*0");

  private Predicates() {}

  /** The lookaround that means the same, or null. */
  static @Nullable Expr translate(String code, boolean atTokenStart) {
    List<Expr> options = new ArrayList<>();
    for (String option : code.split("\\|\\|", -1)) {
      List<Expr> tests = new ArrayList<>();
      for (String test : option.split("&&", -1)) {
        String regex = test(test.strip().replaceFirst("^\\((.*)\\)$", "$1").strip(), atTokenStart);
        if (regex == null) {
          return null;
        }
        tests.add(new Expr.Assertion(regex));
      }
      options.add(Exprs.sequence(tests));
    }
    return Exprs.choice(options);
  }

  private static @Nullable String test(String code, boolean atTokenStart) {
    Matcher column = COLUMN.matcher(code);
    if (column.matches() && atTokenStart) {
      return column.group(1).equals("==") ? "(?<![^\\n])" : "(?<=[^\\n])";
    }
    Matcher next = NEXT.matcher(code);
    if (!next.matches()) {
      return null;
    }
    int distance = Integer.parseInt(next.group(1));
    boolean equal = next.group(2).equals("=");
    String character = next.group(3);
    if (character == null) {
      return (equal ? "(?!" : "(?=") + "(?s:.)".repeat(distance) + ")";
    }
    CodePointSet wanted =
        CodePointSet.of(CharSupport.getCharValueFromGrammarCharLiteral(character));
    // A predicate compares exactly, also in a grammar that ignores case. Past ASCII, not only
    // letters have a case: so do Roman numerals.
    boolean mayHaveCase = Character.isLetter(wanted.first(0)) || wanted.first(0) > 0x7f;
    String exactly = mayHaveCase ? "(?-i:" + wanted + ")" : wanted.toString();
    return (equal ? "(?=" : "(?!") + "(?s:.)".repeat(distance - 1) + exactly + ")";
  }
}
