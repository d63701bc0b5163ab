package io.lexenum.runtime.internal.tokens;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.position.Excerpt;

/** Words a lexer's run-time errors. It never reads from a stream for the sake of a message. */
public final class Reasons {
  private static final String END_OF_INPUT = "the end of input";

  private final TokenSet tokenSet;
  private final Enum<?>[] constants;
  private final Enum<?>[] modes;
  private final KeptInput input;

  public Reasons(TokenSet tokenSet, Enum<?>[] constants, Enum<?>[] modes, KeptInput input) {
    this.tokenSet = tokenSet;
    this.constants = constants;
    this.modes = modes;
    this.input = input;
  }

  public static String tooLong(KeptInput input) {
    return "a token or its lookahead is longer than "
        + input.maxTokenLength
        + " units; raise the limit with maxTokenLength(int)";
  }

  public static String nestedTooDeeply() {
    return "modes are nested more than " + ModeStack.MAX_DEPTH + " deep";
  }

  public static String circle() {
    return "empty matches change the mode in a circle here, so lexing would never move on";
  }

  public static String keptNothing() {
    return "a callback kept nothing of this match and did not change the mode, so lexing would never move on";
  }

  public static String tooFarAhead() {
    return "peek() would have to keep too much skipped input; next() need not";
  }

  public static String tooManyPeeked() {
    return "peek(distance) cannot keep more than "
        + TokenQueue.MAX_SIZE
        + " tokens; use next() after a checkpoint() to look further";
  }

  /** Such as: {@code expected ')' but found NAME "x"}. */
  public String expected(int wanted, int foundTag, long from, long to) {
    int found = (char) foundTag;
    String shown = END_OF_INPUT;
    if ((foundTag & ScannedToken.END) == 0) {
      String literal = tokenSet.literals().writtenFor(found);
      String text = to > from ? " " + Excerpt.quote(input.window, from, to) : "";
      boolean isLiteral = literal != null && input.window.textEquals(from, to, literal);
      shown = isLiteral ? nameOf(found) : constants[found].name() + text;
    }
    return "expected " + nameOf(wanted) + " but found " + shown;
  }

  private String nameOf(int ordinal) {
    String literal = tokenSet.literals().writtenFor(ordinal);
    if (literal != null) {
      return "'" + Excerpt.escape(literal) + "'";
    }
    return ordinal == tokenSet.endOfInput ? END_OF_INPUT : constants[ordinal].name();
  }

  /** What is wrong with a faulty token. */
  public String of(ScannedToken token) {
    Fault fault = token.fault();
    if (fault.poppedNothing) {
      return nothingToPop(fault);
    }
    if (fault.unclosedMode != NONE) {
      return "the mode "
          + modes[fault.unclosedMode].name()
          + (fault.opening == null ? "" : ", which begins here,")
          + " is not closed at the end of input";
    }
    if (fault.reason != null) {
      return fault.reason;
    }
    return (fault.unfinished == NONE ? unexpected(fault) : brokenOff(fault))
        + likelyCause(input.window.codePointAt(fault.breakOffset));
  }

  private String nothingToPop(Fault fault) {
    String reason =
        constants[fault.unfinished].name() + " returns from a mode, but none was pushed";
    return fault.mode == 0
        ? reason
        : reason
            + "; "
            + modes[fault.mode].name()
            + " was entered by switchTo, which keeps no way back";
  }

  private String unexpected(Fault fault) {
    String reason = "unexpected " + describe(fault.breakOffset).replace("a line", "line");
    return fault.mode == 0 ? reason : reason + " in mode " + modes[fault.mode].name();
  }

  private String brokenOff(Fault fault) {
    Window window = input.window;
    long offset = fault.breakOffset;
    boolean unread = !window.inMemory() && offset >= window.knownEnd() && !window.ended;
    return "unfinished "
        + constants[fault.unfinished].name()
        + ": it breaks off at line "
        + input.places().lineAt(offset)
        + ", column "
        + input.places().columnAt(offset)
        + (unread ? "" : ", at " + describe(offset));
  }

  private String describe(long offset) {
    Window window = input.window;
    int c = window.codePointAt(offset);
    if (c == Window.END) {
      return END_OF_INPUT;
    }
    if (c < Window.END) {
      StringBuilder bytes = new StringBuilder("malformed UTF-8 (");
      for (int i = 0; i < window.width(c); i++) {
        bytes.append(i == 0 ? "" : " ").append(String.format("0x%02X", window.unitAt(offset + i)));
      }
      return bytes.append(')').toString();
    }
    if (c == '\n' || c == '\r') {
      return "a line break";
    }
    if (!Excerpt.isVisible(c)) {
      return String.format("U+%04X", c);
    }
    return c < 0x80 ? "'" + (char) c + "'" : String.format("'%c' (U+%1$04X)", c);
  }

  private static String likelyCause(int c) {
    if (c < Window.END) {
      return "; the input may be in UTF-16 or in a legacy code page such as windows-1252";
    }
    if (c == 0) {
      return "; the input may be binary, or UTF-16 read as UTF-8";
    }
    return c == 0xfffd ? "; the input may have been decoded with the wrong charset" : "";
  }
}
