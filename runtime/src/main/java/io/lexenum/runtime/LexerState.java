package io.lexenum.runtime;

import io.lexenum.runtime.internal.tokens.ModeStack;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a lexer carries from one token to the next: its mode stack and the values of its slots. In a
 * token set with a guard, it also has the constant of the previous token.
 *
 * <p>It is immutable and holds no input. An editor keeps one for each line, starts again from it
 * with {@link Lexer#setState} or {@link Lexer#reset(CharSequence, int, LexerState)}, and stops once
 * it reaches an unchanged line in an equal state.
 */
public final class LexerState {
  final Automaton<?> automaton;
  final ModeStack modes;
  final Map<Object, Object> slots;
  final int previous;

  LexerState(Automaton<?> automaton, ModeStack modes, Map<Object, Object> slots, int previous) {
    this.automaton = automaton;
    this.modes = modes;
    this.slots = slots;
    this.previous = previous;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof LexerState)) {
      return false;
    }
    LexerState state = (LexerState) other;
    return automaton == state.automaton
        && previous == state.previous
        && modes.equals(state.modes)
        && slots.equals(state.slots);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * modes.hashCode() + slots.hashCode()) + previous;
  }
}
