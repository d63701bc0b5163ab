package io.lexenum.runtime.internal.groups;

import org.jspecify.annotations.Nullable;

/** One instruction of a {@link Program}. */
final class Step {
  /** Consumes one member of the set. */
  static final int ONE = 0;

  /** Consumes members of the set, the more the better. */
  static final int RUN = 1;

  /** Goes on at {@link #next} by preference, or else at {@link #other}. */
  static final int FORK = 2;

  /** Notes the position in the slot. */
  static final int MARK = 3;

  /** Starts a round of a loop whose body can be empty. */
  static final int BEGIN_ROUND = 4;

  /** Ends such a round. If it consumed nothing, leaves the loop by {@link #other}, as Java does. */
  static final int END_ROUND = 5;

  // Each of these goes on if its test holds, or if it fails and the step is negated.
  static final int PREVIOUS_IN_SET = 6;
  static final int NEXT_IN_SET = 7;
  static final int LOOKAHEAD = 8;

  static final int MATCH = 9;

  private static final CodePoints NO_SET = new CodePoints(new int[0]);

  final int action;

  /** Its place in the program. */
  final int index;

  Step next = this;
  Step other = this;
  CodePoints set = NO_SET;
  int slot;
  boolean negated;
  @Nullable Program lookahead;

  /** What can be consumed first from here on. */
  final Starts starts = new Starts();

  /** Whether this or any later step is a {@link #MARK}. */
  boolean leadsToMark;

  /** For a {@link #RUN}, whether what follows could use a character that the run gives back. */
  boolean givesBack;

  private @Nullable Stretch stretch;

  Step(int action, int index) {
    this.action = action;
    this.index = index;
  }

  /** The stretch that starts here. Two threads may both make it, which does no harm. */
  Stretch stretch() {
    Stretch known = stretch;
    if (known == null) {
      known = new Stretch(this);
      stretch = known;
    }
    return known;
  }
}
