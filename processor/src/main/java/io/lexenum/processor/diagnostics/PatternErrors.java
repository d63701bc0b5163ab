package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the errors that one pattern has by itself. */
public final class PatternErrors {
  /** Chars of a long pattern that are shown on each side of the caret. */
  private static final int REACH = 40;

  private final TokenSet tokenSet;

  public PatternErrors(TokenSet tokenSet) {
    this.tokenSet = tokenSet;
  }

  public Problem refused(int index, PatternException e) {
    String source = tokenSet.patterns().get(index).source();
    Tag tag =
        switch (e.kind()) {
          case SYNTAX -> Tag.SYNTAX;
          case UNSUPPORTED -> Tag.UNSUPPORTED;
          case TOO_LARGE -> Tag.TOO_LARGE;
        };
    String mend = looksVerbatim(source) ? literalHint(source) : e.mend();
    return new Problem(
        index,
        tag,
        tokenSet.constantOf(index)
            + ": "
            + e.problem()
            + ".\n"
            + caret(source, e.from(), e.to())
            + "\n"
            + mend);
  }

  /** The pattern as it is written in Java, with a span of it marked. */
  private static String caret(String source, int from, int to) {
    StringBuilder line = new StringBuilder(from > REACH ? "  ...\"" : "  \"");
    StringBuilder marks = new StringBuilder(" ".repeat(line.length()));
    int at = 0;
    for (; at < source.length() && at < from + REACH; at = source.offsetByCodePoints(at, 1)) {
      if (at >= from - REACH) {
        String shown = JavaText.escape(source.codePointAt(at), '"');
        line.append(shown);
        marks.append(
            (at < from ? " " : at < to || at == from ? "^" : "")
                .repeat(shown.codePointCount(0, shown.length())));
      }
    }
    return line
        + (at < source.length() ? "\"..." : "\"")
        + "\n"
        + marks
        + (from >= source.length() ? "^" : "");
  }

  /** Whether it is an operator such as {@code ++} or {@code (*}, and hardly a regex. */
  private static boolean looksVerbatim(String source) {
    return source.matches("[\\p{Punct}&&[^\\\\]]{1,3}|\\\\|[A-Za-z]{2,}\\(");
  }

  private static String literalHint(String source) {
    return "To match exactly this text, write @Literal(" + JavaText.quote(source) + ").";
  }

  public Problem emptyMatch(int index, Regex regex) {
    PatternSpec pattern = tokenSet.patterns().get(index);
    String name = tokenSet.constantOf(index);
    if (pattern.source().isEmpty()) {
      return new Problem(
          index,
          Tag.EMPTY_MATCH,
          name
              + " has an empty pattern.\nWrite the text that it matches. For the end of the input, use @EndOfInput instead.");
    }
    return new Problem(
        index,
        Tag.EMPTY_MATCH,
        name
            + ": "
            + pattern.written()
            + " can match the empty string, so the lexer would never move on.\n"
            + emptyMatchMend(pattern.source(), regex));
  }

  private static String emptyMatchMend(String source, Regex regex) {
    if (source.equals("\\z") || source.equals("\\Z")) {
      return "For the end of the input, use @EndOfInput instead.";
    }
    if (looksVerbatim(source) && !source.startsWith(".") && !source.matches(".\\*")) {
      return literalHint(source);
    }
    String mended = mendOneQuantifier(source);
    if (mended != null) {
      return "Make it take at least one character, as in " + JavaText.quote(mended, 60) + ".";
    }
    return regex instanceof Regex.Choice
        ? "Every alternative must take at least one character. Look for a stray |, and write + for *."
        : "Make it take at least one character: write + for *, or make one optional part required. A lookahead or an anchor takes none.";
  }

  /** The pattern with one quantifier made stricter, if that is enough. The last is tried first. */
  private static @Nullable String mendOneQuantifier(String source) {
    for (List<String> edit : List.of(List.of("*", "+"), List.of("{0,", "{1,"), List.of("?", ""))) {
      int at = source.lastIndexOf(edit.get(0));
      for (int tries = 0; at > 0 && tries < 8; tries++) {
        String mended =
            source.substring(0, at) + edit.get(1) + source.substring(at + edit.get(0).length());
        boolean quantifier = source.charAt(at - 1) != '(' && source.charAt(at - 1) != '\\';
        if (quantifier && takesSomething(mended)) {
          return mended;
        }
        at = source.lastIndexOf(edit.get(0), at - 1);
      }
    }
    return null;
  }

  private static boolean takesSomething(String source) {
    try {
      return !Syntax.canBeEmpty(Patterns.regex(source, false).regex());
    } catch (PatternException e) {
      return false;
    }
  }
}
