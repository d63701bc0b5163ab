package io.lexenum.runtime.internal.groups;

import io.lexenum.runtime.Words;
import io.lexenum.runtime.internal.input.Window;

/**
 * Goes through a match for as long as the next character leaves only one way on. For most patterns
 * that is as far as the last group. It checks nothing, since the text is known to match.
 */
final class OnePass {
  private OnePass() {}

  /**
   * Fills the slots, and leaves the rest to the backtracker at the first open choice. Gives false
   * if that gives up.
   *
   * @param text must be in its window
   */
  static boolean match(Program program, MatchText text, int[] slots, Backtracker otherwise) {
    Window window = text.window;
    byte[] bytes = window.bytes;
    int origin = (int) (text.start - window.base);
    int end = origin + text.length;
    int at = origin;
    for (Step step = program.entry; ; ) {
      Stretch stretch = step.stretch();
      int[] marks = stretch.marks;
      for (int i = 0; i < marks.length; i += 2) {
        slots[marks[i]] = at - origin + marks[i + 1];
      }
      at += stretch.width;
      step = stretch.end;
      if (!step.leadsToMark) {
        return true;
      } else if (step.action == Step.RUN && !step.givesBack) {
        at = step.set.skip(window, at, end);
        step = step.next;
      } else if (step.action == Step.ONE) {
        at = Words.after(bytes, at);
        step = step.next;
      } else if (step.action == Step.FORK && at < end && !step.next.starts.has(bytes[at])) {
        step = step.other;
      } else if (step.action == Step.FORK && at < end && !step.other.starts.has(bytes[at])) {
        step = step.next;
      } else {
        return otherwise.match(program, step, at - origin, slots);
      }
    }
  }
}
