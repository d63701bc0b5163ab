package io.lexenum.processor.regex;

import io.lexenum.processor.regex.Regex.Ahead;
import io.lexenum.processor.regex.Regex.Behind;
import io.lexenum.processor.regex.Regex.Chars;
import io.lexenum.processor.regex.Regex.Repeat;

/** Anchors and word boundaries, spelled out as lookaround. */
final class Anchors {
  static final Regex INPUT_START = new Behind(CodePointSet.ALL, true);
  static final Regex INPUT_END = next(CodePointSet.ALL, true);

  private static final Regex OUTSIDE_CRLF =
      Trees.choice(new Behind(CodePointSet.of('\r'), true), next(CodePointSet.of('\n'), true));

  private Anchors() {}

  /** {@code ^}, which in Java does not hold at the end of the input. */
  static Regex lineStart(boolean unixLines) {
    return Trees.sequence(
        new Behind(Classes.lineTerminators(unixLines).complement(), true),
        unixLines ? Trees.EMPTY : OUTSIDE_CRLF,
        next(CodePointSet.ALL, false));
  }

  /** {@code $}. */
  static Regex lineEnd(boolean unixLines) {
    return Trees.sequence(
        next(Classes.lineTerminators(unixLines).complement(), true),
        unixLines ? Trees.EMPTY : OUTSIDE_CRLF);
  }

  /** {@code \Z}: nothing is left but at most one line terminator. */
  static Regex lastLineEnd(boolean unixLines) {
    Regex single = new Chars(Classes.lineTerminators(unixLines));
    Regex terminator = unixLines ? single : Trees.choice(LineBreaks.CRLF, single);
    return Trees.sequence(
        new Ahead(Trees.sequence(new Repeat(terminator, 0, 1, false), INPUT_END), false),
        unixLines ? Trees.EMPTY : OUTSIDE_CRLF);
  }

  /** {@code \b}, or {@code \B} if negated. */
  static Regex wordBoundary(CodePointSet word, boolean negated) {
    return Trees.choice(
        Trees.sequence(new Behind(word, false), next(word, !negated)),
        Trees.sequence(new Behind(word, true), next(word, negated)));
  }

  private static Regex next(CodePointSet set, boolean negated) {
    return new Ahead(new Chars(set), negated);
  }
}
