package io.lexenum.it.cost;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import io.lexenum.it.models.RandomSets;
import io.lexenum.it.models.Rule;
import io.lexenum.it.models.RuleSources;
import io.lexenum.it.support.Javac;
import io.lexenum.it.support.StepCounter;
import io.lexenum.it.support.TableScans;
import io.lexenum.it.support.Tokens;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Looks for tokens that generated code leaves to the slower table. For a longer search, set the
 * properties {@code lexenum.seed} and {@code lexenum.rounds}.
 */
class TableUseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "[a-z]+ / \\* (?s)/\\*.*?\\*/;`/* `;`word `",
        "\"(?:[^\"\\\\\\n]|\\\\(?:u005c)?(?:[btnfr\"'\\\\]|[0-3]?[0-7]?[0-7])|\\\\u+[0-9a-fA-F]{4})*\";``;`\"a b\" `",
        "\\p{L}+(\\.-*\\p{L}+)* \\.;``;`буквы. `",
        "[a-z]+ [a-z]+(?=\\s*\\() \\(;``;`f  (x y `"
      })
  void hardPatternsStayInGeneratedCode(String regexes, String head, String unit) {
    Use use = use(List.of(regexes.split(" ", 0)), head + unit.repeat(10_000));
    assertThat(use.matched()).isAtLeast(20_000);
    assertThat(use.total()).isLessThan(20);
  }

  /** The hooks go by the names of methods, so a renaming must not leave them counting nothing. */
  @ParameterizedTest
  @CsvSource({
    "NOTHING, a, 'x(?:[ab]*a[ab]{11})', xbbbbbbbbbbbbabbbbbbbbbbb",
    "LOOP_THAT_HAS_FAILED, [<a], <[<a]*>, <aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
    "LONG_LOOKAHEAD, b, a(?=[ab]*$), abbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb",
    "REFUSED_BY_LOOKAHEAD, -, [a-z]+(?=x), abxc-"
  })
  void theHooksCountEachCause(TableScans.Cause cause, String one, String other, String unit) {
    assertThat(use(List.of(one, other), unit.repeat(20)).byTable()).containsKey(cause);
  }

  @Test
  void aGuardedKeywordLeavesOtherWordsInGeneratedCode() {
    String source =
        """
        enum Kind {
          @Token("[a-z]+") NAME, @Literal("return") RETURN, @Literal(" ") SPACE,
          @Literal(value = "record", when = "no") RECORD;
          static boolean no(Cursor<Kind> cursor) { return false; }
        }
        """;
    StepCounter loader =
        new StepCounter(Javac.classFiles(Javac.compile(Javac.source("Kind", source))));
    Use use = use(loader, "Kind", "record rec records return x ".repeat(1_000));
    assertThat(use.matched()).isEqualTo(10_000);
    assertThat(use.total()).isEqualTo(0);
  }

  @Test
  void randomTokenSetsUseTheTableForLittleButUnmatchedInput() {
    for (int round = 0; round < Integer.getInteger("lexenum.rounds", 1); round++) {
      Random random = new Random(Long.getLong("lexenum.seed", 1) + round);
      Map<String, String> texts = new TreeMap<>();
      Map<String, List<Rule>> sets = new TreeMap<>();
      // A guard that says no sends its token to the table.
      for (RandomSets.Style style : EnumSet.complementOf(EnumSet.of(RandomSets.Style.GUARDS))) {
        for (int i = 0; i < 8; i++) {
          RandomSets maker = new RandomSets(random);
          sets.put(style.name() + i, maker.rules(style));
          texts.put(style.name() + i, maker.input(2000));
        }
      }
      Map<String, List<Rule>> valid = RuleSources.withoutUnreachable(sets);
      StepCounter loader =
          new StepCounter(Javac.classFiles(Javac.compile(RuleSources.sources(valid))));
      long matched = 0;
      long byTable = 0;
      for (String name : valid.keySet()) {
        Use use = use(loader, name, texts.get(name));
        matched += use.matched();
        byTable += use.total();
        // A lookahead that was passed, or the end of the window, leaves no cause behind.
        if (name.matches("PLAIN.*|KEYWORDS.*|FAMILIES.*")) {
          assertWithMessage("%s", valid.get(name))
              .that(use.byTable().getOrDefault(TableScans.Cause.NOTHING, 0))
              .isLessThan(10);
        }
      }
      assertThat(byTable).isGreaterThan(0);
      // What is left are the kinds that the page on performance names.
      assertThat(byTable).isLessThan(matched / 20);
    }
  }

  /** How many tokens were matched, and why the table scanned those that it did. */
  private record Use(long matched, Map<TableScans.Cause, Integer> byTable) {
    int total() {
      return byTable.values().stream().mapToInt(Integer::intValue).sum();
    }
  }

  private static Use use(List<String> regexes, String text) {
    StringBuilder source = new StringBuilder("enum Kind { @Unmatched ERROR, @Literal(\" \") SPACE");
    for (int i = 0; i < regexes.size(); i++) {
      source.append(", @Token(").append(Tokens.quote(regexes.get(i))).append(") T").append(i);
    }
    StepCounter loader =
        new StepCounter(Javac.classFiles(Javac.compile(Javac.source("Kind", source + "}"))));
    return use(loader, "Kind", text);
  }

  /** By reflection, since the loader has a runtime of its own. */
  private static Use use(StepCounter loader, String name, String text) {
    long[] matched = new long[1];
    Map<TableScans.Cause, Integer> scans =
        TableScans.during(
            () -> {
              try {
                Class<?> type = loader.loadClass("test." + name + "Lexer");
                Constructor<?> constructor = type.getDeclaredConstructor(CharSequence.class);
                constructor.setAccessible(true);
                Object lexer = constructor.newInstance(text);
                Method next = loader.loadClass("io.lexenum.runtime.Lexer").getMethod("next");
                for (Object kind; (kind = next.invoke(lexer)) != null; ) {
                  matched[0] += kind.toString().equals("ERROR") ? 0 : 1;
                }
              } catch (ReflectiveOperationException e) {
                throw new LinkageError(name, e);
              }
            });
    return new Use(matched[0], scans);
  }
}
