package io.lexenum.runtime.internal.groups;

import java.util.Arrays;

/**
 * Steps in a row that leave no choice and consume a fixed number of ASCII characters. Where they
 * are the only way on, the text is known to match them, so they are passed without a look at it.
 */
final class Stretch {
  /** Many stretches can share their last steps, and this keeps all of them together linear. */
  private static final int MAX_STEPS = 32;

  /** For each mark on the way, its slot and its distance from the start. */
  final int[] marks;

  final int width;

  /** The step after the stretch. */
  final Step end;

  Stretch(Step first) {
    int[] found = new int[2 * MAX_STEPS];
    int count = 0;
    int passed = 0;
    Step step = first;
    for (int i = 0; i < MAX_STEPS && isPassed(step); i++, step = step.next) {
      if (step.action == Step.MARK) {
        found[count++] = step.slot;
        found[count++] = passed;
      } else if (step.action == Step.ONE && !beginsRun(step)) {
        passed++;
      }
    }
    marks = Arrays.copyOf(found, count);
    width = passed;
    end = step;
  }

  private static boolean isPassed(Step step) {
    switch (step.action) {
      case Step.ONE:
        return !step.set.starts.has(0x80) || beginsRun(step);
      case Step.MARK:
      case Step.PREVIOUS_IN_SET:
      case Step.NEXT_IN_SET:
      case Step.LOOKAHEAD:
        return true;
      default:
        return false;
    }
  }

  /** As the first character of {@code x+}, which a run that gives nothing back takes by itself. */
  @SuppressWarnings("ReferenceEquality") // Equal sets are packed once.
  private static boolean beginsRun(Step one) {
    return one.next.action == Step.RUN && one.next.set == one.set && !one.next.givesBack;
  }
}
