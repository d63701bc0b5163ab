package io.lexenum.processor.regex;

import io.lexenum.processor.regex.PatternException.Kind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads {@code (?&name)}, and keeps what one text expands to within the limit. */
final class References {
  private final PatternReader in;
  private long parts;

  References(PatternReader in) {
    this.in = in;
  }

  /** Reads a reference to a fragment and gives its name, or else stays and gives null. */
  @Nullable String accept() throws PatternException {
    int open = in.position();
    int end = endOfName(in, open);
    if (end < 0) {
      return null;
    }
    String name = in.text(open + 3, end);
    in.moveTo(end);
    if (in.takeRaw() != ')' || name.isEmpty()) {
      throw in.malformed(
          open,
          "the name of the fragment is malformed",
          "Write ASCII letters, digits and underscores, and then ), as in \"(?&digits)\".");
    }
    if (!in.fragments().patterns().containsKey(name)) {
      String mend =
          "Correct the name, or put @Fragment(name = \"" + name + "\", value = ...) on the enum.";
      throw in.malformed(open, "there is no fragment " + name, mend).aboutUnknown(name);
    }
    return name;
  }

  /** Pays for the reference that was just read. */
  void count(int open, long size) throws PatternException {
    parts += size;
    long limit = in.fragments().maxParts();
    if (parts > limit) {
      throw in.error(
          Kind.TOO_LARGE,
          open,
          in.position(),
          String.format(
              Locale.ROOT, "with its fragments written out, this has over %,d parts", limit),
          "Fragments that use others several times multiply. Write + or *, and check the rest in a"
              + " callback or in the parser. A higher @Lexicon(maxStates) allows 16 parts for each state.");
    }
  }

  /** Warns if the reader, which is in a class, is at what looks like a reference. */
  static void checkInClass(PatternReader in) {
    int open = in.position();
    int end = endOfName(in, open);
    if (end >= 0
        && in.at(end) == ')'
        && in.fragments().patterns().containsKey(in.text(open + 3, end))) {
      in.suspect(
          open,
          end + 1,
          "in a class this is a list of characters, not a fragment",
          "Write a choice, as in \"(?:(?&a)|[xy])\". To leave a fragment's characters out, put"
              + " \"(?!(?&a))\" before the class.");
    }
  }

  /** Where the name after a {@code (?&} ends, or -1 if something else starts there. */
  private static int endOfName(PatternReader in, int open) {
    if (in.at(open) != '(' || in.at(open + 1) != '?' || in.at(open + 2) != '&') {
      return -1;
    }
    int end = open + 3;
    while (isNamePart(in.at(end))) {
      end++;
    }
    return end;
  }

  private static boolean isNamePart(int c) {
    return PatternReader.isLetter(c) || PatternReader.isDigit(c) || c == '_';
  }
}
