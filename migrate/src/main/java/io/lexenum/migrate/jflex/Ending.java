package io.lexenum.migrate.jflex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the statements of an action end. Java demands a {@code break} after some, and forbids one
 * after others.
 */
enum Ending {
  /** The statement after them can be reached. */
  GOES_ON,
  /** They always return, throw or jump. */
  LEAVES,
  /** Only a compiler can tell, as after a loop. */
  UNKNOWN;

  private static final Pattern START =
      Pattern.compile(
          "(?:if|switch|while|for|synchronized|try|catch|finally|do|class)(?![\\w$])|[\\w$]+:(?!:)");
  private static final Pattern JUMP = Pattern.compile("(?:return|throw|break|continue)(?![\\w$])");
  private static final Pattern ELSE = Pattern.compile("else(?![\\w$]) ?");
  private static final Pattern MAY_LEAVE =
      Pattern.compile("\\b(?:return|throw|break|continue|while|for)\\b");

  static Ending of(String statements) {
    String code = JavaCode.plain(statements);
    return MAY_LEAVE.matcher(code).find() ? new Parser(code + "}").block() : GOES_ON;
  }

  /** Knows blocks, {@code if} and simple statements, and passes over the rest in pieces. */
  private static final class Parser {
    private final String code;
    private int at;

    Parser(String code) {
      this.code = code;
    }

    /** Every statement can be reached, so the last one decides. */
    Ending block() {
      Ending last = GOES_ON;
      while (at < code.length() && code.charAt(at) != '}') {
        last = statement();
      }
      at++;
      return last;
    }

    private Ending statement() {
      if (code.startsWith("{", at)) {
        at++;
        return block();
      }
      String start = take(START);
      if (start.isEmpty()) {
        boolean jumps = !take(JUMP).isEmpty();
        skipPast(';');
        return jumps ? LEAVES : GOES_ON;
      }
      if (code.startsWith("(", at)) {
        skipPast(')');
      }
      if (start.equals("if")) {
        Ending first = statement();
        Ending second = take(ELSE).isEmpty() ? GOES_ON : statement();
        return first == GOES_ON || second == GOES_ON ? GOES_ON : first == second ? first : UNKNOWN;
      }
      if (start.equals("switch") || start.equals("class")) {
        skipPast('}');
      } else {
        at += code.startsWith(" ", at) ? 1 : 0;
        statement();
      }
      // What is left of this statement belongs to it, and an else after that to an outer if.
      if (start.equals("do") || code.startsWith("catch(", at) || code.startsWith("finally{", at)) {
        statement();
      }
      return UNKNOWN;
    }

    private String take(Pattern pattern) {
      Matcher matcher = pattern.matcher(code).region(Math.min(at, code.length()), code.length());
      String taken = matcher.lookingAt() ? matcher.group() : "";
      at += taken.length();
      return taken;
    }

    /** Goes past the first such character that leaves no bracket open. */
    private void skipPast(char last) {
      for (int depth = 0; at < code.length(); ) {
        char c = code.charAt(at++);
        depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
        if (c == last && depth == 0) {
          return;
        }
      }
    }
  }
}
