package io.lexenum.processor;

/**
 * A compile error.
 *
 * @param pattern the index of the pattern at fault, or {@link #WHOLE_ENUM}
 */
record Problem(int pattern, Tag tag, String text) {
  static final int WHOLE_ENUM = -1;
}
