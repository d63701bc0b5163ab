package io.lexenum.runtime;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a lexer carries from one token to the next: its mode stack and the values of its slots.
 *
 * <p>It is immutable and holds no input. An editor keeps one for each line, starts again from it
 * with {@link Lexer#reset(CharSequence, int, LexerState)}, and stops once it reaches an unchanged
 * line in an equal state.
 */
public final class LexerState {
  final Automaton<?> automaton;
  final ModeStack.Frame modes;
  final Map<Slot<?>, Object> slots;

  LexerState(Automaton<?> automaton, ModeStack.Frame modes, Map<Slot<?>, Object> slots) {
    this.automaton = automaton;
    this.modes = modes;
    this.slots = slots;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof LexerState)) {
      return false;
    }
    LexerState state = (LexerState) other;
    return automaton == state.automaton
        && modes.sameModes(state.modes)
        && slots.equals(state.slots);
  }

  @Override
  public int hashCode() {
    return 31 * modes.hash + slots.hashCode();
  }
}
