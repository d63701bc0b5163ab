package io.lexenum.processor.regex;

import io.lexenum.processor.regex.PatternException.Kind;

/** Parses a character class. Case rules apply to each member, so before any negation. */
final class ClassParser {
  private static final int VERTICAL_TAB = 0x0b;

  private final PatternReader in;
  private final Escapes escapes;

  ClassParser(PatternReader in, Escapes escapes) {
    this.in = in;
    this.escapes = escapes;
  }

  /** Reads from the opening bracket to the closing one. */
  CodePointSet parse() throws PatternException {
    int open = in.position();
    in.enter(open);
    boolean negated = in.at(open + 1) == '^';
    in.moveTo(open + (negated ? 2 : 1));
    SetOperators operators = new SetOperators(in);
    CodePointSet members = operand(open, true, operators);
    while (!in.accept(']')) {
      int start = in.position();
      in.take();
      in.take();
      operators.intersection(start);
      members = members.intersect(operand(open, false, operators));
    }
    operators.finish(open, negated);
    in.leave();
    return negated ? members.complement() : members;
  }

  /** The members up to the next {@code &&} or the closing bracket. */
  private CodePointSet operand(int open, boolean leftmost, SetOperators operators)
      throws PatternException {
    CodePointSet.Builder members = new CodePointSet.Builder();
    boolean bracketFirst = leftmost && in.peek() == ']';
    boolean classFirst = in.peek() == '[';
    boolean empty = true;
    boolean onlyClasses = true;
    boolean afterSet = false;
    for (; ; empty = false) {
      int c = in.peek();
      int start = in.position();
      if (c == PatternReader.END) {
        throw unclosed(open, bracketFirst);
      }
      if (c == ']' && !(leftmost && empty)) {
        if (empty) {
          throw oneSided(start - 2, Kind.UNSUPPORTED);
        }
        return members.build();
      }
      if (c == '&' && atIntersection()) {
        if (empty) {
          boolean alone = leftmost && (in.at(start + 2) == ']' || in.at(start + 2) == '&');
          throw oneSided(start, alone ? Kind.SYNTAX : Kind.UNSUPPORTED);
        }
        if (!leftmost && classFirst && !onlyClasses) {
          throw in.error(
              Kind.UNSUPPORTED,
              start,
              start + 2,
              "Java applies this && to only a part of what stands before it",
              "Put each side of && in brackets of its own, as in \"[[a-z]&&[b-y_]&&[^m]]\".");
        }
        return members.build();
      }
      if (c == '&' && ((!leftmost && onlyClasses) || isIgnored(start + 1))) {
        throw in.error(
            Kind.UNSUPPORTED,
            start,
            start + 1,
            "Java does not read a single & reliably in this place",
            Hints.verbatim('&'));
      }
      onlyClasses &= c == '[';
      References.checkInClass(in);
      if (c == ':') {
        BracketNames.checkName(in, open);
      } else if (c == '[') {
        BracketNames.checkCollation(in);
      } else if (!empty) {
        operators.checkMember(afterSet);
      }
      CodePointSet member = c == '[' ? parse() : member();
      if (c == '[' && !empty) {
        operators.checkNested(start, member, members);
      }
      members.add(member);
      // One character may have several cases, so the length of its text counts too.
      afterSet = c == '[' || (member.size() > 1 && in.position() > start + 1);
    }
  }

  /** The mend of a bad range, which may be an attempt to subtract. */
  private String rangeMend(int start, String mend) {
    return in.since(start).contains("--")
        ? SetOperators.SUBTRACTION_HINT + " " + Hints.verbatim('-')
        : mend;
  }

  private boolean atIntersection() {
    int start = in.position();
    in.takeRaw();
    boolean found = in.peek() == '&';
    in.moveTo(start);
    return found;
  }

  private boolean isIgnored(int position) {
    int saved = in.position();
    in.moveTo(position);
    in.peek();
    boolean ignored = in.position() > position;
    in.moveTo(saved);
    return ignored;
  }

  private PatternException oneSided(int start, Kind kind) {
    return in.error(
        kind,
        start,
        start + 2,
        "&& needs characters on both sides",
        "In a class, && keeps what both sides have, as in \"[a-z&&[^x]]\". " + Hints.verbatim('&'));
  }

  private PatternException unclosed(int open, boolean bracketFirst) {
    String mend;
    if (bracketFirst) {
      mend =
          "A ] straight after [ or [^ is a member of the class and does not close it. To match the"
              + " two brackets themselves, write \"\\\\[\\\\]\".";
    } else if (in.has(Flags.COMMENTS) && in.since(open).indexOf('#') >= 0) {
      mend = "Under (?x), # starts a comment even in a class. " + Hints.verbatim('#');
    } else if (in.since(open).contains("\\]")) {
      mend =
          "Add a ]. A backslash in front of a ] keeps it from closing the class. "
              + Hints.verbatim('\\');
    } else {
      mend = "Add a ]. " + Hints.verbatim('[') + " That holds inside a class too.";
    }
    return in.error(Kind.SYNTAX, open, open + 1, "this [ is never closed", mend);
  }

  /** A character, a range or a predefined class. */
  private CodePointSet member() throws PatternException {
    int start = in.position();
    boolean verticalTab = atVerticalTab() && in.at(start + 2) == '-';
    if (in.at(start) == '\\' && !verticalTab) {
      CodePointSet set = escapes.set();
      if (set != null) {
        return set;
      }
    }
    int first = character();
    int afterDash = in.peek() == '-' ? in.at(in.position() + 1) : PatternReader.END;
    if (afterDash == PatternReader.END || afterDash == '[' || afterDash == ']') {
      if (verticalTab) {
        in.refuse(
            start,
            "in front of a -, Java reads \\v as U+000B alone",
            "Write the - as \"\\\\-\", or write \"\\\\x0b\" for the vertical tab.");
      }
      return in.caseRule().single(first, in.unicode());
    }
    in.takeRaw();
    if (in.peek() == '\\' && !atVerticalTab() && escapes.set() != null) {
      throw in.malformed(
          start, "a range must end in a single character", rangeMend(start, Hints.verbatim('-')));
    }
    if (in.peek() == PatternReader.END) {
      return CodePointSet.EMPTY; // The caller finds the class unclosed.
    }
    int last = character();
    if (last < first) {
      throw in.malformed(
          start,
          "the range " + Hints.shown(in.since(start)) + " runs backwards",
          rangeMend(start, "Put the lower character first. " + Hints.verbatim('-')));
    }
    return in.caseRule().range(first, last, in.unicode());
  }

  /** At either end of a range, {@code \v} is the one character and not the class. */
  private boolean atVerticalTab() {
    return in.at(in.position()) == '\\' && in.at(in.position() + 1) == 'v';
  }

  private int character() throws PatternException {
    if (atVerticalTab()) {
      in.moveTo(in.position() + 2);
      return VERTICAL_TAB;
    }
    return in.at(in.position()) == '\\' ? escapes.codePoint() : in.takeRaw();
  }
}
