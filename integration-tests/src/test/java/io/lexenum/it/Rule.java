package io.lexenum.it;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One pattern of a random token set, on a constant of its own.
 *
 * @param rank who wins a tie in the oracle: by priority, or by a specificity that is known
 * @param action a mode to push, one to switch to after {@code =}, {@code pop}, or nothing
 */
record Rule(
    String name,
    String regex,
    boolean lazy,
    int priority,
    int rank,
    boolean skip,
    List<String> modes,
    String action) {
  static Rule plain(String name, String regex, int priority, int rank, boolean skip) {
    return new Rule(name, regex, false, priority, rank, skip, List.of("DEFAULT"), "");
  }

  /** The names of its groups, which are g0, g1 and so on. */
  List<String> groups() {
    return IntStream.iterate(0, i -> regex.contains("(?<g" + i + ">"), i -> i + 1)
        .mapToObj(i -> "g" + i)
        .toList();
  }

  String constant() {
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
        "@Token(value = %s, priority = %d, skip = %b, modes = {%s}%s) %s,",
        Tokens.quote(regex), priority, skip, active, change, name);
  }
}
