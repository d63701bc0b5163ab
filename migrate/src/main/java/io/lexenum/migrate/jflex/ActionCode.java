package io.lexenum.migrate.jflex;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What can be read from an action without running it.
 *
 * @param understood whether the other parts are proved to be all that it does. If not, they only
 *     give names
 * @param tokens the constant in each {@code return} that has one
 * @param mentioned the first constant anywhere in it
 * @param state the state that it begins, or null
 * @param pushback the number of characters that it gives back
 */
record ActionCode(
    boolean understood,
    List<String> tokens,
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

  /** A whole value or argument with a capital, such as {@code Kind.Plus}, and not a cast. */
  private static final Pattern CAPITALIZED =
      Pattern.compile("(?<=^return |[(,])(?:\\w+\\.)*+[A-Z]\\w*+(?=\\)*+(?:,|$))");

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
        List<String> tokens = Stream.ofNullable(token).toList();
        return new ActionCode(true, tokens, token, steering.group("state"), pushback);
      }
    }
    List<String> tokens =
        RETURN
            .matcher(code)
            .results()
            .flatMap(it -> first(it.group(), states, CONSTANT, CAPITALIZED).stream())
            .toList();
    return new ActionCode(false, tokens, first(code, states, CONSTANT).orElse(null), null, 0);
  }

  /** The constant that its rule gets, if it returns any. */
  @Nullable String token() {
    return tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
  }

  boolean skips() {
    return understood && tokens.isEmpty();
  }

  private static Optional<String> first(String code, Set<String> states, Pattern... forms) {
    return Stream.of(forms)
        .flatMap(form -> form.matcher(code).results())
        .map(MatchResult::group)
        .filter(it -> !states.contains(it))
        .findFirst();
  }

  /** {@code PLUS} for {@code sym.PLUS}. */
  static String simpleName(String token) {
    return token.substring(token.lastIndexOf('.') + 1);
  }
}
