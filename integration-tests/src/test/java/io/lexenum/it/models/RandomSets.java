package io.lexenum.it.models;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes random token sets, and inputs that are likely to exercise them. */
public final class RandomSets {
  public enum Style {
    PLAIN,
    KEYWORDS,
    FAMILIES,
    CONTEXT,
    MODES,
    /** Modes with nearly the same short tokens, so that they have nearly the same tables. */
    OPERATORS,
    /** Any of the others, with guards on some rules. */
    GUARDS
  }

  private static final List<String> CHARACTERS =
      List.of(
          "a", "a", "a", "b", "b", "c", "A", "B", "0", "1", " ", " ", "\n", "\r", "-", "\"", "×",
          "€", "😀", "\0", "\u007f");
  private static final List<String> ATOMS =
      List.of(
          "a",
          "a",
          "a",
          "b",
          "b",
          "c",
          "0",
          " ",
          "-",
          "\"",
          "\\n",
          "\\r",
          "×",
          "€",
          "😀",
          "[ab]",
          "[ab]",
          "[a-c]",
          "[^a]",
          "[^\"\\n]",
          "[^b×]",
          ".",
          "(?s:.)",
          "\\w",
          "\\d",
          "\\s",
          "\\W",
          "(?i:a)",
          "[a€😀]",
          "\\p{S}",
          "[\\x00-0]",
          "[ \\-0Aac\\n\\x7f]",
          "[\\x7f-€]",
          "[\\x00\\x02\\x04\\n\\r\\x7f]",
          "[\\x00\\r\\-0-9_a-c\\x7f]",
          "[ \"\\-0AHac×]");
  private static final List<String> LEADS =
      List.of("^", "\\A", "\\b", "\\B", "(?<=[ab])", "(?<![a ])", "(?<=€)", "(?<!\\n)");
  private static final List<String> TRAILS =
      List.of("$", "\\z", "\\b", "\\B", "(?!a)", "(?= )", "\\Z");
  private static final List<String> MODES = List.of("DEFAULT", "ONE", "TWO");

  private final Random random;
  private final List<String> words = new ArrayList<>();
  private boolean lazy;
  private boolean assertsAnywhere;
  private boolean namesGroups;

  public RandomSets(Random random) {
    this.random = random;
  }

  /** A twin ties with its rule, so that only its guard puts it first. */
  private List<Rule> withGuards(List<Rule> unguarded) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : unguarded) {
      String guard =
          pick(List.of("even", "afterOddName", "notBeforeA", "notAfterBlank", "oddDepth", "never"));
      int choice = rule.lazy() ? -1 : random.nextInt(unguarded.size() > 10 ? 12 : 4);
      rules.add(choice == 0 ? rule.guarded(rule.name(), guard) : rule);
      if (choice == 1) {
        rules.add(rule.guarded(rule.name() + "_TWIN", guard));
      }
    }
    return rules;
  }

  public List<Rule> rules(Style style) {
    if (style == Style.GUARDS) {
      return withGuards(rules(Style.values()[random.nextInt(Style.values().length - 1)]));
    }
    if (style == Style.KEYWORDS) {
      return keywordRules();
    }
    if (style == Style.FAMILIES) {
      return familyRules();
    }
    if (style == Style.OPERATORS) {
      return operatorRules();
    }
    assertsAnywhere = style != Style.PLAIN && random.nextBoolean();
    namesGroups = random.nextBoolean();
    List<Rule> rules = new ArrayList<>();
    if (random.nextBoolean()) {
      rules.add(
          new Rule(
              "BLANK",
              pick(List.of(" +", "\\s+", "[ \\n]", "[ €]+", "[ \\r]+", "- *")),
              false,
              -1,
              -1,
              true,
              style == Style.MODES ? MODES : List.of("DEFAULT"),
              ""));
    }
    for (int i = 0; style == Style.MODES && i < MODES.size(); i++) {
      // A ring, so that most sets can enter all their modes.
      String action = pick(List.of("", "=")) + MODES.get((i + 1) % MODES.size());
      rules.add(
          new Rule(
              "RING" + i,
              pick(List.of("B", "1", "-")),
              false,
              10_000 + i,
              10_000 + i,
              false,
              List.of(MODES.get(i)),
              action));
    }
    for (int i = 0, count = 2 + random.nextInt(style == Style.MODES ? 8 : 5); i < count; i++) {
      lazy = false;
      boolean context = style != Style.PLAIN && random.nextInt(style == Style.MODES ? 4 : 1) == 0;
      String regex =
          context
              ? inContext(regex(2, random.nextInt(3) == 0))
              : random.nextInt(5) == 0 ? delimited() : regex(3, false);
      List<String> modes =
          style == Style.MODES ? List.of(pick(MODES), pick(MODES)) : List.of("DEFAULT");
      String action =
          style == Style.MODES
              ? pick(List.of("", "", "pop", "pop", "ONE", "TWO", "DEFAULT", "=ONE", "=DEFAULT"))
              : "";
      int priority = random.nextInt(100) * 100 + i;
      rules.add(
          new Rule(
              "T" + i,
              namesGroups ? withGroups(regex) : regex,
              lazy,
              priority,
              priority,
              random.nextInt(6) == 0,
              modes,
              action));
    }
    return rules;
  }

  /** Names some of the groups outside lookaheads, in which Java can leave stale values. */
  private String withGroups(String regex) {
    StringBuilder named = new StringBuilder();
    int groups = 0;
    int depthInLookahead = 0;
    for (String piece : regex.split("(?=[()])", -1)) {
      if (depthInLookahead > 0 || piece.startsWith("(?=") || piece.startsWith("(?!")) {
        depthInLookahead += piece.startsWith("(") ? 1 : -1;
      } else if (piece.startsWith("(?:") && random.nextBoolean()) {
        named.append("(?<g").append(groups++).append('>').append(piece.substring(3));
        continue;
      }
      named.append(piece);
    }
    return named.toString();
  }

  /** Like a comment or a string: a body that ends at two or three characters, or has escapes. */
  private String delimited() {
    List<String> marks = List.of("a", "b", "-", " ", "\"", "€");
    String open = pick(marks);
    String mark = pick(marks);
    if (random.nextInt(3) == 0) {
      return String.format("%s(?:[^%2$s%3$s]|%2$s%4$s)*%3$s", open, mark, pick(marks), pick(ATOMS));
    }
    lazy = true;
    return open
        + pick(List.of("(?s:.)", ".", "[a-cA-C -]"))
        + "*?"
        + mark
        + pick(marks)
        + pick(List.of("", "", "a"));
  }

  private String inContext(String body) {
    String lead = random.nextInt(4) == 0 ? pick(LEADS) : "";
    return switch (random.nextInt(6)) {
      case 0 -> lead + "(?:" + body + ")";
      case 1 -> lead + "(?:" + body + ")" + trail() + trail();
      case 2 -> lead + "(?:" + body + ")(?:" + regex(0, false) + "|" + trail() + ")";
      default -> lead + "(?:" + body + ")" + trail();
    };
  }

  private String trail() {
    return random.nextBoolean()
        ? pick(TRAILS)
        : pick(List.of("(?=", "(?!"))
            + "(?:"
            + regex(2, false)
            + ")"
            + (random.nextInt(5) == 0 ? pick(TRAILS) : "")
            + ")";
  }

  private String regex(int depth, boolean mayBeLazy) {
    String text = unguarded(depth, mayBeLazy);
    if (!assertsAnywhere || random.nextInt(5) > 0) {
      return text;
    }
    String test =
        random.nextBoolean()
            ? pick(random.nextBoolean() ? LEADS : TRAILS)
            : pick(List.of("(?=", "(?!", "(?!")) + regex(1, false) + ")";
    return random.nextBoolean() ? test + text : text + test;
  }

  private String unguarded(int depth, boolean mayBeLazy) {
    if (depth == 0) {
      return pick(ATOMS);
    }
    return switch (random.nextInt(7)) {
      case 0 -> pick(ATOMS);
      case 1 -> "(?:" + regex(depth - 1, mayBeLazy) + "|" + regex(depth - 1, mayBeLazy) + ")";
      case 2 -> repeated(depth, mayBeLazy, List.of("+", "+", "{2}", "{1,3}", "{2,}"));
      case 3, 4 ->
          regex(depth - 1, mayBeLazy) + repeated(depth, mayBeLazy, List.of("*", "*", "?", "{0,2}"));
      case 5 -> repeated(depth, mayBeLazy, List.of("*", "?")) + regex(depth - 1, mayBeLazy);
      default -> regex(depth - 1, mayBeLazy) + regex(depth - 1, mayBeLazy);
    };
  }

  private String repeated(int depth, boolean mayBeLazy, List<String> quantifiers) {
    boolean reluctant = mayBeLazy && random.nextBoolean();
    lazy |= reluctant;
    // Deeper loops in loops would often take the backtracking oracle exponential time.
    return "(?:"
        + regex(Math.min(1, depth - 1), mayBeLazy)
        + ")"
        + pick(quantifiers)
        + (reluctant ? "?" : "");
  }

  /** No priorities, except where two patterns would conflict. Exact words beat caseless ones. */
  private List<Rule> keywordRules() {
    List<Rule> rules = new ArrayList<>();
    String name =
        pick(
            List.of(
                "[a-cA-C][a-cA-C01]*",
                "[a-cA-C]+",
                "[\\p{L}×][\\p{L}\\d×]*",
                "[^ ]+",
                "[a-cA-C]+-?",
                "\\w+",
                "[a-zA-Z]+\\d*",
                // Most words are then no token.
                "\\w+-"));
    rules.add(Rule.plain("NAME", name, 0, 0, false));
    rules.add(Rule.plain("BLANK", " +", 0, 0, true));
    if (random.nextBoolean()) {
      rules.add(
          Rule.plain(
              "ODD",
              pick(
                  List.of(
                      "[a-cA-C]+\"",
                      "[aA]?\"[^\"]*\"",
                      "ab c",
                      "[a-c]+(?=-)",
                      "c[01]+",
                      "a-b",
                      "ab\\b")),
              1,
              3,
              false));
    }
    int caseless = random.nextInt(3);
    Set<String> seen = new HashSet<>();
    for (int i = 0, count = 1 + random.nextInt(40); i < count; i++) {
      String word =
          (words.isEmpty() || random.nextInt(3) > 0 ? "" : pick(words))
              + letters(1 + random.nextInt(random.nextInt(4) == 0 ? 12 : 4));
      boolean ignoreCase = random.nextInt(2) < caseless;
      String regex = ignoreCase ? "(?i)" + word.toLowerCase(Locale.ROOT) : word;
      if (seen.add(regex)) {
        words.add(word);
        rules.add(Rule.plain("K" + i, regex, 0, ignoreCase ? 1 : 2, random.nextInt(30) == 0));
      }
    }
    return rules;
  }

  private List<Rule> operatorRules() {
    List<Rule> rules = new ArrayList<>();
    rules.add(new Rule("BLANK", " +", false, 0, 0, true, MODES, ""));
    for (int i = 0; i < MODES.size(); i++) {
      String next = "=" + MODES.get((i + 1) % MODES.size());
      rules.add(new Rule("RING" + i, "@", false, 0, 0, false, List.of(MODES.get(i)), next));
    }
    List<String> marks = List.of("(),;+-<=".substring(random.nextInt(3)).split(""));
    List<String> continued = marks.subList(marks.size() - 3, marks.size());
    Map<String, List<String>> operators = new LinkedHashMap<>();
    marks.forEach(mark -> operators.put(mark, MODES));
    continued.forEach(mark -> operators.put(mark + pick(marks), MODES));
    // So two modes often differ only in how one character goes on.
    MODES.stream()
        .skip(1)
        .forEach(mode -> operators.putIfAbsent(pick(continued) + pick(marks), List.of(mode)));
    operators.forEach(
        (operator, modes) ->
            rules.add(
                new Rule(
                    "T" + rules.size(), Pattern.quote(operator), false, 0, 0, false, modes, "")));
    words.addAll(operators.keySet());
    words.addAll(List.of("@", "@", "@"));
    return rules;
  }

  /** Several words to a constant, which keeps the oracle quick. */
  private List<Rule> familyRules() {
    words.addAll(keywordFamilies(random, 2 + random.nextInt(1 << random.nextInt(8))));
    List<Rule> rules = new ArrayList<>();
    rules.add(Rule.plain("NAME", "\\w+", 0, 0, false));
    rules.add(Rule.plain("BLANK", " +", 0, 0, true));
    for (int from = 0, to; from < words.size(); from = to) {
      to = Math.min(words.size(), from + 1 + random.nextInt(12));
      rules.add(Rule.plain("K" + from, String.join("|", words.subList(from, to)), 0, 1, false));
    }
    return rules;
  }

  /** Different words that are much alike, as the names of registers are: xmm10, ymm10, xmm11. */
  public static List<String> keywordFamilies(Random random, int count) {
    Set<String> words = new LinkedHashSet<>();
    while (words.size() < count) {
      char[] word = "xmm00_vector_register".substring(0, 2 + random.nextInt(12)).toCharArray();
      int[] varying = random.ints(1 + random.nextInt(3), 0, word.length).toArray();
      for (int i = random.nextInt(2 * count); i >= 0 && words.size() < count; i--) {
        word[varying[random.nextInt(varying.length)]] =
            "0123456789abxyz".charAt(random.nextInt(15));
        words.add(new String(word));
      }
    }
    return List.copyOf(words);
  }

  private String letters(int count) {
    return random
        .ints(count, 0, 7)
        .mapToObj(i -> "aabbcAB".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  public String input(int pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pieces; i++) {
      if (!words.isEmpty() && random.nextInt(4) > 0) {
        text.append(nearly(pick(words))).append(random.nextInt(4) > 0 ? " " : "");
      } else {
        // Runs of more than 16 make the runtime remember its failures.
        int longest = random.nextInt(5) == 0 ? 50 : 9;
        text.append(
            pick(CHARACTERS).repeat(random.nextInt(12) == 0 ? 2 + random.nextInt(longest) : 1));
      }
    }
    return text.toString();
  }

  private String nearly(String word) {
    return switch (random.nextInt(8)) {
      case 0 -> word.toUpperCase(Locale.ROOT);
      case 1 -> word.toLowerCase(Locale.ROOT);
      case 2 -> word.substring(0, word.length() - 1);
      case 3 -> word.substring(0, word.length() - 1) + pick(CHARACTERS);
      case 4 -> word + pick(CHARACTERS);
      default -> word;
    };
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
