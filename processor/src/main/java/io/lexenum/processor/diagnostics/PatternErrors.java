package io.lexenum.processor.diagnostics;

import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.TextUpTo;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;

/** Words the errors of patterns that the parser refuses. */
final class PatternErrors {
  private PatternErrors() {}

  static Problem refused(TokenSet tokenSet, int index, PatternException e) {
    PatternSpec spec = tokenSet.patterns().get(index);
    String caret = Wording.caret(spec.source(), e.from(), e.to());
    return new Problem(
        index,
        tagOf(e),
        PatternNames.of(tokenSet, index)
            + ": "
            + e.problem()
            + ".\n"
            + caret
            + "\n"
            + mend(tokenSet, spec, e));
  }

  static Tag tagOf(PatternException e) {
    return switch (e.kind()) {
      case SYNTAX -> Tag.SYNTAX;
      case UNSUPPORTED -> Tag.UNSUPPORTED;
      case TOO_LARGE -> Tag.TOO_LARGE;
    };
  }

  /** The parser knows the construct at fault. Some patterns as a whole show what was wanted. */
  private static String mend(TokenSet tokenSet, PatternSpec spec, PatternException e) {
    return looksVerbatim(spec.source())
        ? literalHint(spec.source())
        : FragmentChecker.mend(tokenSet, e);
  }

  /** Whether it is an operator such as {@code ++} or {@code (*}, and hardly a regex. */
  static boolean looksVerbatim(String source) {
    return source.matches("[\\p{Punct}&&[^\\\\]]{1,3}|\\\\|[A-Za-z]{2,}\\(");
  }

  static String literalHint(String source) {
    return "To match exactly this text, write @Literal(" + JavaText.quote(source) + ").";
  }

  static String textUpToHint(TextUpTo run) {
    return "For text that stops before the delimiter, write " + JavaText.quote(run.pattern()) + ".";
  }
}
