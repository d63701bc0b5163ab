package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.ParsedPattern;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.regex.Suspicion;
import io.lexenum.processor.regex.TextUpTo;
import io.lexenum.processor.spec.PatternSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the patterns that compile, but almost surely do not mean what their authors meant. */
public final class Warnings {
  private Warnings() {}

  public static List<Problem> about(ValidPatterns patterns) {
    List<Problem> warnings = new ArrayList<>();
    FragmentChecker fragments = new FragmentChecker(patterns.tokenSet(), warnings);
    for (int i = 0; i < patterns.size(); i++) {
      ParsedPattern parsed = patterns.parsed(i);
      List<Suspicion> suspicions = new ArrayList<>(parsed.suspicions());
      if (parsed.lazy() && !parsed.choices().isEmpty()) {
        suspicions.addAll(
            new LostMatches(
                    patterns.spec(i), parsed, FragmentChecker.fragmentsOf(patterns.tokenSet()))
                .find());
      }
      if (parsed.lazy()) {
        suspicions.addAll(swallowing(patterns, i));
      }
      for (Suspicion it : suspicions) {
        if (it.fragment() != null) {
          fragments.add(patterns.name(i), Tag.SUSPICIOUS, it);
          continue;
        }
        String caret = Wording.caret(patterns.spec(i).source(), it.from(), it.to());
        String text = patterns.name(i) + ": " + it.problem() + ".\n" + caret + "\n" + it.mend();
        warnings.add(patterns.problem(i, Tag.SUSPICIOUS, text));
      }
    }
    return warnings;
  }

  /** A run of text up to a delimiter, beside a token that starts with that delimiter. */
  private static List<Suspicion> swallowing(ValidPatterns patterns, int pattern) {
    TextUpTo run = TextUpTo.ofLazyRun(patterns.parsed(pattern).regex());
    for (int other = 0; run != null && other < patterns.size(); other++) {
      if (isSwallowed(patterns, other, pattern, run)) {
        String problem =
            "the first character is taken before the lookahead is tried, so this also starts where "
                + patterns.name(other)
                + " does, and swallows it";
        int end = patterns.spec(pattern).source().length();
        return List.of(new Suspicion(problem, 0, end, PatternErrors.textUpToHint(run), null));
      }
    }
    return List.of();
  }

  /** Whether a pattern competes with a run of text, and starts with one of its delimiters. */
  static boolean isSwallowed(ValidPatterns patterns, int pattern, int by, TextUpTo run) {
    PatternSpec spec = patterns.spec(pattern);
    if (spec.effect().asWritten().equals(patterns.spec(by).effect().asWritten())
        || Collections.disjoint(spec.modes(), patterns.spec(by).modes())) {
      return false;
    }
    Regex regex = patterns.parsed(pattern).regex();
    for (Regex option : regex instanceof Regex.Choice choice ? choice.options() : List.of(regex)) {
      for (String delimiter : run.delimiters()) {
        if (startsWith(Syntax.beginning(option), delimiter.codePoints().toArray())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean startsWith(List<CodePointSet> beginning, int[] delimiter) {
    for (int i = 0; i < delimiter.length; i++) {
      // A wide class there is a catch-all, not a tag.
      if (i == beginning.size()
          || !beginning.get(i).contains(delimiter[i])
          || beginning.get(i).size() > 8) {
        return false;
      }
    }
    return true;
  }
}
