package io.lexenum.runtime;

import org.jspecify.annotations.Nullable;

/** Words a lexer's run-time errors. */
final class Errors {
  private Errors() {}

  /** An error at the start of the current token. */
  static LexException at(Engine<?> lexer, String reason) {
    return build(lexer, reason, null, lexer.startOffset());
  }

  static LexException of(Engine<?> lexer, Fault fault) {
    Enum<?> unfinished =
        fault.unfinished == Automaton.NONE ? null : lexer.automaton.constants[fault.unfinished];
    String reason = fault.reason;
    if (unfinished != null && Engine.NOTHING_TO_POP.equals(reason)) {
      return at(lexer, nothingToPop(lexer, unfinished));
    }
    if (reason == null) {
      lexer.loadUpTo(fault.breakOffset + 1);
      reason = unfinished == null ? unexpected(lexer) : broken(lexer, unfinished, fault);
    }
    return build(lexer, reason, unfinished, fault.breakOffset);
  }

  private static String nothingToPop(Engine<?> lexer, Enum<?> token) {
    String reason = token.name() + " returns from a mode, but none was pushed";
    int mode = lexer.modes.current;
    return mode == 0
        ? reason
        : reason
            + "; "
            + lexer.automaton.modes[mode].name()
            + " was entered by switchTo, which keeps no way back";
  }

  private static String unexpected(Engine<?> lexer) {
    String reason = "unexpected " + describe(lexer.window, lexer.startOffset());
    int mode = lexer.modes.current;
    return (mode == 0 ? reason : reason + " in mode " + lexer.automaton.modes[mode].name())
        + likelyCause(lexer.window, lexer.startOffset());
  }

  private static String broken(Engine<?> lexer, Enum<?> unfinished, Fault fault) {
    Window window = lexer.window;
    Position at = lexer.positionOf(fault.breakOffset);
    boolean unread = fault.breakOffset >= window.limitOffset() && !window.ended;
    return "unfinished "
        + unfinished.name()
        + ": it breaks off at line "
        + at.line()
        + ", column "
        + at.column()
        + (unread ? "" : ", at " + describe(window, fault.breakOffset))
        + likelyCause(window, fault.breakOffset);
  }

  private static String describe(Window window, long offset) {
    int index = (int) (offset - window.base);
    int c = window.codePointAt(index);
    if (c == Window.END) {
      return "the end of input";
    }
    if (c < Window.END) {
      StringBuilder bytes = new StringBuilder("malformed UTF-8 (");
      for (int i = 0; i < window.width(c); i++) {
        bytes.append(String.format(i == 0 ? "0x%02X" : " 0x%02X", window.bytes[index + i]));
      }
      return bytes.append(')').toString();
    }
    if (c == '\n' || c == '\r') {
      return "a line break";
    }
    String number = String.format("U+%04X", c);
    String quoted = "'" + new String(Character.toChars(c)) + "'";
    return !Excerpt.isVisible(c) ? number : c < 0x80 ? quoted : quoted + " (" + number + ")";
  }

  private static String likelyCause(Window window, long offset) {
    int c = window.codePointAt((int) (offset - window.base));
    if (c < Window.END) {
      return "; the input may be in UTF-16 or in a legacy code page such as windows-1252";
    }
    if (c == 0) {
      return "; the input may be binary, or UTF-16 read as UTF-8";
    }
    return c == 0xfffd ? "; the input may have been decoded with the wrong charset" : "";
  }

  private static LexException build(
      Engine<?> lexer, String reason, @Nullable Enum<?> unfinished, long breakOffset) {
    lexer.loadUpTo(lexer.startOffset() + Window.HISTORY);
    String excerpt = Excerpt.around(lexer.window, (int) (lexer.startOffset() - lexer.window.base));
    Position at = lexer.positionOf(lexer.startOffset());
    return new LexException(reason, at, excerpt, unfinished, breakOffset);
  }
}
