package io.lexenum.processor.regex;

import java.util.LinkedHashSet;
import java.util.Set;

/** Parses what starts a group: its kind, its name and its flags. */
final class GroupOpeners {
  /** A group without a name captures nothing, so it is plain. */
  enum Group {
    PLAIN,
    NAMED,
    AHEAD,
    NOT_AHEAD,
    BEHIND,
    NOT_BEHIND
  }

  private final PatternReader in;
  private final Set<String> groupNames = new LinkedHashSet<>();
  private String lastName = "";

  GroupOpeners(PatternReader in) {
    this.in = in;
  }

  /** The name of the named group that opened last. */
  String lastName() {
    return lastName;
  }

  /** Takes in the groups of the fragment whose reference was just read. */
  void include(GroupOpeners fragment, int open) throws PatternException {
    for (String name : fragment.groupNames) {
      if (!groupNames.add(name)) {
        throw in.malformed(
            open,
            "this fragment brings a second group with the name " + name,
            "A pattern can have each name once. Take the name out of the fragment, and put a named"
                + " group around each use.");
      }
    }
  }

  /** Reads a whole {@code (?flags)}, which holds to the end of the group around it, or nothing. */
  boolean acceptInlineFlags() {
    int start = in.position();
    int outer = in.flags();
    if (in.accept('(') && in.accept('?')) {
      flags();
      if (in.accept(')')) {
        return true;
      }
    }
    in.moveTo(start);
    in.setFlags(outer);
    return false;
  }

  /** Each letter takes effect at once, so {@code (?x i)} is well formed. */
  private void flags() {
    boolean on = true;
    for (int c = in.peek(); Flags.of(c) != 0 || (on && c == '-'); c = in.peek()) {
      int start = in.position();
      in.takeRaw();
      on &= c != '-';
      int flags = c == 'i' ? in.flags() & ~Flags.FOLD : in.flags();
      in.setFlags(on ? flags | Flags.of(c) : flags & ~Flags.of(c));
      if (on && c == 'c') {
        in.refuse(
            start,
            "the flag c, canonical equivalence, is not supported",
            "Remove it, and pass the input through java.text.Normalizer first.");
      }
    }
  }

  /** Reads from the opening parenthesis up to the body, and sets the body's flags. */
  Group read() throws PatternException {
    int open = in.position();
    in.takeRaw();
    return in.accept('?') ? afterQuestionMark(open) : Group.PLAIN;
  }

  /** Reads the {@code <name>} of a backreference, and tells whether there is such a group. */
  boolean acceptKnownName(int start) throws PatternException {
    return in.accept('<') && groupNames.contains(groupName(start));
  }

  private Group afterQuestionMark(int open) throws PatternException {
    int start = in.position();
    int c = in.takeRaw();
    if (c == '=' || c == '!') {
      return c == '=' ? Group.AHEAD : Group.NOT_AHEAD;
    } else if (c == '>') {
      in.refuse(
          open,
          "atomic groups are not supported",
          "Write \"(?:\" instead: a lexer never backtracks, so an atomic group saves no time. "
              + Hints.GIVES_BACK);
    } else if (c == '\'' || (c == 'P' && in.accept('<'))) {
      throw in.malformed(open, "this is another dialect's named group", inJavasSpelling());
    } else if (c == 'P' && (in.accept('=') || in.accept('>'))) {
      throw in.malformed(
          open,
          "this is another dialect's reference to a group, and a lexer has no such references",
          "Repeat the group's pattern. To demand the same text again, use a callback.");
    } else if (c != '<') {
      in.moveTo(start);
      flags();
      if (in.take() != ':') {
        throw in.malformed(
            open,
            "this is neither a flag nor a kind of group",
            "After (? come the flags i, u, s, x, d, m and U, as in \"(?i)\" or \"(?i:abc)\", or one"
                + " of : = ! <= <! <name>. "
                + Hints.verbatim('('));
      }
    } else if (in.accept('=')) {
      return Group.BEHIND;
    } else if (in.accept('!')) {
      return Group.NOT_BEHIND;
    } else {
      lastName = groupName(open);
      if (!groupNames.add(lastName)) {
        throw in.malformed(
            open,
            "another group already has this name",
            "Write a plain ( instead, or another name. Two @Token annotations on one constant may use the same names.");
      }
      return Group.NAMED;
    }
    return Group.PLAIN;
  }

  /** Reads the name, and leaves out of it what Java does not allow, such as an underscore. */
  private String inJavasSpelling() {
    StringBuilder name = new StringBuilder();
    for (int c = in.peek(); PatternReader.isLetter(c) || PatternReader.isDigit(c) || c == '_'; ) {
      if (PatternReader.isLetter(c) || (c != '_' && name.length() > 0)) {
        name.append((char) c);
      }
      in.take();
      c = in.peek();
    }
    return "Java writes it as "
        + Hints.quoted("(?<" + (name.length() == 0 ? "name" : name) + ">...)")
        + ".";
  }

  private String groupName(int start) throws PatternException {
    StringBuilder name = new StringBuilder();
    int c = in.take();
    for (;
        PatternReader.isLetter(c) || (PatternReader.isDigit(c) && name.length() > 0);
        c = in.take()) {
      name.append((char) c);
    }
    if (c != '>' || name.length() == 0) {
      throw in.malformed(
          start,
          "the name of the group is malformed",
          "Write an ASCII letter, then letters and digits, then >, as in \"(?<part1>abc)\".");
    }
    return name.toString();
  }
}
