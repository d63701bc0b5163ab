package io.lexenum.it.models;

import static com.google.common.truth.Truth.assertThat;

import io.lexenum.it.support.Javac;
import io.lexenum.it.support.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;

/**
 * A random token set whose interest lies in its modes, not in its patterns.
 *
 * @param includes the mode that a mode includes, if any
 */
public record ModeMachine(
    List<Move> moves, Map<String, String> includes, Set<String> mustClose, boolean runs) {
  static final List<String> MODES = List.of("DEFAULT", "P", "Q");

  private static final List<String> REGEXES =
      List.of(
          "a", "b", "c", "é", "a+", "[ab]", "[bc]+", "ab", "a[bé]+", "[ab]c", "abc", "b(?=a)",
          "c(?!c)", "😀+", "[^a]");
  private static final List<String> MAYBE_EMPTY =
      List.of("a*", "b?", "(?=a)", "(?=bc)", "(?![ab])", "c*(?=b)", "\\z");

  enum Change {
    NONE,
    PUSH,
    POP,
    SWITCH
  }

  /**
   * One pattern, on a constant of its own. A later one has a higher priority.
   *
   * @param givesBack whether its callback gives back the last code point
   */
  public record Move(
      String regex,
      String mode,
      Change change,
      String target,
      boolean more,
      boolean skip,
      boolean givesBack) {
    private String options() {
      String changes =
          switch (change) {
            case NONE -> "";
            case PUSH -> ", push = " + Tokens.quote(target);
            case POP -> ", pop = true";
            case SWITCH -> ", switchTo = " + Tokens.quote(target);
          };
      return String.format(
          "value = %s, modes = %s, more = %b, skip = %b, allowEmpty = %b%s%s",
          Tokens.quote(regex),
          Tokens.quote(mode),
          more,
          skip,
          MAYBE_EMPTY.contains(regex),
          changes,
          givesBack ? ", callback = \"giveBack\"" : "");
    }
  }

  /** Those of so many that compile, by name. Others have a dead pattern, or a circle. */
  public static Map<String, ModeMachine> valid(Random random, int tries) {
    Map<String, ModeMachine> machines = new TreeMap<>();
    for (int i = 0; i < tries; i++) {
      machines.put("Machine" + i, random(random));
    }
    for (var error : Javac.check(sources(machines))) {
      assertThat(error.getMessage(null)).containsMatch("^\\[(Unreachable|EmptyMatch|Mode)]");
      machines.remove(error.getSource().getName().replaceAll(".*/|\\.java", ""));
    }
    return machines;
  }

  public static List<JavaFileObject> sources(Map<String, ModeMachine> machines) {
    return machines.keySet().stream()
        .map(name -> Javac.source(name, machines.get(name).source(name)))
        .toList();
  }

  private static ModeMachine random(Random random) {
    List<Move> moves = new ArrayList<>();
    moves.add(move(random, "DEFAULT", Change.PUSH, "P"));
    moves.add(move(random, "P", random.nextBoolean() ? Change.PUSH : Change.SWITCH, "Q"));
    moves.add(move(random, "Q", Change.POP, ""));
    for (int i = 2 + random.nextInt(5); i > 0; i--) {
      String mode = random.nextInt(8) == 0 ? "*" : pick(random, MODES);
      Change change = random.nextBoolean() ? Change.NONE : pick(random, List.of(Change.values()));
      moves.add(move(random, mode, change, pick(random, MODES)));
    }
    Map<String, String> includes = new TreeMap<>();
    Set<String> mustClose = new TreeSet<>();
    for (String mode : MODES) {
      String included = pick(random, MODES);
      if (random.nextInt(3) == 0 && !included.equals(mode)) {
        includes.put(mode, included);
      }
      if (random.nextInt(3) == 0 && !mode.equals("DEFAULT")) {
        mustClose.add(mode);
      }
    }
    return new ModeMachine(moves, includes, mustClose, random.nextBoolean());
  }

  private static Move move(Random random, String mode, Change change, String target) {
    boolean empty = change != Change.NONE && random.nextInt(3) == 0;
    String regex = pick(random, empty ? MAYBE_EMPTY : REGEXES);
    int role = random.nextInt(6);
    boolean givesBack = !empty && random.nextInt(5) == 0;
    return new Move(regex, mode, change, target, role < 2, role == 2, givesBack);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public static String input(Random random, int codePoints) {
    List<String> letters = List.of("a", "a", "a", "b", "b", "c", "c", "é", "😀", "?");
    return random
        .ints(codePoints, 0, letters.size())
        .mapToObj(letters::get)
        .collect(Collectors.joining());
  }

  public String source(String name) {
    StringBuilder source = new StringBuilder("@SuppressWarnings(\"lexenum\")\n");
    for (String mode : MODES) {
      String included = includes.containsKey(mode) ? Tokens.quote(includes.get(mode)) : "";
      source.append(
          String.format(
              "@LexerMode(name = \"%s\", includes = {%s}, mustClose = %b)\n",
              mode, included, mustClose.contains(mode)));
    }
    source.append("enum ").append(name).append(" {\n");
    for (int i = 0; i < moves.size(); i++) {
      source.append(
          String.format("@Token(%s, priority = %d) T%d,\n", moves.get(i).options(), i, i));
    }
    return source
        + String.format(
            """
            @Unmatched(runs = %b) ERROR, @EndOfInput END;
            static void giveBack(Cursor<%s> cursor) {
              cursor.keep((int) cursor.text().codePoints().count() - 1);
            }
            }""",
            runs, name);
  }
}
