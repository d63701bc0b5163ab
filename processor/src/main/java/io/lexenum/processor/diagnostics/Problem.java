package io.lexenum.processor.diagnostics;

/**
 * A compile error or warning.
 *
 * @param pattern the index of the pattern at fault, or {@link #WHOLE_ENUM}
 */
public record Problem(int pattern, Tag tag, String text) {
  public static final int WHOLE_ENUM = -1;
}
