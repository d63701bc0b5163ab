package io.lexenum.examples.calc;

import static java.util.Objects.requireNonNull;

import io.lexenum.runtime.LexException;
import io.lexenum.runtime.TokenReader;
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

  private final TokenReader<Calc> tokens;
  private final Map<String, Double> variables = new HashMap<>();
  private int depth;

  private Calculator(TokenReader<Calc> tokens) {
    this.tokens = tokens;
  }

  /**
   * Computes the value of a program.
   *
   * @throws LexException with the place of the first mistake
   */
  public static double evaluate(String program) {
    return new Calculator(new CalcLexer(program)).program();
  }

  private double program() {
    while (tokens.accept(Calc.LET)) {
      tokens.expect(Calc.NAME);
      String name = tokens.text();
      tokens.expect(Calc.EQUALS);
      variables.put(name, sum());
      tokens.expect(Calc.SEMICOLON);
    }
    double value = sum();
    tokens.expect(Calc.END);
    return value;
  }

  private double sum() {
    double value = product();
    while (tokens.peek() == Calc.PLUS || tokens.peek() == Calc.MINUS) {
      value = tokens.next() == Calc.PLUS ? value + product() : value - product();
    }
    return value;
  }

  private double product() {
    double value = factor();
    while (tokens.peek() == Calc.TIMES || tokens.peek() == Calc.DIVIDE) {
      value = tokens.next() == Calc.TIMES ? value * factor() : value / factor();
    }
    return value;
  }

  private double factor() {
    if (++depth > MAX_DEPTH) {
      throw tokens.errorHere("nested more than " + MAX_DEPTH + " deep");
    }
    double value = tokens.accept(Calc.MINUS) ? -factor() : power();
    depth--;
    return value;
  }

  private double power() {
    double base = atom();
    return tokens.accept(Calc.POWER) ? Math.pow(base, factor()) : base;
  }

  private double atom() {
    if (tokens.accept(Calc.NUMBER)) {
      return ((Number) requireNonNull(tokens.value())).doubleValue();
    }
    if (tokens.accept(Calc.NAME)) {
      Double value = variables.get(tokens.text());
      if (value == null) {
        throw tokens.errorHere("'" + tokens.text() + "' is not defined");
      }
      return value;
    }
    if (tokens.next() != Calc.OPEN) {
      throw tokens.errorHere("expected a number, a name or '('");
    }
    double value = sum();
    tokens.expect(Calc.CLOSE);
    return value;
  }
}
