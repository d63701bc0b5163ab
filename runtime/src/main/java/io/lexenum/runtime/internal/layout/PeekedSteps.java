package io.lexenum.runtime.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The steps that the indentation layer has worked out ahead. It reuses their objects. */
public final class PeekedSteps {
  /** Where working out stands: after the last step, or within the next if a stream has failed. */
  public final Layout head;

  private final List<Layout> steps = new ArrayList<>();
  private int from;
  private int to;

  public PeekedSteps(Layout start) {
    head = start.copy();
  }

  public void restartAfter(Layout current) {
    head.copyFrom(current);
    from = 0;
    to = 0;
  }

  public int size() {
    return to - from;
  }

  public Layout get(int index) {
    return steps.get(from + index);
  }

  public boolean isClosed() {
    return size() > 0 && get(size() - 1).isLast();
  }

  /** Adds the step that the head has just finished. */
  public void addHead() {
    if (from >= size()) {
      for (int i = 0; i < size(); i++) {
        Collections.swap(steps, i, from + i);
      }
      to -= from;
      from = 0;
    }
    if (to == steps.size()) {
      steps.add(head.copy());
    } else {
      steps.get(to).copyFrom(head);
    }
    to++;
  }

  public Layout removeFirst() {
    return steps.get(from++);
  }
}
