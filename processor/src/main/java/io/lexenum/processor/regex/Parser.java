package io.lexenum.processor.regex;

import static java.util.Objects.requireNonNull;

import io.lexenum.processor.regex.GroupOpeners.Group;
import io.lexenum.processor.regex.PatternException.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A recursive-descent parser for the structure of a pattern: choices, sequences and groups. */
final class Parser {
  private final PatternReader in;
  private final Escapes escapes;
  private final GroupOpeners openers;
  private final References references;
  private final Expansion expansion;
  private final List<Expansion.Wanted> wanted = new ArrayList<>();
  private final List<WrittenChoice> choices = new ArrayList<>();
  private final LineAnchors lineAnchors = new LineAnchors();
  private final boolean marksGroups;
  private int lookbehindDepth;
  private boolean lazy;
  private boolean hasLineBreak;
  private boolean hasAssertion;

  /** The first loop that may match nothing in a round, which matters only if order does. */
  private @Nullable PatternException emptyLoop;

  private Term whole = Term.EMPTY;

  /** Whether the text has alternatives outside any group. */
  private boolean isChoice;

  Parser(PatternReader in, Expansion expansion, boolean marksGroups) {
    this.in = in;
    this.expansion = expansion;
    this.marksGroups = marksGroups;
    this.escapes = new Escapes(in);
    this.openers = new GroupOpeners(in);
    this.references = new References(in);
  }

  /** Reads the whole text. The result counts only if no fragment is {@link #wanted}. */
  void read() throws PatternException {
    whole = choice();
    int stop = in.position();
    if (in.accept(')')) {
      throw in.malformed(
          stop, "this ) has no ( before it", "Remove it or add the (. " + Hints.verbatim(')'));
    }
  }

  /** The fragments that were met before they were parsed. */
  List<Expansion.Wanted> wanted() {
    return wanted;
  }

  /** Checks what does not depend on the text around a use. */
  void finishFragment() throws PatternException {
    if (!marksGroups) {
      in.throwIfRefused();
    }
    if (!lineAnchors.isEmpty()) {
      simplified(); // For its warnings. An anchor that fails only beside some use gets none.
    }
  }

  ParsedPattern pattern() throws PatternException {
    if (lazy && emptyLoop != null) {
      in.refuse(emptyLoop);
    }
    in.throwIfRefused();
    Regex regex = hasLineBreak || hasAssertion ? simplified() : whole.regex();
    List<WrittenChoice> allChoices = new ArrayList<>();
    List<Suspicion> suspicions = new ArrayList<>(in.suspicions());
    Set<String> names = new HashSet<>();
    for (Parser fragment : expansion.parsers()) {
      allChoices.addAll(fragment.choices);
      suspicions.addAll(fragment.in.suspicions());
      names.add(requireNonNull(fragment.in.fragment()));
    }
    allChoices.addAll(choices);
    return new ParsedPattern(regex, lazy, allChoices, suspicions, names);
  }

  private Regex simplified() {
    Simplifier simplifier = new Simplifier();
    Regex regex = simplifier.simplify(whole.regex());
    lineAnchors.suspectAmong(simplifier.impossibleTests(), in);
    return regex;
  }

  /** For a text that {@link #pattern} accepts, and that was read with marks. */
  GroupedPattern withGroups() {
    return new GroupedPattern(whole.regex(), expansion.groupNames());
  }

  private Term choice() throws PatternException {
    List<Term> options = new ArrayList<>();
    List<WrittenChoice.Option> written = new ArrayList<>();
    do {
      int from = in.indexBefore(in.position());
      int flags = in.flags();
      Term option = sequence();
      options.add(option);
      written.add(new WrittenChoice.Option(option.regex(), from, in.indexAt(in.position()), flags));
    } while (in.accept('|'));
    isChoice = written.size() > 1; // The outermost choice ends last.
    if (isChoice) {
      choices.add(new WrittenChoice(in.pattern(), in.fragment(), written, in.flags()));
    }
    return Term.choice(options);
  }

  private Term sequence() throws PatternException {
    List<Term> parts = new ArrayList<>();
    // The previous character, if it stood for itself and had no quantifier.
    int plain = PatternReader.END;
    for (int c = in.peek(); c != PatternReader.END && c != '|' && c != ')'; c = in.peek()) {
      int start = in.position();
      int previous = plain;
      plain = PatternReader.END;
      if (c == '(' && openers.acceptInlineFlags()) {
        continue;
      }
      Term atom = construct(c);
      if (atom == null) {
        int codePoint = c == '\\' ? escapes.codePoint() : in.takeRaw();
        CaseRule rule = in.caseRule();
        plain = Quantifier.startsWith(in.peek()) ? PatternReader.END : codePoint;
        boolean run = rule == CaseRule.JAVA_UNICODE && previous >= 0 && plain >= 0;
        if (run) {
          parts.set(parts.size() - 1, Term.of(rule.inRun(previous, in.unicode())));
        }
        atom =
            Term.of(
                run ? rule.inRun(codePoint, in.unicode()) : rule.single(codePoint, in.unicode()));
      }
      parts.add(Quantifier.startsWith(in.peek()) ? quantified(atom, start) : atom);
    }
    return Term.sequence(parts);
  }

  /** Reads anything but a character that stands for itself, at which it stays and gives null. */
  private @Nullable Term construct(int c) throws PatternException {
    int start = in.position();
    boolean unixLines = in.has(Flags.UNIX_LINES);
    boolean multiline = in.has(Flags.MULTILINE);
    return switch (c) {
      case '(' -> group();
      case '[' -> Term.of(new ClassParser(in, escapes).parse());
      case '\\' -> escape();
      case '^' -> anchor(1, multiline ? lineAnchors.start(start, unixLines) : Anchors.INPUT_START);
      case '$' ->
          anchor(1, multiline ? lineAnchors.end(start, unixLines) : Anchors.lastLineEnd(unixLines));
      case '.' -> {
        in.takeRaw();
        yield Term.of(
            in.has(Flags.DOT_ALL)
                ? CodePointSet.ALL
                : Classes.lineTerminators(unixLines).complement());
      }
      case '*', '+', '?' -> {
        in.takeRaw();
        throw in.malformed(
            start,
            "this " + (char) c + " has nothing to repeat",
            "Put it after a character, a class or a group. " + Hints.verbatim(c));
      }
      case '{' -> {
        Quantifier.read(in);
        in.refuse(
            start,
            "this count has nothing to repeat, and Java would ignore it",
            "To repeat a repetition, put it in a group, as in \"(a{2}){3}\". "
                + Hints.verbatim('{'));
        in.moveTo(start);
        yield Term.EMPTY;
      }
      default -> null;
    };
  }

  private Term quantified(Term atom, int start) throws PatternException {
    Quantifier quantifier = Quantifier.read(in);
    lazy |= quantifier.lazy();
    if (emptyLoop == null && quantifier.loops() && atom.nullable() && atom.consumes()) {
      emptyLoop =
          in.error(
              Kind.UNSUPPORTED,
              start,
              in.position(),
              "in a pattern with a lazy quantifier, a repeated part must not match the empty string",
              "Make each round match at least one character: write \"(a|b)*\" for \"(a*|b)*\", and"
                  + " \".*?\" for \"(.*?)*\".");
    }
    if (quantifier.min() > 1 && atom.consumes() && atom.nullable() && !atom.skippable()) {
      in.refuse(
          start,
          "Java ends this repetition at a round that matches only an assertion, even below its count",
          "Write the rounds out, as in \"(?:a|^)(?:a|^)\" for \"(?:a|^){2}\", or make each round"
              + " match at least one character.");
    }
    // Java matches each round of a rigid body by itself, but an optional group is a plain choice.
    boolean optionalGroup = in.at(start) == '(' && quantifier.min() == 0 && quantifier.max() == 1;
    Regex round = atom.regex();
    if (hasLineBreak && atom.rigid() && !optionalGroup) {
      round = LineBreaks.firstMatchOnly(round, !marksGroups);
    }
    if (round == null) {
      in.refuse(
          start,
          "Java's rule for \\R in a repeated group is not supported for a group as complex as this",
          "Write the line break as \"(?:\\\\r\\\\n|\\\\v)\", which may also take CR and LF as two breaks.");
      return atom;
    }
    if (marksGroups && !atom.consumes() && quantifier.min() == 0 && quantifier.max() != 0) {
      // It changes no match, but a group in it is set if it is taken.
      return Term.optionalEmpty(atom, quantifier);
    }
    return atom.repeated(round, quantifier);
  }

  private Term anchor(int length, Regex meaning) {
    in.moveTo(in.position() + length);
    return assertion(meaning);
  }

  private Term assertion(Regex meaning) {
    hasAssertion = true;
    return Term.assertion(meaning);
  }

  private @Nullable Term escape() throws PatternException {
    int start = in.position();
    int letter = in.at(start + 1);
    return switch (letter) {
      case 'A' -> anchor(2, Anchors.INPUT_START);
      case 'z' -> anchor(2, Anchors.INPUT_END);
      case 'Z' -> anchor(2, Anchors.lastLineEnd(in.has(Flags.UNIX_LINES)));
      case 'b', 'B' -> wordBoundary(letter == 'B');
      case 'R' -> {
        in.moveTo(start + 2);
        hasLineBreak = true;
        yield Term.LINE_BREAK;
      }
      case 'G', 'X', 'k', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
        in.moveTo(start + 2);
        refuseEscape(start, letter);
        yield Term.EMPTY;
      }
      default -> predefinedClass();
    };
  }

  private @Nullable Term predefinedClass() throws PatternException {
    CodePointSet set = escapes.set();
    return set == null ? null : Term.of(set);
  }

  private Term wordBoundary(boolean negated) throws PatternException {
    int start = in.position();
    CodePointSet word = Classes.word(in);
    Term boundary = anchor(2, Anchors.wordBoundary(word, negated));
    if (!negated && in.peek() == '{' && in.at(in.position() + 1) == 'g') {
      in.moveTo(in.position() + 2);
      String mend = "To rule out a combining mark after a token, end it with \"(?!\\\\p{M})\".";
      if (!in.accept('}')) {
        throw in.malformed(start, "\\b{g has no closing }", mend);
      }
      in.refuse(start, "grapheme boundaries are not supported", mend);
    }
    return boundary;
  }

  private void refuseEscape(int start, int letter) throws PatternException {
    if (letter == 'G') {
      in.refuse(
          start, "\\G is not supported", "Remove it: each token starts where the last one ended.");
    } else if (letter == 'X') {
      in.refuse(
          start,
          "grapheme clusters are not supported",
          "For a character with its combining marks, write \"\\\\P{M}\\\\p{M}*\". Unlike \\X, that splits CRLF, emoji sequences and Hangul jamo.");
    } else {
      String mend =
          "Spell out each case, as in \"'[^']*'|`[^`]*`\". If there are too many, match the opening"
              + " and let a callback read the rest.";
      if (letter == 'k' && !openers.acceptKnownName(start)) {
        throw in.malformed(
            start,
            "\\k is not followed by the <name> of an earlier group",
            "Backreferences are not supported in any case. " + mend);
      }
      in.refuse(start, "backreferences are not supported", mend);
    }
  }

  private Term fragment(String name, int open) throws PatternException {
    Expansion.Use use = new Expansion.Use(name, in.flags(), marksGroups && lookbehindDepth == 0);
    Parser used = expansion.parserOf(use);
    if (used == null) {
      wanted.add(new Expansion.Wanted(use, in, open, in.position()));
      return Term.EMPTY;
    }
    references.count(open, expansion.size(used.whole.regex()));
    openers.include(used.openers, open);
    // Any other use joins the sequence around it, and so makes the tree no deeper.
    boolean needsGroup = used.isChoice || Quantifier.startsWith(in.peek());
    in.reach(open, used.in.deepest() + (needsGroup ? 1 : 0));
    lazy |= used.lazy;
    hasLineBreak |= used.hasLineBreak;
    hasAssertion |= used.hasAssertion;
    emptyLoop = emptyLoop == null ? used.emptyLoop : emptyLoop;
    return used.whole;
  }

  private Term group() throws PatternException {
    int open = in.position();
    String name = references.accept();
    if (name != null) {
      return fragment(name, open);
    }
    int outer = in.flags();
    in.enter(open);
    Group kind = openers.read();
    PatternException earlierLoop = emptyLoop;
    int earlierChoices = choices.size();
    int slot = kind == Group.NAMED ? 2 * expansion.groupNumber(openers.lastName()) : -1;
    int behind = kind == Group.BEHIND || kind == Group.NOT_BEHIND ? 1 : 0;
    lookbehindDepth += behind;
    Term body = choice();
    lookbehindDepth -= behind;
    if (!in.accept(')')) {
      throw in.error(
          Kind.SYNTAX, open, open + 1, "this ( is never closed", "Add a ). " + Hints.verbatim('('));
    }
    in.setFlags(outer);
    in.leave();
    if (kind == Group.NAMED && marksGroups && lookbehindDepth == 0) {
      return Term.sequence(List.of(Term.mark(slot), body, Term.mark(slot + 1)));
    }
    if (kind == Group.PLAIN || kind == Group.NAMED) {
      return body;
    }
    emptyLoop = earlierLoop; // Lookaround asks only whether there is a match, not for the first.
    choices.subList(earlierChoices, choices.size()).clear();
    return kind == Group.AHEAD || kind == Group.NOT_AHEAD
        ? assertion(new Regex.Ahead(body.regex(), kind == Group.NOT_AHEAD))
        : lookbehind(open, body, kind == Group.NOT_BEHIND);
  }

  private Term lookbehind(int open, Term body, boolean negated) {
    CodePointSet set = body.single();
    if (set == null) {
      in.refuse(
          open,
          "a lookbehind must be exactly one character",
          "Use one character or class, as in \"(?<![a-z])\". For the start of a line write ^. To"
              + " depend on more of what came before, let the earlier token enter a mode.");
      return Term.EMPTY;
    }
    return assertion(new Regex.Behind(set, negated));
  }
}
