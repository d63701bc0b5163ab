package io.lexenum.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The current mode and those to return to. Changing it allocates nothing, and a snapshot costs only
 * as much as has changed since the last one.
 */
final class ModeStack {
  static final int MAX_DEPTH = 100_000;
  static final Frame INITIAL = new Frame(0, null);

  private int[] modes = new int[4];

  /** The frames last made for each depth. Those below {@link #unchanged} describe this stack. */
  private Frame[] frames = {INITIAL, INITIAL, INITIAL, INITIAL};

  private int unchanged = 1;
  private int depth;
  int current;

  boolean canPop() {
    return depth > 0;
  }

  boolean canPush() {
    return depth < MAX_DEPTH;
  }

  void push(int mode) {
    reserve(++depth);
    switchTo(mode);
  }

  void pop() {
    current = modes[--depth];
    unchanged = Math.min(unchanged, depth + 1);
  }

  void switchTo(int mode) {
    modes[depth] = mode;
    current = mode;
    unchanged = Math.min(unchanged, depth);
  }

  private void reserve(int index) {
    if (index >= modes.length) {
      int known = frames.length;
      modes = Arrays.copyOf(modes, 2 * index);
      frames = Arrays.copyOf(frames, 2 * index);
      Arrays.fill(frames, known, frames.length, INITIAL);
    }
  }

  Frame snapshot() {
    for (; unchanged <= depth; unchanged++) {
      Frame below = unchanged == 0 ? null : frames[unchanged - 1];
      Frame old = frames[unchanged];
      if (old.below != below || old.mode != modes[unchanged]) {
        frames[unchanged] = new Frame(modes[unchanged], below);
      }
    }
    return frames[depth];
  }

  void restore(Frame top) {
    reserve(top.depth);
    Frame frame = top;
    while (frame != null && (frame.depth >= unchanged || frames[frame.depth] != frame)) {
      frames[frame.depth] = frame;
      modes[frame.depth] = frame.mode;
      frame = frame.below;
    }
    depth = top.depth;
    unchanged = depth + 1;
    current = top.mode;
  }

  /** An immutable stack of modes. */
  static final class Frame {
    final int mode;
    final int depth;
    final int hash;
    final @Nullable Frame below;

    Frame(int mode, @Nullable Frame below) {
      this.mode = mode;
      this.below = below;
      depth = below == null ? 0 : below.depth + 1;
      hash = below == null ? mode : 31 * below.hash + mode + 1;
    }

    boolean sameModes(Frame other) {
      Frame mine = this;
      Frame theirs = other;
      while (mine != theirs && mine != null && theirs != null && mine.mode == theirs.mode) {
        mine = mine.below;
        theirs = theirs.below;
      }
      return mine == theirs;
    }
  }
}
