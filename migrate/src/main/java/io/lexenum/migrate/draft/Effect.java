package io.lexenum.migrate.draft;

import java.util.List;

/**
 * What a match does.
 *
 * @param code the statements of its callback, which run after the changes of mode
 */
public record Effect(
    Constant constant, boolean skip, boolean more, List<ModeChange> changes, List<String> code) {
  public Effect withCode(List<String> statements) {
    return new Effect(constant, skip, more, changes, statements);
  }

  public Effect withChanges(List<ModeChange> others) {
    return new Effect(constant, skip, more, others, code);
  }
}
