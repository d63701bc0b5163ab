package io.lexenum.processor.diagnostics;

import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.ModeSpec;
import io.lexenum.processor.spec.PatternSpec;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/** Checks that every mode has patterns and can be entered. */
public final class ModeChecker {
  /** Keeps the generated enum of modes far from the size that a class can hold. */
  private static final int MAX_MODES = 1000;

  private static final String NO_IDENTIFIER =
      " cannot name a mode, which becomes an enum constant.\nUse a Java identifier, such as \"STRING\".";

  private final TokenSet tokenSet;
  private final List<String> modes;
  private final List<Problem> problems = new ArrayList<>();

  private ModeChecker(TokenSet tokenSet) {
    this.tokenSet = tokenSet;
    modes = tokenSet.modes();
  }

  public static List<Problem> check(TokenSet tokenSet) {
    return tokenSet.usesModes() ? new ModeChecker(tokenSet).check() : List.of();
  }

  public static boolean isIdentifier(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  private List<Problem> check() {
    String enumName = tokenSet.name().enumName();
    if (modes.size() > MAX_MODES) {
      return List.of(
          new Problem(
              Problem.WHOLE_ENUM,
              Tag.TOO_LARGE,
              enumName
                  + " has more than "
                  + MAX_MODES
                  + " modes.\nThis limit is fixed. Keep such state in a Slot, or split the enum."));
    }
    Set<String> reached = reachable(tokenSet.declaredModes());
    // A mode that is cut off only by another error gets none of its own.
    Set<String> assumed = new TreeSet<>(reached);
    for (String name : reached) {
      String meant = modes.contains(name) ? null : Spelling.likelyMeant(name, modes);
      if (meant != null) {
        assumed.add(meant);
      }
    }
    Set<String> excused = reachable(assumed);
    Set<String> reported = new HashSet<>();
    Set<String> activeAtStart = tokenSet.includedIn(TokenSet.DEFAULT_MODE).keySet();
    boolean defaultHasPatterns = false;
    for (int i = 0; i < tokenSet.patterns().size(); i++) {
      PatternSpec pattern = tokenSet.patterns().get(i);
      String entered = pattern.effect().enters();
      if (!entered.isEmpty() && !modes.contains(entered)) {
        report(i, PatternNames.of(tokenSet, i) + " enters the mode " + withoutPatterns(entered));
      }
      for (String mode : pattern.modes()) {
        defaultHasPatterns |= activeAtStart.contains(mode);
        if (!isIdentifier(mode) && reported.add(mode)) {
          report(i, PatternNames.of(tokenSet, i) + ": " + JavaText.quote(mode, 60) + NO_IDENTIFIER);
        } else if (!excused.contains(mode) && reported.add(mode)) {
          report(i, PatternNames.of(tokenSet, i) + " is in the mode " + cutOff(mode, reached));
        }
      }
    }
    checkModeSpecs(excused, reported);
    for (String declared : tokenSet.declaredModes()) {
      if (!modes.contains(declared)) {
        report(Problem.WHOLE_ENUM, enumName + " declares the mode " + withoutPatterns(declared));
      }
    }
    if (!defaultHasPatterns && !tokenSet.patterns().isEmpty()) {
      report(
          Problem.WHOLE_ENUM,
          enumName
              + " starts in the mode \"DEFAULT\", which has no pattern.\nLeave modes out on the tokens that may come first, or add \"DEFAULT\" to their modes.");
    }
    return problems;
  }

  private void checkModeSpecs(Set<String> reached, Set<String> reported) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < tokenSet.modeSpecs().size(); i++) {
      ModeSpec spec = tokenSet.modeSpecs().get(i);
      String quoted = JavaText.quote(spec.name(), 60);
      String subject = "@LexerMode(name = " + quoted + ")";
      int site = Problem.atMode(i);
      if (!seen.add(spec.name())) {
        report(site, subject + " is there twice.\nPut all its options in one.");
      } else if (!modes.contains(spec.name())) {
        report(site, "@LexerMode names the mode " + withoutPatterns(spec.name()));
      } else if (!isIdentifier(spec.name()) && reported.add(spec.name())) {
        report(site, quoted + NO_IDENTIFIER);
      } else if (!reached.contains(spec.name()) && reported.add(spec.name())) {
        report(site, "@LexerMode names the mode " + cutOff(spec.name(), reached));
      } else if (spec.mustClose() && spec.name().equals(TokenSet.DEFAULT_MODE)) {
        report(
            site,
            subject
                + " has mustClose, but lexing starts in that mode and no token enters it.\nRemove mustClose. For code that nests in it, push another mode that has includes = \"DEFAULT\".");
      }
      for (String included : spec.includes()) {
        if (!modes.contains(included)) {
          report(site, subject + " includes the mode " + withoutPatterns(included));
        }
      }
    }
  }

  private String cutOff(String mode, Set<String> reached) {
    String quoted = JavaText.quote(mode, 60);
    return quoted
        + ", which nothing can enter."
        + Spelling.suggest(mode, reached.stream().filter(modes::contains).toList())
        + "\nWrite push = "
        + quoted
        + " or switchTo = "
        + quoted
        + " on a token of another mode. If code enters it, declare it with @Lexicon(modes = "
        + quoted
        + ").";
  }

  private String withoutPatterns(String mode) {
    String quoted = JavaText.quote(mode, 60);
    return quoted
        + ", which has no pattern."
        + Spelling.suggest(mode, modes)
        + "\nCorrect the name, or write modes = "
        + quoted
        + " on the tokens of that mode.";
  }

  private Set<String> reachable(Collection<String> entered) {
    Set<String> reached = new TreeSet<>(entered);
    reached.add(TokenSet.DEFAULT_MODE);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (ModeSpec spec : tokenSet.modeSpecs()) {
        grew |= reached.contains(spec.name()) && reached.addAll(spec.includes());
      }
      for (PatternSpec pattern : tokenSet.patterns()) {
        if (!pattern.effect().enters().isEmpty()
            && !Collections.disjoint(reached, pattern.modes())) {
          grew |= reached.add(pattern.effect().enters());
        }
      }
    }
    return reached;
  }

  private void report(int pattern, String text) {
    problems.add(new Problem(pattern, Tag.MODE, text));
  }
}
