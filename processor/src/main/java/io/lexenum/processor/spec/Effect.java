package io.lexenum.processor.spec;

import org.jspecify.annotations.Nullable;

/**
 * What a match does. An empty name means none.
 *
 * @param constant the ordinal of the enum constant
 * @param groupsOf the index of the pattern whose named groups the token gets, where its constant
 *     has other patterns too. Otherwise -1
 * @param guard the method that must agree to the match
 * @param otherwise the index of the effect that is next in line if it does not, or -1
 */
public record Effect(
    int constant,
    boolean skip,
    String push,
    boolean pop,
    String switchTo,
    String callback,
    boolean more,
    int groupsOf,
    String guard,
    int otherwise) {
  public Effect(
      int constant,
      boolean skip,
      String push,
      boolean pop,
      String switchTo,
      String callback,
      boolean more) {
    this(constant, skip, push, pop, switchTo, callback, more, -1, "", -1);
  }

  public Effect withGroupsOf(int pattern) {
    return new Effect(
        constant, skip, push, pop, switchTo, callback, more, pattern, guard, otherwise);
  }

  public Effect when(String method) {
    return new Effect(constant, skip, push, pop, switchTo, callback, more, groupsOf, method, -1);
  }

  public Effect orElse(int next) {
    return new Effect(constant, skip, push, pop, switchTo, callback, more, groupsOf, guard, next);
  }

  public boolean isGuarded() {
    return !guard.isEmpty();
  }

  /** The effect as it was written. Patterns that agree in that never conflict. */
  public Effect asWritten() {
    return groupsOf < 0 ? this : withGroupsOf(-1);
  }

  /** Whether there is nothing to do but return the constant. */
  public boolean isPlain() {
    return !skip && !steers() && groupsOf < 0;
  }

  /** Whether it changes the mode, has a callback or a guard, or goes on to the next match. */
  public boolean steers() {
    return more || changesMode() || !callback.isEmpty() || isGuarded();
  }

  /** Whether there is nothing to do but change the mode and return the constant. */
  public boolean onlyChangesMode() {
    return changesMode() && !skip && !more && callback.isEmpty() && !isGuarded() && groupsOf < 0;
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
        && groupsOf == that.groupsOf
        && otherwise == that.otherwise
        && guard.equals(that.guard)
        && skip == that.skip
        && more == that.more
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
