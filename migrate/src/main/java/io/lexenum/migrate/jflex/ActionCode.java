package io.lexenum.migrate.jflex;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What can be read from an action without running it.
 *
 * @param understood whether the other parts are proved to be all that it does
 * @param token the constant in its last {@code return} that has one. Unless the action is
 *     understood, that is only a name
 * @param mentioned the first constant anywhere in it
 * @param state the state that it begins, or null
 * @param pushback the number of characters that it gives back
 */
record ActionCode(
    boolean understood,
    @Nullable String token,
    @Nullable String mentioned,
    @Nullable String state,
    int pushback) {
  /** The action gives back all that was matched. */
  static final int ALL = -1;

  private static final Pattern STEERING =
      Pattern.compile(
          "(?:yybegin\\((?<state>\\w+)\\);"
              + "|yypushback\\((?<back>0|[1-9]\\d{0,5}|yylength\\(\\))\\);){0,2}+");
  private static final Pattern RETURN = Pattern.compile("\\breturn\\b[^;]*");
  private static final Pattern CONSTANT =
      Pattern.compile("(?<!yybegin\\()(?<![\\w.])(?:\\w+\\.)*+[A-Z][A-Z0-9_]*+\\b(?![.( ])");

  static ActionCode read(String content, Set<String> states, ReturnedTokens returns) {
    String code = JavaCode.plain(content);
    Matcher steering = STEERING.matcher(code);
    if (steering.lookingAt()
        && (steering.group("state") == null || states.contains(steering.group("state")))
        && code.split("yypushback", -1).length <= 2) {
      String rest = code.substring(steering.end());
      String token = returns.of(rest);
      if (token != null || rest.isEmpty() || rest.equals("break;")) {
        String back = Objects.requireNonNullElse(steering.group("back"), "0");
        int pushback = back.startsWith("yy") ? ALL : Integer.parseInt(back);
        return new ActionCode(true, token, token, steering.group("state"), pushback);
      }
    }
    String returned =
        RETURN
            .matcher(code)
            .results()
            .map(it -> firstConstant(it.group(), states))
            .filter(Objects::nonNull)
            .reduce((earlier, later) -> later)
            .orElse(null);
    return new ActionCode(
        false, returned, firstConstant(code, states), certainState(code, states), 0);
  }

  boolean skips() {
    return understood && token == null;
  }

  private static @Nullable String firstConstant(String code, Set<String> states) {
    return CONSTANT
        .matcher(code)
        .results()
        .map(MatchResult::group)
        .filter(it -> !states.contains(it))
        .findFirst()
        .orElse(null);
  }

  /** The state that an action begins whichever way it runs, or null. */
  private static @Nullable String certainState(String code, Set<String> states) {
    List<MatchResult> calls =
        Pattern.compile("yybegin\\((\\w*)(.?)").matcher(code).results().toList();
    if (calls.size() != 1) {
      return null;
    }
    MatchResult call = calls.get(0);
    boolean certain =
        states.contains(call.group(1))
            && call.group(2).equals(")")
            && !Pattern.compile("\\b(?:if|switch|while|for|return|break|continue)\\b|\\{|->")
                .matcher(code.substring(0, call.start()))
                .find();
    return certain ? call.group(1) : null;
  }

  /** {@code PLUS} for {@code sym.PLUS}. */
  static String simpleName(String token) {
    return token.substring(token.lastIndexOf('.') + 1);
  }
}
