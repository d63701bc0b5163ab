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
  private static final List<String> LEADING = words("^ \\A \\b \\B (?<=a) (?<![ab]) (?<=\\r|b)");
  private static final List<String> TRAILING = words("$ $ \\z \\Z \\b \\B");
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

  /** A well-formed pattern whose assertions are mostly in their place. */
  String structured() {
    return sometimes(3, FLAGS) + choice(2, true, true);
  }

  private String choice(int depth, boolean atStart, boolean atEnd) {
    String option = sequence(depth, atStart, atEnd);
    return random.nextInt(4) == 0 ? option + "|" + choice(depth, atStart, atEnd) : option;
  }

  private String sequence(int depth, boolean atStart, boolean atEnd) {
    StringBuilder text = new StringBuilder(sometimes(atStart ? 4 : 60, LEADING));
    int count = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3);
    for (int i = 0; i < count; i++) {
      String quantifier = sometimes(2, QUANTIFIERS);
      boolean once = quantifier.isEmpty() || quantifier.equals("?") || quantifier.equals("{1}");
      text.append(sometimes(30, FLAGS));
      if (depth > 0 && random.nextInt(3) == 0) {
        String body = choice(depth - 1, once && atStart && i == 0, once && atEnd && i == count - 1);
        text.append('(').append(body).append(')');
      } else {
        text.append(pick(ATOMS));
      }
      text.append(quantifier);
    }
    if (atEnd && depth > 0 && random.nextInt(5) == 0) {
      text.append(pick(List.of("(?=", "(?!"))).append(choice(depth - 1, false, true)).append(')');
    }
    String trailing = sometimes(atEnd ? 4 : 60, TRAILING);
    return text + trailing + (trailing.isEmpty() ? "" : sometimes(10, QUANTIFIERS));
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
