package io.lexenum.migrate.jflex;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jflex.core.LexScan;
import org.jspecify.annotations.Nullable;

/**
 * Proves which token a {@code return} gives. A call counts only if it makes a {@code Symbol} of
 * CUP, or if the specification holds the method and its body is one such {@code return}.
 */
final class ReturnedTokens {
  private static final int UNKNOWN = -1;
  private static final String CUP_SYMBOL = "java_cup.runtime.Symbol";
  private static final String CONSTANT = "(?:\\w+\\.)*+[A-Z]\\w*";

  /** What a lexer can tell of any token, so that nothing is lost by leaving it out. */
  private static final String FACT =
      "null|yytext\\(\\)|(?:\\(int\\))?yy(?:line|column|char|length\\(\\))"
          + "(?:\\+1|\\+yylength\\(\\))?";

  private static final Pattern RETURN = Pattern.compile("return(?: (.+)|\\((.+)\\));");
  private static final Pattern CALL = Pattern.compile("(new [\\w.]+|\\w+)\\((.+)\\)");

  /** What follows a method's name, if its parameters are simple and it has one statement. */
  private static final Pattern SHORT_METHOD =
      Pattern.compile(
          "\\(((?:(?:final )?\\w+(?:\\.\\w+)*+ \\w+,?)*+)\\)(?:throws [\\w.,]+)?\\{([^;]*;)}");

  private final List<String> members;
  private final boolean symbolIsCups;

  /** The code of methods and of {@code %init}, which may change a field. */
  private final String statements;

  private final Map<String, Integer> positions = new HashMap<>();

  ReturnedTokens(LexScan scanner) {
    String header = JavaCode.plain(scanner.userCode());
    String body = JavaCode.plain(Objects.requireNonNullElse(scanner.classCode(), ""));
    // A supertype may hold an overload, which Java could prefer to the method that is read here.
    boolean inherits =
        scanner.isExtending() != null
            || !Objects.requireNonNullElse(scanner.isImplementing(), "")
                .matches("(?:java_cup\\.runtime\\.Scanner)?");
    List<String> declared = JavaCode.members(body);
    members = inherits ? List.of() : declared;
    statements =
        declared.stream().filter(it -> it.matches("[^{]*\\)[^{]*\\{.*")).collect(joining())
            + JavaCode.plain(Objects.requireNonNullElse(scanner.initCode(), ""));
    symbolIsCups =
        (scanner.cupCompatible() || has(header, "import java_cup\\.runtime\\.(?:Symbol|\\*);"))
            && !has(
                header + ";" + body,
                "\\b(?:class|record) Symbol\\b|import (?!java_cup\\.runtime\\.)[\\w. ]+\\.Symbol;");
  }

  /** The constant that a plain statement is sure to return, doing nothing else. Otherwise null. */
  @Nullable String of(String statement) {
    String token = returned(statement, List.of());
    return token != null && token.matches(CONSTANT) && isToken(ActionCode.simpleName(token))
        ? token
        : null;
  }

  /** Not so for a variable, nor for {@code YYEOF}, which says that the input has ended. */
  private boolean isToken(String name) {
    String change =
        "\\b%s(?:[-+*/%%&|^]?=(?!=)|<<=|>>>?=|\\+\\+|--)|(?:\\+\\+|--)(?:this\\.)?%<s\\b";
    return !name.equals("YYEOF") && !has(statements, change.formatted(name));
  }

  /** What is returned, or the argument that becomes the kind of what is returned. */
  private @Nullable String returned(String statement, List<String> parameters) {
    Matcher returns = RETURN.matcher(statement);
    if (!returns.matches()) {
      return null;
    }
    String value = Objects.requireNonNullElse(returns.group(1), returns.group(2));
    Matcher call = CALL.matcher(value);
    if (!call.matches()) {
      return value;
    }
    List<String> arguments = List.of(call.group(2).split(",", -1));
    int kind = kindPosition(call.group(1), arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      if (i != kind && !arguments.get(i).matches(FACT) && !parameters.contains(arguments.get(i))) {
        return null;
      }
    }
    return kind == UNKNOWN ? null : arguments.get(kind);
  }

  /** Which argument of a call becomes the kind of its result. */
  private int kindPosition(String callee, int arity) {
    if (callee.startsWith("new ")) {
      boolean cups =
          callee.equals("new " + CUP_SYMBOL) || (symbolIsCups && callee.equals("new Symbol"));
      return cups ? 0 : UNKNOWN;
    }
    String key = callee + "/" + arity;
    // While its body is read a method is unknown, so one that calls itself stays so.
    if (positions.putIfAbsent(key, UNKNOWN) == null) {
      positions.put(key, readMethods(callee, arity));
    }
    return positions.getOrDefault(key, UNKNOWN);
  }

  /** Types are not known here, so all overloads that could be meant must agree. */
  private int readMethods(String name, int arity) {
    Pattern declaration = Pattern.compile("[^={]*?[ >\\])]" + name + "(\\(.*)");
    Integer agreed = null;
    for (String member : members) {
      Matcher declared = declaration.matcher(member);
      if (!declared.matches()) {
        // With a = or { before the name, as in an annotation, it could still be declared here.
        if (member.startsWith("@") && member.contains(name + "(")) {
          return UNKNOWN;
        }
        continue;
      }
      Matcher method = SHORT_METHOD.matcher(declared.group(1));
      if (!method.matches()) {
        return UNKNOWN;
      }
      List<String> parameters =
          Pattern.compile("(\\w+)(?:,|$)")
              .matcher(method.group(1))
              .results()
              .map(it -> it.group(1))
              .toList();
      if (parameters.size() == arity) {
        int position =
            parameters.indexOf(
                Objects.requireNonNullElse(returned(method.group(2), parameters), ""));
        agreed = agreed == null || agreed == position ? position : UNKNOWN;
      }
    }
    return Objects.requireNonNullElse(agreed, UNKNOWN);
  }

  private static boolean has(String code, String regex) {
    return Pattern.compile(regex).matcher(code).find();
  }
}
