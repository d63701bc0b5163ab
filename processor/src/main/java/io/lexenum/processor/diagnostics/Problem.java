package io.lexenum.processor.diagnostics;

/**
 * A compile error or warning.
 *
 * @param pattern the index of the pattern at fault, {@link #WHOLE_ENUM}, or a result of {@link
 *     #atMode}
 */
public record Problem(int pattern, Tag tag, String text) {
  public static final int WHOLE_ENUM = -1;

  /** Turns the index of a {@code @LexerMode} into what stands for it here, and back. */
  public static int atMode(int index) {
    return WHOLE_ENUM - 1 - index;
  }
}
