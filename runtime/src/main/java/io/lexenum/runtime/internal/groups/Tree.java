package io.lexenum.runtime.internal.groups;

import io.lexenum.runtime.internal.automaton.Packed;

/** A part of a pattern, as the processor's {@code GroupPacker} wrote it. */
final class Tree {
  // The kinds. These numbers are part of the packed format.
  static final int CHARS = 0;
  static final int SEQUENCE = 1;
  static final int CHOICE = 2;
  static final int REPEAT = 3;
  static final int AHEAD = 4;
  static final int BEHIND = 5;
  static final int MARK = 6;

  static final int UNBOUNDED = -1;

  final int kind;

  /**
   * For {@code CHARS} the number of a set. For {@code REPEAT} the least count, the greatest plus 1,
   * and 1 if it is lazy. For a lookaround 1 if it is negated. For {@code MARK} its slot.
   */
  private final int[] numbers;

  final Tree[] parts;

  /** Whether some way through it consumes nothing. */
  final boolean canBeEmpty;

  /** Whether a group starts or ends in it. */
  final boolean hasMarks;

  Tree(Packed packed) {
    kind = packed.next();
    numbers = packed.nextArray(0);
    parts = new Tree[packed.next()];
    boolean allEmpty = true;
    boolean anyEmpty = false;
    boolean marks = kind == MARK;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Tree(packed);
      allEmpty &= parts[i].canBeEmpty;
      anyEmpty |= parts[i].canBeEmpty;
      marks |= parts[i].hasMarks;
    }
    hasMarks = marks;
    if (kind == SEQUENCE) {
      canBeEmpty = allEmpty;
    } else if (kind == CHOICE || kind == REPEAT) {
      canBeEmpty = anyEmpty || (kind == REPEAT && numbers[0] == 0);
    } else {
      canBeEmpty = kind != CHARS;
    }
  }

  Tree body() {
    return parts[0];
  }

  int set() {
    return numbers[0];
  }

  int slot() {
    return numbers[0];
  }

  boolean isNegated() {
    return numbers[0] != 0;
  }

  int min() {
    return numbers[0];
  }

  int max() {
    return numbers[1] + UNBOUNDED;
  }

  boolean isLazy() {
    return numbers[2] != 0;
  }
}
