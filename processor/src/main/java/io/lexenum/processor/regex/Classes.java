package io.lexenum.processor.regex;

import org.jspecify.annotations.Nullable;

/** The predefined classes: the dot, {@code \d}, {@code \w} and their kin. */
final class Classes {
  static final CodePointSet SPACE = ranges('\t', '\r', ' ', ' ');
  static final CodePointSet VERTICAL_SPACE = ranges('\n', '\r', 0x85, 0x85, 0x2028, 0x2029);

  private static final CodePointSet DIGIT = ranges('0', '9');
  private static final CodePointSet WORD = ranges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');
  private static final CodePointSet HORIZONTAL_SPACE =
      ranges(
          '\t', '\t', ' ', ' ', 0xa0, 0xa0, 0x1680, 0x1680, 0x180e, 0x180e, 0x2000, 0x200a, 0x202f,
          0x202f, 0x205f, 0x205f, 0x3000, 0x3000);
  private static final CodePointSet LINE_FEED = CodePointSet.of('\n');
  private static final CodePointSet LINE_TERMINATORS =
      ranges('\n', '\n', '\r', '\r', 0x85, 0x85, 0x2028, 0x2029);

  private Classes() {}

  static CodePointSet ranges(int... firstsAndLasts) {
    CodePointSet.Builder set = new CodePointSet.Builder();
    for (int i = 0; i < firstsAndLasts.length; i += 2) {
      set.add(firstsAndLasts[i], firstsAndLasts[i + 1]);
    }
    return set.build();
  }

  static CodePointSet lineTerminators(boolean unixLines) {
    return unixLines ? LINE_FEED : LINE_TERMINATORS;
  }

  static CodePointSet word(PatternReader in) {
    return in.has(Flags.UNICODE_CLASSES) ? in.unicode().known("IsWord") : WORD;
  }

  /** The class that a backslash and this letter stand for, if any. Case rules change none. */
  static @Nullable CodePointSet escaped(int letter, PatternReader in) {
    boolean unicode = in.has(Flags.UNICODE_CLASSES);
    CodePointSet set =
        switch (letter) {
          case 'd', 'D' -> unicode ? in.unicode().known("Nd") : DIGIT;
          case 's', 'S' -> unicode ? in.unicode().known("IsWhite_Space") : SPACE;
          case 'w', 'W' -> word(in);
          case 'h', 'H' -> HORIZONTAL_SPACE;
          case 'v', 'V' -> VERTICAL_SPACE;
          default -> null;
        };
    return set != null && letter <= 'Z' ? set.complement() : set;
  }
}
