package io.lexenum.it.models;

import io.lexenum.it.support.Script;
import io.lexenum.it.support.ScriptLexer.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@link Script} as a pure function on a string, with no window, queue or counter. */
public final class ScriptModel {
  private static final Pattern DEFAULT = Pattern.compile("[a-z]+|\\s+|\\(|\\)\\)|'|/\\*|[#!@%]");
  private static final Pattern QUOTED = Pattern.compile("[^']+|'");
  private static final Pattern RAW = Pattern.compile(".+");

  /**
   * A token, in indices of the string, and the state after it. Its kind is null before the first.
   */
  public record Token(
      Script kind,
      int start,
      int end,
      boolean skipped,
      List<Mode> modes,
      int hashes,
      Past past,
      Object value) {
    public static Token before(int index) {
      return new Token(
          null, index, index, false, List.of(Mode.DEFAULT), 0, new Past(null, -1), null);
    }

    public Mode mode() {
      return modes.get(modes.size() - 1);
    }

    public Token with(List<Mode> newModes, int newHashes) {
      return new Token(kind, start, end, skipped, newModes, newHashes, past, value);
    }

    public Token with(Past newPast, Object newValue) {
      return new Token(kind, start, end, skipped, modes, hashes, newPast, newValue);
    }

    public Token endingAt(int newEnd) {
      return new Token(kind, start, newEnd, skipped, modes, hashes, past, value);
    }

    public Token switched(Mode mode) {
      return with(modes.subList(0, modes.size() - 1), hashes).pushed(mode);
    }

    public Token pushed(Mode mode) {
      List<Mode> deeper = new ArrayList<>(modes);
      deeper.add(mode);
      return with(deeper, hashes);
    }

    public Token popped() {
      return modes.size() == 1
          ? as(Script.ERROR)
          : with(List.copyOf(modes.subList(0, modes.size() - 1)), hashes);
    }

    private Token as(Script newKind) {
      return new Token(newKind, start, end, false, modes, hashes, past, value);
    }

    private Token skippedUpTo(Script newKind, int newEnd) {
      return new Token(newKind, start, newEnd, true, modes, hashes, past, value);
    }
  }

  /** The last constant that was not skipped, and the end of the last directive, or -1. */
  public record Past(Script previous, int declaredAt) {}

  private ScriptModel() {}

  public static Token after(Token previous, String text, boolean includeSkipped) {
    Token token = scan(previous.with(new Past(previous.past().previous(), -1), null), text);
    while (token.skipped() && !includeSkipped) {
      token = scan(token, text);
    }
    boolean counts = !token.skipped() && token.kind() != Script.END;
    return counts
        ? token.with(new Past(token.kind(), token.past().declaredAt()), token.value())
        : token;
  }

  private static Token scan(Token previous, String text) {
    int at = previous.end();
    Pattern pattern =
        switch (previous.mode()) {
          case DEFAULT -> DEFAULT;
          case QUOTED -> QUOTED;
          case RAW -> RAW;
        };
    Matcher match = pattern.matcher(text).region(at, text.length());
    boolean found = match.lookingAt();
    int end = found ? match.end() : at == text.length() ? at : text.offsetByCodePoints(at, 1);
    Token token =
        new Token(
            Script.ERROR,
            at,
            end,
            false,
            previous.modes(),
            previous.hashes(),
            previous.past(),
            null);
    if (!found) {
      return end == at ? token.as(Script.END) : token;
    }
    return switch (previous.mode()) {
      case DEFAULT -> inDefault(token, text);
      case QUOTED ->
          text.charAt(at) == '\'' ? token.as(Script.QUOTE).popped() : token.as(Script.TEXT);
      case RAW -> token.as(Script.LINE);
    };
  }

  private static Token inDefault(Token token, String text) {
    return switch (text.charAt(token.start())) {
      case '(' -> token.as(Script.OPEN).pushed(Mode.DEFAULT);
      case ')' -> token.as(Script.CLOSE).popped();
      case '\'' -> token.as(Script.QUOTE).pushed(Mode.QUOTED);
      case '/' -> comment(token, text);
      case '#' ->
          token
              .as(token.hashes() % 2 == 0 ? Script.ODD : Script.EVEN)
              .with(token.modes(), token.hashes() + 1);
      case '@' -> {
        boolean isFirst = token.start() == (text.startsWith("\ufeff") ? 1 : 0);
        int before = isFirst ? -1 : text.codePointBefore(token.start());
        String value = token.past().previous() + " " + before + " " + token.modes().size();
        yield token.as(Script.AT).with(token.past(), value);
      }
      case '%' ->
          token
              .skippedUpTo(Script.DIRECTIVE, token.end())
              .with(new Past(token.past().previous(), token.end()), null);
      case '!' ->
          text.startsWith("😀>", token.end())
              ? token.skippedUpTo(Script.BANG, token.end()).pushed(Mode.RAW)
              : text.startsWith("<", token.end())
                  ? token.as(Script.BANG).popped()
                  : token.as(Script.BANG);
      case ' ', '\t', '\r', '\n' -> token.skippedUpTo(Script.SPACE, token.end());
      default -> token.as(Script.WORD);
    };
  }

  private static Token comment(Token token, String text) {
    int at = token.end();
    for (int depth = 1; depth > 0; ) {
      if (at == text.length()) {
        return token.skippedUpTo(Script.COMMENT, at).as(Script.ERROR);
      }
      int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
    return token.skippedUpTo(Script.COMMENT, at);
  }
}
