package io.lexenum.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.processor.automata.AutomatonStages;
import io.lexenum.processor.automata.Dfa;
import io.lexenum.processor.automata.Syntax;
import io.lexenum.processor.automata.TokenDfa;
import io.lexenum.processor.automata.TokenPattern;
import io.lexenum.processor.automata.TooLargeException;
import io.lexenum.processor.regex.CodePointSet;
import io.lexenum.processor.regex.PatternException;
import io.lexenum.processor.regex.Patterns;
import io.lexenum.processor.regex.Regex;
import io.lexenum.processor.spec.Effect;
import io.lexenum.processor.spec.PatternSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** State elimination, as the page prints it, read back by {@code java.util.regex}. */
class WinningRegexesTest {
  private static final List<String> ATOMS =
      List.of("a", "a", "b", "b", "\\n", "[ab]", "[^a]", ".", "😀", "(?i:ab)", "\\w");
  private static final List<String> QUANTIFIERS = List.of("*", "+", "?", "{2}", "{1,3}", "{2,}");
  private static final List<String> LETTERS = List.of("a", "a", "a", "b", "b", "A", "\n", "😀");

  @Property(seed = "1", tries = 400)
  void acceptsWhatTheDfaAccepts(@ForAll Random random) throws PatternException {
    List<String> sources = new ArrayList<>();
    List<TokenPattern> patterns = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      sources.add(pattern(random));
      List<Integer> modes = pick(random, List.of(List.of(0), List.of(1), List.of(0, 1)));
      patterns.add(new TokenPattern(Patterns.regex(sources.get(i), false), i, i, modes));
      Assume.that(!Syntax.canBeEmpty(patterns.get(i).parsed().regex()));
    }
    TokenDfa dfa;
    try {
      dfa = AutomatonStages.of(patterns, 2, 1_000).minimal();
    } catch (TooLargeException e) {
      throw new TestAbortedException("The patterns have too many states", e);
    }
    int checked = 0;
    for (int effect = 0; effect < 3; effect++) {
      for (int mode = 0; mode < 2; mode++) {
        List<WinningRegexes.InMode> share = new WinningRegexes(dfa).of(effect, List.of(mode));
        if (!share.isEmpty() && share.get(0).regex() == null) {
          continue;
        }
        String regex = share.isEmpty() ? "(?!)" : notation().of(share.get(0).regex());
        checked += share.size();
        Pattern pattern = Pattern.compile(regex);
        for (int i = 0; i < 200; i++) {
          String before = text(random, 0, 1);
          String token = text(random, 1, 5);
          String after = text(random, 0, 3);
          Matcher matcher = pattern.matcher(before + token + after);
          matcher.useTransparentBounds(true).useAnchoringBounds(false);
          matcher.region(before.length(), before.length() + token.length());
          assertWithMessage("%s of %s on %s", regex, sources, List.of(before, token, after))
              .that(matcher.matches())
              .isEqualTo(outcome(dfa, mode, before, token, after) == effect);
        }
      }
    }
    // jqwik fails a property that discards most of its tries, so giving up cannot pass.
    Assume.that(checked > 0);
  }

  @Test
  void simplifies() throws PatternException {
    assertThat(regexes("true|false").get(0)).isAnyOf("true|false", "false|true");
    assertThat(regexes("[+-]?(\\d+|\\d+\\.\\d*|\\d*\\.\\d+)"))
        .containsExactly("[+\\-]?(\\d+(\\.\\d*)?|\\.\\d+)");
    assertThat(regexes("(?i)select", "0x[0-9a-f]{4}", "(ab)+"))
        .containsExactly("(?i:select)", "0x[0-9a-f]{4}", "(ab)+");
  }

  @Test
  void leavesOutWhatOthersWin() throws PatternException {
    assertThat(regexes("[a-z]", "x")).containsExactly("[a-wyz]", "x");
    assertThat(regexes("[a-z]+", "[a-z]+(?=\\()"))
        .containsExactly("[a-z]+(?!\\()", "[a-z]+(?=\\()");
    assertThat(regexes("#", "\\A#")).containsExactly("(?<=[\\s\\S])#", "\\A#");
  }

  @Test
  void givesUpOnAnExponentialRegex() throws PatternException {
    assertThat(regexes("[ab]*a[ab]{8}", "c")).containsExactly("left out", "c");
    assertThat(regexes("[ab]*a[ab]{12}", "c")).containsExactly("left out", "c");
  }

  @Test
  void writesSetsReadably() throws PatternException {
    assertThat(regexes("[(-/0-4]", "[<-?]")).containsExactly("[(-4]", "[<=>?]");
    assertThat(regexes("[\\p{L}_]", "e")).containsExactly("[\\p{L}_&&[^e]]", "e");
  }

  @Property(seed = "1", tries = 60)
  void aSetsNameMeansThatSet(@ForAll Random random) throws PatternException {
    List<String> classes =
        List.of("\\p{L}", "\\p{Nd}", "\\p{Lu}", "(?U)\\w", "[e-g]", "[\\]\\[^&\\\\-]", "\\s", "€");
    CodePointSet set = CodePointSet.EMPTY;
    for (int i = 0; i < 4; i++) {
      CodePointSet part =
          ((Regex.Chars) Patterns.regex(pick(random, classes), false).regex()).set();
      set = pick(random, List.of(set.union(part), set.minus(part), part.union(set).complement()));
    }
    Assume.that(!set.isEmpty());
    String name = notation(classes.toArray(new String[0])).of(new Regex.Chars(set));
    assertWithMessage("%s", name)
        .that(Patterns.regex(name, false).regex())
        .isEqualTo(new Regex.Chars(set));
    Pattern pattern = Pattern.compile(name);
    for (int c = 0; c < 0x700; c++) {
      assertThat(pattern.matcher(Character.toString(c)).matches()).isEqualTo(set.contains(c));
    }
  }

  private static List<String> regexes(String... sources) throws PatternException {
    List<TokenPattern> patterns = new ArrayList<>();
    for (String source : sources) {
      patterns.add(new TokenPattern(Patterns.regex(source, false), 0, patterns.size(), List.of(0)));
    }
    WinningRegexes regexes = new WinningRegexes(AutomatonStages.of(patterns, 1, 50_000).minimal());
    return patterns.stream()
        .map(pattern -> regexes.of(pattern.effect(), List.of(0)).get(0))
        .map(share -> share.regex() == null ? "left out" : notation(sources).of(share.regex()))
        .toList();
  }

  private static Notation notation(String... sources) {
    Effect effect = new Effect(0, false, "", false, "", "", false);
    return new Notation(
        new SetNames(
            Arrays.stream(sources)
                .map(
                    source ->
                        new PatternSpec(source, false, false, false, false, 0, List.of(), effect))
                .toList(),
            List.of()));
  }

  private static int outcome(TokenDfa dfa, int mode, String before, String token, String after) {
    int context =
        before.isEmpty() ? 0 : dfa.contexts().after(dfa.alphabet().symbolOf(before.codePointAt(0)));
    int state = run(dfa, dfa.start(mode, context), token);
    state = run(dfa, state == Dfa.NONE ? state : dfa.verdict(state), after);
    return state == Dfa.NONE ? state : dfa.dfa().outcome(state);
  }

  private static int run(TokenDfa dfa, int from, String text) {
    return text.codePoints()
        .map(dfa.alphabet()::symbolOf)
        .reduce(from, (state, symbol) -> state == Dfa.NONE ? state : dfa.dfa().step(state, symbol));
  }

  private static String pattern(Random random) {
    String behind = pick(random, List.of("", "", "", "", "^", "\\A", "\\b", "(?<=a)", "(?<!b)"));
    String ahead =
        pick(random, List.of("", "", "", "$", "\\z", "\\b", "(?=%s)", "(?!%s)", ".*?b"))
            .replace("%s", regex(random, 2));
    String inside = pick(random, List.of("", "", "", "", "\\b", "(?!ab)", "(?=.*b)"));
    return behind + pick(random, ATOMS) + inside + regex(random, 3) + ahead;
  }

  private static String regex(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> pick(random, ATOMS);
      case 1 -> regex(random, depth - 1) + regex(random, depth - 1);
      case 2 -> "(" + regex(random, depth - 1) + "|" + regex(random, depth - 1) + ")";
      default ->
          "(" + pick(random, ATOMS) + regex(random, depth - 1) + ")" + pick(random, QUANTIFIERS);
    };
  }

  private static String text(Random random, int min, int max) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(min, max + 1); i > 0; i--) {
      text.append(pick(random, LETTERS));
    }
    return text.toString();
  }

  private static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
