package io.lexenum.it.models;

import io.lexenum.it.support.Tokens;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One pattern of a random token set, on a constant of its own.
 *
 * @param rank who wins a tie in the oracle: by priority, or by a specificity that is known
 * @param action a mode to push, one to switch to after {@code =}, {@code pop}, or nothing
 */
public record Rule(
    String name,
    String regex,
    boolean lazy,
    int priority,
    int rank,
    boolean skip,
    List<String> modes,
    String action,
    String guard) {

  /** The guards that a rule can have, as source. {@link BruteForce} has their twins. */
  static final String GUARDS =
      """
      static boolean even(Cursor<?> it) { return it.text().codePoints().count() % 2 == 0; }
      static boolean afterOddName(Cursor<?> it) { return it.previous() != null && it.previous().name().hashCode() % 2 != 0; }
      static boolean notBeforeA(Cursor<?> it) { return it.peek() != 'a'; }
      static boolean notAfterBlank(Cursor<?> it) { return it.before() != ' '; }
      static boolean oddDepth(Cursor<?> it) { return it.modeDepth() % 2 != 0; }
      static boolean never(Cursor<?> it) { return false; }
      """;

  Rule(
      String name,
      String regex,
      boolean lazy,
      int priority,
      int rank,
      boolean skip,
      List<String> modes,
      String action) {
    this(name, regex, lazy, priority, rank, skip, modes, action, "");
  }

  Rule guarded(String newName, String newGuard) {
    return new Rule(newName, regex, lazy, priority, rank, skip, modes, action, newGuard);
  }

  public static Rule plain(String name, String regex, int priority, int rank, boolean skip) {
    return new Rule(name, regex, false, priority, rank, skip, List.of("DEFAULT"), "");
  }

  /** The names of its groups, which are g0, g1 and so on. */
  public List<String> groups() {
    return IntStream.iterate(0, i -> regex.contains("(?<g" + i + ">"), i -> i + 1)
        .mapToObj(i -> "g" + i)
        .toList();
  }

  public String constant() {
    String change =
        action.isEmpty()
            ? ""
            : action.equals("pop")
                ? ", pop = true"
                : action.startsWith("=")
                    ? ", switchTo = " + Tokens.quote(action.substring(1))
                    : ", push = " + Tokens.quote(action);
    String active = modes.stream().map(Tokens::quote).collect(Collectors.joining(", "));
    return String.format(
        "@Token(value = %s, priority = %d, skip = %b, modes = {%s}%s, when = \"%s\") %s,",
        Tokens.quote(regex), priority, skip, active, change, guard, name);
  }
}
