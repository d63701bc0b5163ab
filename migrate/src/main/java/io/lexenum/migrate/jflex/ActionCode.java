package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Comments;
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
 * @param understood whether the other parts say all that it does
 * @param token the name of what it returns, or a guess at a good name, or null
 * @param state the state that it begins, or null
 * @param pushback the number of characters that it gives back
 */
record ActionCode(
    boolean understood,
    boolean skip,
    @Nullable String token,
    @Nullable String state,
    int pushback) {
  /** The action gives back all that was matched. */
  static final int ALL = -1;

  private static final Pattern COMMENT_OR_TEXT =
      Pattern.compile(
          "//[^\\n]*|/\\*(?s:.*?)\\*/|(\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+')");
  private static final String NAME = "(?<token>(?:\\w+\\.)*[A-Z]\\w*)";

  /** What a lexer can tell of any token, so that nothing is lost by leaving it out. */
  private static final String FACT =
      "(?:yytext\\(\\)|yylength\\(\\)|(?:\\(int\\))?yy(?:line|column|char)(?:\\+1)?)";

  /** These match code without its blanks, in which # stands for the word return. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?=(?:yybegin\\((?<state>\\w+)\\);|yypushback\\((?<back>\\d{1,6}|yylength\\(\\))\\);){0,2}+(?<rest>.*)).*");

  private static final List<Pattern> RETURNS =
      List.of(
          Pattern.compile("#\\(?" + NAME + "\\)?;"),
          Pattern.compile(
              "#\\(?[\\w.]+\\((?:" + FACT + ",)*" + NAME + "(?:," + FACT + ")*\\)\\)?;"));
  private static final Pattern CONSTANT =
      Pattern.compile("(?<!yybegin\\()(?<![\\w.])(?:\\w+\\.)*([A-Z][A-Z0-9_]+)\\b(?![.(])");

  static ActionCode read(String content, Set<String> states) {
    String code =
        COMMENT_OR_TEXT.matcher(content).replaceAll(it -> it.group(1) == null ? " " : "\"\"");
    Matcher plain = PLAIN.matcher(code.replaceAll("\\breturn\\b", "#").replaceAll("\\s+", ""));
    boolean steersPlainly =
        plain.matches()
            && (plain.group("state") == null || states.contains(plain.group("state")))
            && code.split("yypushback", -1).length <= 2;
    String rest = plain.group("rest");
    if (steersPlainly) {
      String back = Objects.requireNonNullElse(plain.group("back"), "0");
      int pushback = back.startsWith("yy") ? ALL : Integer.parseInt(back);
      if (rest.isEmpty() || rest.equals("break;")) {
        return new ActionCode(true, true, null, plain.group("state"), pushback);
      }
      for (Pattern form : RETURNS) {
        Matcher returned = form.matcher(rest);
        // YYEOF is no token: it tells the parser that the input has ended.
        if (returned.matches() && !returned.group("token").equals("YYEOF")) {
          return new ActionCode(
              true, false, returned.group("token"), plain.group("state"), pushback);
        }
      }
    }
    String guess =
        CONSTANT
            .matcher(code)
            .results()
            .map(it -> it.group(1))
            .filter(it -> !states.contains(it))
            .findFirst()
            .orElse(null);
    return new ActionCode(false, false, guess, certainState(code, states), 0);
  }

  /** The state that an action begins whichever way it runs, or null. */
  private static @Nullable String certainState(String code, Set<String> states) {
    List<MatchResult> calls =
        Pattern.compile("yybegin\\s*\\(\\s*(\\w*)").matcher(code).results().toList();
    boolean certain =
        calls.size() == 1
            && states.contains(calls.get(0).group(1))
            && !Pattern.compile("\\b(?:if|switch|while|for|try|return)\\b")
                .matcher(code.substring(0, calls.get(0).start()))
                .find();
    return certain ? calls.get(0).group(1) : null;
  }

  /** {@code PLUS} for {@code sym.PLUS}. */
  static String simpleName(String token) {
    return token.substring(token.lastIndexOf('.') + 1);
  }

  /** The comments in an action. */
  static List<String> commentsIn(String content) {
    return COMMENT_OR_TEXT
        .matcher(content)
        .results()
        .filter(it -> it.group(1) == null)
        .flatMap(it -> Comments.linesOf(it.group()).stream())
        .toList();
  }
}
