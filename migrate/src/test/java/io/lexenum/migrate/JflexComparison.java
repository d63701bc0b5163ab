package io.lexenum.migrate;

import io.lexenum.migrate.draft.Draft;
import io.lexenum.processor.spec.JavaText;
import io.lexenum.runtime.LexException;
import io.lexenum.runtime.Lexer;
import io.lexenum.runtime.LexerState;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jflex.core.Action;
import org.jspecify.annotations.Nullable;

/** Checks that in every state the same action wins the same text. The specification is one file. */
final class JflexComparison {
  /** What comes before a text, and whether that makes it the start of a line to JFlex. */
  private static final Map<String, Boolean> CONTEXTS =
      new TreeMap<>(Map.of("", true, "\f", true, "\n", true, "x", false));

  private final JflexOracle oracle;
  private final Draft draft;
  private final Lexer<?> lexer;

  /** For the line of each action, the constant of the rules before it. */
  private final Map<Integer, String> constants = new HashMap<>();

  /** The number of matches that were compared. */
  int compared;

  JflexComparison(JflexOracle oracle, Draft draft, Lexer<?> lexer) {
    this.oracle = oracle;
    this.draft = draft;
    this.lexer = lexer.includeSkipped(true);
    TreeSet<Integer> lines =
        oracle.actions.stream()
            .map(action -> action.priority)
            .collect(Collectors.toCollection(TreeSet::new));
    // A rule that fills an empty mode has no action, and comes last.
    draft.rules.forEach(
        rule ->
            constants.putIfAbsent(lines.ceiling(rule.place.line()), rule.effect.constant().name));
  }

  /** The first difference, or null. */
  @Nullable String difference(int walks) throws ReflectiveOperationException {
    for (int state = 0; state < oracle.states.size(); state++) {
      String mode = draft.mode(oracle.states.get(state));
      // A state that has no rules and is never begun is no mode.
      LexerState start =
          draft.rules.stream().anyMatch(rule -> rule.modes.contains(mode)) ? stateIn(mode) : null;
      for (String text : oracle.texts(state, walks)) {
        for (Map.Entry<String, Boolean> context : CONTEXTS.entrySet()) {
          JflexOracle.Match match = oracle.match(state, context.getValue(), text);
          String found = start == null ? "nothing" : first(context.getKey(), text, start);
          compared++;
          if (!agrees(match, found)) {
            String expected =
                match == null
                    ? "nothing"
                    : "line " + match.action().priority + " for " + match.length();
            return "in %s, on %s after %s, JFlex has %s but the enum %s"
                .formatted(
                    mode, JavaText.quote(text), JavaText.quote(context.getKey()), expected, found);
          }
        }
      }
    }
    return null;
  }

  private boolean agrees(JflexOracle.@Nullable Match match, String found) {
    if (match == null) {
      return found.equals("nothing");
    }
    Action action = match.action();
    String constant = constants.get(action.priority);
    boolean givesBack = action.content.contains("yypushback");
    return found.equals(constant + " for " + match.length())
        || (givesBack && found.startsWith(constant + " for "))
        || ((givesBack || match.length() == 0)
            && found.equals("nothing")
            && neverMovesOn(constant));
  }

  /** An empty match is kept only with a change of mode. */
  private boolean neverMovesOn(@Nullable String constant) {
    return draft.rules.stream()
        .noneMatch(
            it -> it.effect.constant().name.equals(constant) && !it.effect.changes().isEmpty());
  }

  private String first(String before, String text, LexerState start) {
    lexer.reset(before + text, before.length(), start);
    try {
      return lexer.next() + " for " + lexer.length();
    } catch (LexException e) {
      return "nothing";
    }
  }

  private LexerState stateIn(String mode) throws ReflectiveOperationException {
    lexer.reset("");
    for (Class<?> modes : lexer.getClass().getClasses()) {
      if (modes.getSimpleName().equals("Mode")) {
        lexer.getClass().getMethod("pushMode", modes).invoke(lexer, modes.getField(mode).get(null));
      }
    }
    return lexer.state();
  }
}
