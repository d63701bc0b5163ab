package io.lexenum.processor.regex;

import io.lexenum.processor.regex.PatternException.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in a pattern, with the flags in force there.
 *
 * <p>Java expands {@code \Q..\E} before it parses, so a quote may stand anywhere, even inside
 * another construct. Positions here count code points of the expanded text, and errors map them
 * back to what the user wrote.
 */
final class PatternReader {
  static final int END = -1;
  static final int MAX_NESTING = 250;

  private final String pattern;
  private final @Nullable String fragment;
  private final UnicodeData unicode;
  private final Fragments fragments;
  private int[] text;

  /** For each code point of the text, the index in the pattern of the one that it came from. */
  private int[] origins;

  private int length;
  private int position;
  private int flags;
  private int nesting;
  private int deepest;
  private @Nullable PatternException refusal;
  private final List<Suspicion> suspicions = new ArrayList<>();

  /** For the text of the named fragment, or with null for that of a token's pattern. */
  PatternReader(
      String pattern,
      @Nullable String fragment,
      int flags,
      UnicodeData unicode,
      Fragments fragments) {
    this.fragment = fragment;
    this.fragments = fragments;
    this.unicode = unicode;
    this.pattern = pattern;
    this.text = new int[pattern.length()];
    this.origins = new int[pattern.length()];
    this.flags = flags;
    for (int i = 0; i < pattern.length(); ) {
      if (pattern.startsWith("\\Q", i)) {
        i = appendQuote(i + 2);
      } else {
        boolean escape = pattern.charAt(i) == '\\' && i + 1 < pattern.length();
        i = copy(escape ? copy(i) : i);
      }
    }
  }

  private int appendQuote(int start) {
    int close = pattern.indexOf("\\E", start);
    int end = close < 0 ? pattern.length() : close;
    for (int i = start; i < end; i = copy(i)) {
      char c = pattern.charAt(i);
      if (i == start && isDigit(c)) {
        // As \x30 to \x39, so that it cannot continue a number in front of the quote.
        append('\\', i);
        append('x', i);
        append('3', i);
      } else if (c < 0x80 && !isLetter(c) && !isDigit(c)) {
        append('\\', i);
      }
    }
    return close < 0 ? end : close + 2;
  }

  private int copy(int index) {
    int codePoint = pattern.codePointAt(index);
    append(codePoint, index);
    return index + Character.charCount(codePoint);
  }

  private void append(int codePoint, int origin) {
    if (length == text.length) {
      text = Arrays.copyOf(text, 2 * length);
      origins = Arrays.copyOf(origins, 2 * length);
    }
    text[length] = codePoint;
    origins[length++] = origin;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  int position() {
    return position;
  }

  void moveTo(int position) {
    this.position = position;
  }

  /** The code point at a position, blank or not. */
  int at(int index) {
    return index < length ? text[index] : END;
  }

  /** The next code point, after moving past the blanks and comments of {@code (?x)}. */
  int peek() {
    while (has(Flags.COMMENTS)) {
      int c = at(position);
      if (c == '#') {
        skipComment();
      } else if (c != END && Classes.SPACE.contains(c)) {
        position++;
      } else {
        break;
      }
    }
    return at(position);
  }

  private void skipComment() {
    CodePointSet terminators = Classes.lineTerminators(has(Flags.UNIX_LINES));
    // Java ends a comment at U+0000 too.
    while (at(position) > 0 && !terminators.contains(at(position))) {
      position++;
    }
  }

  int take() {
    peek();
    return takeRaw();
  }

  /** Takes the very next code point, even a blank under {@code (?x)}. */
  int takeRaw() {
    return position < length ? text[position++] : END;
  }

  /** Takes {@code expected} if it comes next, and otherwise stays in place. */
  boolean accept(int expected) {
    int start = position;
    if (take() == expected) {
      return true;
    }
    position = start;
    return false;
  }

  /** The expanded text between two positions. */
  String text(int from, int to) {
    return new String(text, from, to - from);
  }

  /** The expanded text from a position up to the current one. */
  String since(int from) {
    return text(from, position);
  }

  int flags() {
    return flags;
  }

  void setFlags(int flags) {
    this.flags = flags;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  UnicodeData unicode() {
    return unicode;
  }

  Fragments fragments() {
    return fragments;
  }

  @Nullable String fragment() {
    return fragment;
  }

  CaseRule caseRule() {
    if (has(Flags.CASE_INSENSITIVE)) {
      return has(Flags.UNICODE_CASE) ? CaseRule.JAVA_UNICODE : CaseRule.JAVA_ASCII;
    }
    return has(Flags.FOLD) ? CaseRule.FOLD : CaseRule.EXACT;
  }

  /** Counts the group or class that opens at {@code start}, which bounds all recursion. */
  void enter(int start) throws PatternException {
    reach(start, 1);
    nesting++;
  }

  /** Counts what starts at {@code start} and goes so many levels deeper. */
  void reach(int start, int levels) throws PatternException {
    deepest = Math.max(deepest, nesting + levels);
    if (deepest > MAX_NESTING) {
      throw error(
          Kind.TOO_LARGE,
          start,
          start + 1,
          "groups and classes are nested more than " + MAX_NESTING + " deep",
          "Remove brackets that are not needed, or split the pattern into several. This limit"
              + " cannot be raised.");
    }
  }

  int deepest() {
    return deepest;
  }

  void leave() {
    nesting--;
  }

  /** A syntax error from a position up to the current one. */
  PatternException malformed(int from, String problem, String mend) {
    return error(Kind.SYNTAX, from, position, problem, mend);
  }

  PatternException error(Kind kind, int from, int to, String problem, String mend) {
    int start = indexAt(from);
    int end = Math.min(to, length) <= from ? start : indexBefore(to);
    return new PatternException(kind, problem, start, end, mend, fragment, null);
  }

  String pattern() {
    return pattern;
  }

  /** The index in the pattern of the code point at a position. */
  int indexAt(int at) {
    return at < length ? origins[at] : pattern.length();
  }

  /** The index in the pattern where the code point before a position ends. */
  int indexBefore(int at) {
    return at == 0 ? 0 : pattern.offsetByCodePoints(origins[Math.min(at, length) - 1], 1);
  }

  /** Notes a span that is allowed but hardly meant. */
  void suspect(int from, int to, String problem, String mend) {
    suspicions.add(new Suspicion(problem, indexAt(from), indexBefore(to), mend, fragment));
  }

  List<Suspicion> suspicions() {
    return suspicions;
  }

  /** Refuses the construct from a position up to the current one. */
  void refuse(int from, String problem, String mend) {
    refuse(error(Kind.UNSUPPORTED, from, position, problem, mend));
  }

  /** Holds a refusal back until the end, because a syntax error further on matters more. */
  void refuse(PatternException reason) {
    if (refusal == null) {
      refusal = reason;
    }
  }

  void throwIfRefused() throws PatternException {
    if (refusal != null) {
      throw refusal;
    }
  }
}
