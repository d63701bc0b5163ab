package io.lexenum.processor.regex;

import java.util.List;

/** The meaning of a pattern. Flags, case folding and anchors are already spelled out. */
public sealed interface Regex {
  /** One code point of a set. */
  record Chars(CodePointSet set) implements Regex {}

  /** Each item in turn. With no items, the empty string. */
  record Sequence(List<Regex> items) implements Regex {}

  /** Any one option. Their order matters only in a pattern with a lazy quantifier. */
  record Choice(List<Regex> options) implements Regex {}

  /** The body, {@code min} to {@code max} times. */
  record Repeat(Regex body, int min, int max, boolean lazy) implements Regex {
    public static final int UNBOUNDED = -1;
  }

  /** Holds where the rest of the input starts with the body, or does not if negated. */
  record Ahead(Regex body, boolean negated) implements Regex {}

  /** Holds where there is a previous code point and it is in the set, or the opposite. */
  record Behind(CodePointSet set, boolean negated) implements Regex {}

  /**
   * Where named group {@code slot / 2} starts, or ends if the slot is odd. Only a {@link
   * GroupedPattern} has these, so no automaton meets one.
   */
  record Mark(int slot) implements Regex {}
}
