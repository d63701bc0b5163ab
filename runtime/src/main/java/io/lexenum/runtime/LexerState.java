package io.lexenum.runtime;

import io.lexenum.runtime.internal.tokens.ModeStack;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a lexer carries from one token to the next: its mode stack and the values of its slots.
 *
 * <p>It is immutable and holds no input. An editor keeps one for each line, starts again from it
 * with {@link Lexer#setState} or {@link Lexer#reset(CharSequence, int, LexerState)}, and stops once
 * it reaches an unchanged line in an equal state.
 */
public final class LexerState {
  final Automaton<?> automaton;
  final ModeStack modes;
  final Map<Object, Object> slots;

  LexerState(Automaton<?> automaton, ModeStack modes, Map<Object, Object> slots) {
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
    return automaton == state.automaton && modes.equals(state.modes) && slots.equals(state.slots);
  }

  @Override
  public int hashCode() {
    return 31 * modes.hashCode() + slots.hashCode();
  }
}
