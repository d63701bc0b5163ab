package io.lexenum.processor.regex;

import org.jspecify.annotations.Nullable;

/** Why a pattern is refused, where in it, and what to write instead. */
public final class PatternException extends Exception {
  private static final long serialVersionUID = 1L;

  /** The reason for a refusal. */
  public enum Kind {
    SYNTAX,
    UNSUPPORTED,
    TOO_LARGE
  }

  private final Kind kind;
  private final int from;
  private final int to;
  private final String mend;
  private final @Nullable String fragment;
  private final @Nullable String unknownName;

  PatternException(
      Kind kind,
      String problem,
      int from,
      int to,
      String mend,
      @Nullable String fragment,
      @Nullable String unknownName) {
    super(problem, null, false, false);
    this.kind = kind;
    this.from = from;
    this.to = to;
    this.mend = mend;
    this.fragment = fragment;
    this.unknownName = unknownName;
  }

  PatternException aboutUnknown(String name) {
    return new PatternException(kind, problem(), from, to, mend, fragment, name);
  }

  /** The fragment whose text is at fault, or null if the pattern's own is. */
  public @Nullable String fragment() {
    return fragment;
  }

  /** The name that no fragment has, if that is the fault. */
  public @Nullable String unknownName() {
    return unknownName;
  }

  public Kind kind() {
    return kind;
  }

  /** What is wrong, as a lower-case clause without a full stop. */
  public String problem() {
    return String.valueOf(getMessage());
  }

  /** The index of the first char at fault. It may be the length of the pattern. */
  public int from() {
    return from;
  }

  /** The index after the last char at fault. */
  public int to() {
    return to;
  }

  /** What to do about it, in whole sentences. */
  public String mend() {
    return mend;
  }
}
