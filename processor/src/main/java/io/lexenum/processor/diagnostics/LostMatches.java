package io.lexenum.processor.diagnostics;

import io.lexenum.processor.automata.PatternComparison;
import io.lexenum.processor.automata.PatternComparison.LongerMatch;
import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.Fragments;
import io.lexenum.processor.regex.ParsedPattern;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.regex.Suspicion;
import io.lexenum.processor.regex.UnicodeData;
import io.lexenum.processor.regex.WrittenChoice;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.PatternSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One lazy quantifier makes a whole pattern offer its first match. This finds an alternative that
 * loses a longer match by that, with an input that shows it.
 */
final class LostMatches {
  /** Each comparison builds two DFAs. Most patterns need none. */
  private static final int MAX_COMPARISONS = 64;

  /** A longer pattern is not repeated in the advice. */
  private static final int MAX_REWRITTEN_LENGTH = 300;

  private final PatternSpec spec;
  private final ParsedPattern parsed;
  private final Fragments fragments;
  private int comparisons;

  LostMatches(PatternSpec spec, ParsedPattern parsed, Fragments fragments) {
    this.fragments = fragments;
    this.spec = spec;
    this.parsed = parsed;
  }

  /** At most one, from the outermost choice that has any. */
  List<Suspicion> find() {
    for (int i = parsed.choices().size() - 1; i >= 0; i--) {
      WrittenChoice choice = parsed.choices().get(i);
      List<List<CodePointSet>> beginnings = new ArrayList<>();
      for (int option = 0; option < choice.size() && comparisons < MAX_COMPARISONS; option++) {
        beginnings.add(Syntax.beginning(choice.regex(option)));
        try {
          Suspicion found = check(choice, option, beginnings);
          if (found != null) {
            return List.of(found);
          }
        } catch (PatternException | TooLargeException e) {
          // No input shows a loss, so there is nothing to say.
        }
      }
    }
    return List.of();
  }

  private @Nullable Suspicion check(
      WrittenChoice choice, int option, List<List<CodePointSet>> beginnings)
      throws PatternException {
    Regex regex = choice.regex(option);
    List<Regex> rivals = new ArrayList<>();
    for (int earlier = 0; earlier < option; earlier++) {
      if (mayStartAlike(beginnings.get(earlier), beginnings.get(option))) {
        rivals.add(choice.regex(earlier));
      }
    }
    // With two greedy parts, as in a?(ab)?, an alternative's own first match may be short.
    boolean mayStopEarly =
        choice.isWholePattern() && !isLazy(regex) && Syntax.openRepeats(regex).size() > 1;
    if ((rivals.isEmpty() && !mayStopEarly) || endsInLazyLoop(regex)) {
      return null;
    }
    String variant = choice.isWholePattern() ? choice.alone(option) : choice.withFirst(option);
    String fragment = choice.fragment();
    ParsedPattern freed =
        Patterns.regex(
            fragment == null ? variant : spec.source(),
            spec.ignoreCase(),
            UnicodeData.of(spec.bundledUnicode()),
            fragment == null ? fragments : fragments.with(fragment, variant));
    LongerMatch lost = compare(parsed, freed).longerInSecond();
    if (lost == null || isFallback(regex, rivals)) {
      return null;
    }
    String problem =
        "a lazy quantifier makes the whole pattern take its first match, not its longest. Of "
            + Wording.input(lost.longer())
            + " it takes only "
            + JavaText.quote(lost.shorter(), 200)
            + ", though this alternative could take it all";
    String mend = choice.isWholePattern() ? split(choice) : reorder(variant, freed);
    return new Suspicion(problem, choice.from(option), choice.to(option), mend, fragment);
  }

  /**
   * Whether the order is plainly meant: as in {@code <!--.*?-->|<!--.*}, the earlier alternatives
   * are lazy, and this one matches wherever they do.
   */
  private boolean isFallback(Regex regex, List<Regex> earlier) {
    for (Regex rival : earlier) {
      if (!isLazy(rival)
          || compare(whereMatches(rival), whereMatches(regex)).onlyInFirst() != null) {
        return false;
      }
    }
    return !earlier.isEmpty();
  }

  /** The pattern that takes one character wherever a match of another starts. */
  private static ParsedPattern whereMatches(Regex regex) {
    List<Regex> items = List.of(new Regex.Ahead(regex, false), new Regex.Chars(CodePointSet.ALL));
    return new ParsedPattern(new Regex.Sequence(items), false);
  }

  private String split(WrittenChoice choice) {
    String mend = "Write one @Token for each alternative, on the same constant";
    if (spec.source().length() > MAX_REWRITTEN_LENGTH) {
      return mend + ".";
    }
    StringBuilder annotations = new StringBuilder();
    for (int option = 0; option < choice.size(); option++) {
      annotations.append(" @Token(").append(JavaText.quote(choice.alone(option))).append(')');
    }
    return mend + " and with the same attributes:" + annotations;
  }

  private String reorder(String variant, ParsedPattern reordered) {
    if (compare(reordered, parsed).longerInSecond() != null) {
      return "Either order loses some matches. Write one @Token for each alternative, on the same constant, or do without the lazy quantifier.";
    }
    return variant.length() > MAX_REWRITTEN_LENGTH
        ? "Put this alternative first."
        : "Put this alternative first: write " + JavaText.quote(variant) + ".";
  }

  private PatternComparison compare(ParsedPattern first, ParsedPattern second) {
    comparisons++;
    return new PatternComparison(first, second);
  }

  private static boolean mayStartAlike(List<CodePointSet> first, List<CodePointSet> second) {
    for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
      if (first.get(i).intersect(second.get(i)).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** As in {@code (?:a|ab.*?)c}: it takes as little as what follows allows, so short is meant. */
  private static boolean endsInLazyLoop(Regex regex) {
    List<Regex> items = regex instanceof Regex.Sequence row ? row.items() : List.of(regex);
    return !items.isEmpty()
        && items.get(items.size() - 1) instanceof Regex.Repeat last
        && last.lazy();
  }

  private static boolean isLazy(Regex regex) {
    for (Regex.Repeat repeat : Syntax.openRepeats(regex)) {
      if (repeat.lazy()) {
        return true;
      }
    }
    return false;
  }
}
