package io.lexenum.processor.spec;

import org.jspecify.annotations.Nullable;

/**
 * What a match does. An empty name means none.
 *
 * @param constant the ordinal of the enum constant
 */
public record Effect(
    int constant, boolean skip, String push, boolean pop, String switchTo, String callback) {
  /** Whether there is nothing to do but return the constant. */
  public boolean isPlain() {
    return !skip && !steers();
  }

  /** Whether it changes the mode or has a callback. */
  public boolean steers() {
    return changesMode() || !callback.isEmpty();
  }

  public boolean changesMode() {
    return pop || !enters().isEmpty();
  }

  /** The mode that it pushes or switches to, or the empty string. */
  public String enters() {
    return push.isEmpty() ? switchTo : push;
  }

  // Written out because linking a record's own takes a cold JVM longer than a small enum does.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Effect that
        && constant == that.constant
        && skip == that.skip
        && pop == that.pop
        && push.equals(that.push)
        && switchTo.equals(that.switchTo)
        && callback.equals(that.callback);
  }

  @Override
  public int hashCode() {
    return constant;
  }
}
