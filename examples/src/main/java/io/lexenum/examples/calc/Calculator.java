package io.lexenum.examples.calc;

import io.lexenum.runtime.LexException;
import java.util.HashMap;
import java.util.Map;

/**
 * A recursive-descent parser that computes as it goes.
 *
 * <pre>
 * program = { "let" NAME "=" sum ";" } sum
 * sum     = product { ("+" | "-") product }
 * product = factor { ("*" | "/") factor }
 * factor  = "-" factor | atom [ "^" factor ]
 * atom    = NUMBER | NAME | "(" sum ")"
 * </pre>
 */
public final class Calculator {
  /** Keeps the recursion well inside a thread's stack. */
  private static final int MAX_DEPTH = 200;

  private final CalcLexer lexer;
  private final Map<String, Double> variables = new HashMap<>();
  private int depth;

  private Calculator(String program) {
    lexer = new CalcLexer(program);
  }

  /**
   * Computes the value of a program.
   *
   * @throws LexException with the place of the first mistake
   */
  public static double evaluate(String program) {
    return new Calculator(program).program();
  }

  private double program() {
    while (accept(Calc.LET)) {
      expect(Calc.NAME, "a name");
      String name = lexer.text();
      expect(Calc.EQUALS, "'='");
      variables.put(name, sum());
      expect(Calc.SEMICOLON, "';'");
    }
    double value = sum();
    expect(Calc.END, "an operator");
    return value;
  }

  private double sum() {
    double value = product();
    while (lexer.peek() == Calc.PLUS || lexer.peek() == Calc.MINUS) {
      value = lexer.next() == Calc.PLUS ? value + product() : value - product();
    }
    return value;
  }

  private double product() {
    double value = factor();
    while (lexer.peek() == Calc.TIMES || lexer.peek() == Calc.DIVIDE) {
      value = lexer.next() == Calc.TIMES ? value * factor() : value / factor();
    }
    return value;
  }

  private double factor() {
    if (++depth > MAX_DEPTH) {
      throw lexer.errorHere("nested more than " + MAX_DEPTH + " deep");
    }
    double value = accept(Calc.MINUS) ? -factor() : power();
    depth--;
    return value;
  }

  private double power() {
    double base = atom();
    return accept(Calc.POWER) ? Math.pow(base, factor()) : base;
  }

  private double atom() {
    if (accept(Calc.NUMBER)) {
      return Double.parseDouble(lexer.text());
    }
    if (accept(Calc.NAME)) {
      Double value = variables.get(lexer.text());
      if (value == null) {
        throw lexer.errorHere("'" + lexer.text() + "' is not defined");
      }
      return value;
    }
    expect(Calc.OPEN, "a number, a name or '('");
    double value = sum();
    expect(Calc.CLOSE, "')'");
    return value;
  }

  private boolean accept(Calc kind) {
    if (lexer.peek() != kind) {
      return false;
    }
    lexer.next();
    return true;
  }

  private void expect(Calc kind, String description) {
    if (lexer.next() != kind) {
      throw lexer.errorHere("expected " + description);
    }
  }
}
