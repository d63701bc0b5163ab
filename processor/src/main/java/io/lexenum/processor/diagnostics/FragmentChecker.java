package io.lexenum.processor.diagnostics;

import static java.util.Objects.requireNonNull;

import io.lexenum.processor.regex.Fragments;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Suspicion;
import io.lexenum.processor.regex.UnicodeData;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.processor.spec.TokenSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Words what is wrong in fragments: once, however many patterns use them. */
public final class FragmentChecker {
  private record Fault(String fragment, int from, String problem) {}

  private final TokenSet tokenSet;
  private final List<String> names;
  private final List<Problem> problems;
  private final Set<Fault> reported = new HashSet<>();

  FragmentChecker(TokenSet tokenSet, List<Problem> problems) {
    this.tokenSet = tokenSet;
    this.problems = problems;
    names = List.copyOf(tokenSet.fragments().keySet());
  }

  static Fragments fragmentsOf(TokenSet tokenSet) {
    return new Fragments(tokenSet.fragments(), tokenSet.maxStates());
  }

  public static String malformedName(String name) {
    return "A fragment cannot have the name "
        + JavaText.quote(name, 60)
        + ".\nUse ASCII letters, digits and underscores.";
  }

  public static String nameTaken(String name) {
    return "Two fragments have the name " + name + ".\nRename one, or join their patterns with |.";
  }

  /** The error's own mend, after the name that was probably meant. */
  static String mend(TokenSet tokenSet, PatternException e) {
    String unknown = e.unknownName();
    Set<String> known = new LinkedHashSet<>(tokenSet.fragments().keySet());
    known.remove(e.fragment());
    String guess = unknown == null ? "" : Spelling.suggest(unknown, known);
    return guess.isEmpty() ? e.mend() : guess.strip() + "\n" + e.mend();
  }

  /** An error in a fragment, which may come of the flags or the laziness of the user. */
  void refused(String user, PatternException e) {
    Suspicion it = new Suspicion(e.problem(), e.from(), e.to(), mend(tokenSet, e), e.fragment());
    add(user, PatternErrors.tagOf(e), it);
  }

  /** The user is the name of a pattern, or empty if there is none. */
  void add(String user, Tag tag, Suspicion it) {
    String name = requireNonNull(it.fragment());
    if (reported.add(new Fault(name, it.from(), it.problem()))) {
      String caret =
          Wording.caret(requireNonNull(tokenSet.fragments().get(name)), it.from(), it.to());
      String use = user.isEmpty() ? "" : ", as " + user + " uses it";
      add(name, tag, use + ": " + it.problem() + ".\n" + caret + "\n" + it.mend());
    }
  }

  private void add(String name, Tag tag, String rest) {
    problems.add(
        new Problem(Problem.atFragment(names.indexOf(name)), tag, "The fragment " + name + rest));
  }

  void checkLengths() {
    tokenSet
        .fragments()
        .forEach(
            (name, pattern) -> {
              if (!SizeErrors.fitsClassFile(pattern)) {
                add(
                    name,
                    Tag.TOO_LARGE,
                    " takes more than the 65,535 bytes that a class file holds in one string.\nSplit it into several fragments. This limit cannot be raised.");
              }
            });
  }

  /** Warns of the fragments that no pattern uses, and finds their errors. */
  void checkUnused(ValidPatterns patterns) {
    // What a pattern with an error uses is not known.
    if (names.isEmpty() || patterns.size() == 0 || patterns.size() < tokenSet.patterns().size()) {
      return;
    }
    Set<String> used = new HashSet<>();
    patterns.all().forEach(pattern -> used.addAll(pattern.parsed().fragments()));
    List<String> unused = new ArrayList<>(names);
    unused.removeIf(used::contains);
    for (String name : unused) {
      add(
          name,
          Tag.SUSPICIOUS,
          " is used by no token.\nWrite \"(?&" + name + ")\" in a @Token, or remove it.");
    }
    UnicodeData unicode = UnicodeData.of(patterns.spec(0).bundledUnicode());
    Patterns.errorsIn(unused, unicode, fragmentsOf(tokenSet)).forEach(e -> refused("", e));
  }
}
