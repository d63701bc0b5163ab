package io.lexenum.hosts.editor;

import io.lexenum.runtime.LexerState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the states of a lexer, since the editor keeps just one {@code int} for each line.
 *
 * <p>The first state is 0, which the editor gives to the first line. The others are negative, which
 * it never takes for a style. Equal states get equal numbers, so after an edit the editor can stop
 * at the first line whose number has not changed.
 */
final class LineStates {
  private final List<LexerState> states = new ArrayList<>();
  private final Map<LexerState, Integer> numbers = new HashMap<>();

  LineStates(LexerState first) {
    states.add(first);
    numbers.put(first, 0);
  }

  int numberOf(LexerState state) {
    Integer number = numbers.get(state);
    if (number == null) {
      number = -states.size();
      numbers.put(state, number);
      states.add(state);
    }
    return number;
  }

  LexerState stateOf(int number) {
    return states.get(-number);
  }
}
