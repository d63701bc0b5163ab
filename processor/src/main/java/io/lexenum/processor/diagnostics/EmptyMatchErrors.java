package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.PatternComparison;
import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.automata.Witness;
import io.lexenum.processor.regex.Fragments;
import io.lexenum.processor.regex.ParsedPattern;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.regex.TextUpTo;
import io.lexenum.processor.regex.UnicodeData;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words the error of a pattern that can match nothing, and looks for the edit that mends it. */
final class EmptyMatchErrors {
  /** A longer pattern is not repeated in the advice. */
  private static final int MAX_EDITED_LENGTH = 300;

  private static final int TRIES_FOR_EACH_EDIT = 8;

  private EmptyMatchErrors() {}

  static Problem of(TokenSet tokenSet, int index, ParsedPattern parsed) {
    PatternSpec spec = tokenSet.patterns().get(index);
    String text =
        spec.source().isEmpty()
            ? " has an empty pattern.\nWrite the text that it matches. For the end of the input, use @EndOfInput instead."
            : ": "
                + spec.written()
                + " can match the empty string, so the lexer would never move on.\n"
                + mend(spec, parsed, FragmentChecker.fragmentsOf(tokenSet));
    String allow =
        spec.effect().changesMode()
            ? " If the match is only meant to change the mode, add allowEmpty = true."
            : "";
    return new Problem(index, Tag.EMPTY_MATCH, PatternNames.of(tokenSet, index) + text + allow);
  }

  private static String mend(PatternSpec spec, ParsedPattern parsed, Fragments fragments) {
    String source = spec.source();
    if (source.equals("\\z") || source.equals("\\Z")) {
      return "For the end of the input, use @EndOfInput instead.";
    }
    if (PatternErrors.looksVerbatim(source) && !source.startsWith(".") && !source.matches(".\\*")) {
      return PatternErrors.literalHint(source);
    }
    TextUpTo run = TextUpTo.ofLazyRun(parsed.regex());
    if (run != null) {
      return PatternErrors.textUpToHint(run);
    }
    String edit = source.length() > MAX_EDITED_LENGTH ? null : stricter(spec, parsed, fragments);
    if (edit != null) {
      return "Make it take at least one character, as in " + edit;
    }
    return parsed.regex() instanceof Regex.Choice
        ? "Every alternative must take at least one character. Look for a stray |, and write + for *."
        : "Make it take at least one character: write + for *, or make one optional part required. A lookahead or an anchor takes none.";
  }

  /** An edit that loses only the empty match, or else one that loses more, with an example. */
  private static @Nullable String stricter(
      PatternSpec spec, ParsedPattern parsed, Fragments fragments) {
    String lossy = null;
    for (String edited : edits(spec.source())) {
      try {
        ParsedPattern mended =
            Patterns.regex(
                edited, spec.ignoreCase(), UnicodeData.of(spec.bundledUnicode()), fragments);
        if (!Syntax.canBeEmpty(mended.regex())) {
          Witness lost = new PatternComparison(parsed, mended).onlyInFirst();
          if (lost == null) {
            return JavaText.quote(edited) + ".";
          } else if (lossy == null) {
            lossy =
                JavaText.quote(edited)
                    + ". That no longer matches "
                    + Wording.input(lost)
                    + ": add an alternative if it should.";
          }
        }
      } catch (PatternException | TooLargeException e) {
        // Such an edit is no advice.
      }
    }
    return lossy;
  }

  /** The pattern with one quantifier made stricter, the last first, or one stray bar dropped. */
  private static List<String> edits(String source) {
    List<String> edits = new ArrayList<>();
    for (List<String> edit : List.of(List.of("*", "+"), List.of("{0,", "{1,"), List.of("?", ""))) {
      int at = source.lastIndexOf(edit.get(0));
      for (int tries = 0; at > 0 && tries < TRIES_FOR_EACH_EDIT; tries++) {
        if (source.charAt(at - 1) != '(') {
          edits.add(
              source.substring(0, at) + edit.get(1) + source.substring(at + edit.get(0).length()));
        }
        at = source.lastIndexOf(edit.get(0), at - 1);
      }
    }
    edits.add(source.replaceFirst("^\\||(?<!\\\\)\\|(?=[|)]|$)|(?<=[(:])\\|", ""));
    return edits;
  }
}
