package io.lexenum.migrate.jflex;

import io.lexenum.migrate.draft.Comments;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Java code of a specification, in a form that patterns can be matched against. */
final class JavaCode {
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\\\\\|\\\\u+(\\p{XDigit}{4})");
  private static final Pattern COMMENT_OR_TEXT =
      Pattern.compile(
          "//[^\\n\\r]*|/\\*(?s:.*?)\\*/|(\"\"\"(?:(?s:\\\\.)|(?!\"\"\")[^\\\\])*+\"\"\""
              + "|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+')");

  private JavaCode() {}

  /** With no comments, every literal text empty, and a blank only between two words. */
  static String plain(String code) {
    String unescaped =
        UNICODE_ESCAPE
            .matcher(code)
            .replaceAll(
                it ->
                    Matcher.quoteReplacement(
                        it.group(1) == null
                            ? it.group()
                            : Character.toString(Integer.parseInt(it.group(1), 16))));
    return COMMENT_OR_TEXT
        .matcher(unescaped)
        .replaceAll(it -> it.group(1) == null ? " " : "\"\"")
        .replaceAll("\\s+", " ")
        .replaceAll(" ?([\\p{Punct}&&[^_$]]) ?", "$1")
        .strip();
  }

  static List<String> commentsIn(String code) {
    return COMMENT_OR_TEXT
        .matcher(code)
        .results()
        .filter(it -> it.group(1) == null)
        .flatMap(it -> Comments.linesOf(it.group()).stream())
        .toList();
  }

  /** The declarations in the plain code of a class. Each ends with its semicolon or its body. */
  static List<String> members(String code) {
    List<String> members = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
      if (depth == 0 && (c == ';' || c == '}')) {
        members.add(code.substring(start, at + 1));
        start = at + 1;
      }
    }
    return members;
  }
}
