package io.lexenum.runtime;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.TableScanner;
import io.lexenum.runtime.internal.automaton.TokenSet;

/** Goes down the line of effects that match a text, until one has no guard or its guard agrees. */
final class Guards implements TableScanner.Judge {
  private final TokenSet tokenSet;
  private final CallbackRun<?> run;

  private Guards(TokenSet tokenSet, CallbackRun<?> run) {
    this.tokenSet = tokenSet;
    this.run = run;
  }

  /** Returns the supertype, so that verifying a caller does not load this class. */
  static TableScanner.Judge of(TokenSet tokenSet, CallbackRun<?> run) {
    return new Guards(tokenSet, run);
  }

  @Override
  public int choose(int first, long end) {
    int effect = first;
    while (effect != NONE && tokenSet.isGuarded(effect) && !run.ask(effect, end)) {
      effect = tokenSet.otherwise[effect];
    }
    return effect;
  }
}
