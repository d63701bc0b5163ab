package io.lexenum.processor.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random patterns, and inputs that come close to matching them. */
final class RandomPatterns {
  private static final List<String> SYNTAX =
      words(
          """
          a b A k 1 0 7 g ß é 😀 - , & && ^ $ . | | ( ( ) ) ) [ [^ ] ] { } * + ? ? # < > = ! : \\
          {2} {1,} {0,1} {1,2} {0} {1} {2,1} (?: (?= (?! (?<= (?<! (?<n> (?> (? (?i) (?iu) (?x) (?x)
          (?-x) (?x: (?s) (?d) (?-m) (?U) (?-i) (?i: i x \\Q \\E \\Q \\E \\d \\W \\s \\h \\v \\V \\R
          \\b \\B \\A \\z \\Z \\n \\r \\0 \\01 \\x \\x6 \\x{ \\x{61} \\u006 \\uD83D \\uDE00 \\c \\cJ
          \\p \\P L {L} \\p{Lu} \\P{Lower} \\N{SPACE} \\N \\1 \\k<n> \\G \\e \\y \\\\ \\] \\-
          """,
          " ", " ", "\n", "\r", "\0", "\u2028");

  private static final List<String> CLASS_SYNTAX =
      words(
          """
          a b c k A Z _ ß ÿ + - - - & && && ^ [ [ [^ ] ] ] [a-c] [b] [^b] a-c A-z \\d \\w \\W \\v \\t
          \\r \\Q \\E \\& \\- \\] \\p{Lu} \\P{Ll} \\x{212a} \\b # 😀
          """,
          " ",
          "\n");

  private static final List<String> ATOMS =
      words("a a b b A ß k . \\n \\r \\R \\R \\s \\w \\W [ab] [^a] [\\r\\n] 😀 (?:)", " ");
  private static final List<String> QUANTIFIERS =
      words("* + ? * + ? *? +? ?? {2} {1} {0} {0,1} {1,2} {2,} {0,2}? {2,3} {2}?");
  private static final List<String> FLAGS = words("(?i) (?iu) (?s) (?d) (?-m) (?d-m) (?U) (?x)");
  private static final List<String> ASSERTIONS =
      words("^ \\A (?<=a) (?<![ab]) (?<=\\r|b) $ $ \\z \\Z \\b \\b \\B");
  private static final int[] ALPHABET =
      "aaabbcABkKZ_017g \t\n\n\r\r\u000b\u0085\u2028\0-&^[]{}#+,\\ßẞéÉÿŸ\u212a😀"
          .codePoints()
          .toArray();

  private final Random random;

  RandomPatterns(Random random) {
    this.random = random;
  }

  private static List<String> words(String text, String... blanks) {
    List<String> words = new ArrayList<>(List.of(text.strip().split("\\s+")));
    words.addAll(List.of(blanks));
    return List.copyOf(words);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private String sometimes(int oneIn, List<String> options) {
    return random.nextInt(oneIn) == 0 ? pick(options) : "";
  }

  private String jumble(List<String> pieces) {
    StringBuilder text = new StringBuilder();
    for (int count = 1 + random.nextInt(7); count > 0; count--) {
      text.append(pick(pieces));
    }
    return text.toString();
  }

  /** Pieces of syntax in any order, so mostly malformed. */
  String syntax() {
    return sometimes(3, List.of("(?x)")) + jumble(SYNTAX);
  }

  String characterClass() {
    return sometimes(2, List.of("(?x)", "(?i)", "(?iu)")) + "[" + jumble(CLASS_SYNTAX) + "]";
  }

  /** A well-formed pattern, with assertions anywhere. */
  String structured() {
    return sometimes(3, FLAGS) + choice(2);
  }

  private String choice(int depth) {
    String option = sequence(depth);
    return random.nextInt(4) == 0 ? option + "|" + choice(depth) : option;
  }

  private String sequence(int depth) {
    StringBuilder text = new StringBuilder(assertion(depth));
    for (int count = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3); count > 0; count--) {
      text.append(sometimes(30, FLAGS));
      text.append(
          depth > 0 && random.nextInt(3) == 0 ? "(" + choice(depth - 1) + ")" : pick(ATOMS));
      text.append(sometimes(2, QUANTIFIERS)).append(assertion(depth));
    }
    return text.toString();
  }

  /** Mostly nothing. */
  private String assertion(int depth) {
    if (random.nextInt(5) > 0) {
      return "";
    }
    String test =
        depth > 0 && random.nextBoolean()
            ? pick(List.of("(?=", "(?!")) + choice(depth - 1) + ")"
            : pick(ASSERTIONS);
    return test + sometimes(10, QUANTIFIERS);
  }

  /** Up to {@code limit} random code points. */
  String noise(int limit) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(limit + 1); count > 0; count--) {
      text.appendCodePoint(ALPHABET[random.nextInt(ALPHABET.length)]);
    }
    return text.toString();
  }

  /** A short text that follows the tree, with some slips. */
  String nearMatch(Regex regex) {
    StringBuilder text = new StringBuilder();
    walk(regex, text);
    return text.toString();
  }

  private void walk(Regex regex, StringBuilder text) {
    if (text.length() >= 7) {
      return;
    }
    if (random.nextInt(12) == 0) {
      text.append(random.nextBoolean() ? noise(1) : pick(List.of("\r\n", "\n")));
    } else if (regex instanceof Regex.Chars chars && !chars.set().isEmpty()) {
      text.appendCodePoint(member(chars.set()));
    } else if (regex instanceof Regex.Sequence sequence) {
      sequence.items().forEach(item -> walk(item, text));
    } else if (regex instanceof Regex.Choice choice) {
      walk(pick(choice.options()), text);
    } else if (regex instanceof Regex.Repeat repeat) {
      for (int count = repeat.min() + random.nextInt(3); count > 0; count--) {
        walk(repeat.body(), text);
      }
    } else if (regex instanceof Regex.Ahead ahead && random.nextBoolean()) {
      walk(ahead.body(), text);
    }
  }

  private int member(CodePointSet set) {
    for (int attempt = 0; attempt < 30; attempt++) {
      int candidate = ALPHABET[random.nextInt(ALPHABET.length)];
      if (set.contains(candidate)) {
        return candidate;
      }
    }
    return set.first(0);
  }
}
