package io.lexenum.processor.diagnostics;

/**
 * A compile error or warning.
 *
 * @param pattern the index of the pattern at fault, {@link #WHOLE_ENUM}, or a result of {@link
 *     #atMode} or {@link #atFragment}
 */
public record Problem(int pattern, Tag tag, String text) {
  public static final int WHOLE_ENUM = -1;

  /** Turns the index of a {@code @LexerMode} into what stands for it here, and back. */
  public static int atMode(int index) {
    return WHOLE_ENUM - 1 - index;
  }

  /** The same for a {@code @Fragment}. */
  public static int atFragment(int index) {
    return Integer.MIN_VALUE ^ index;
  }

  public static boolean isAtFragment(int pattern) {
    return pattern < Integer.MIN_VALUE / 2;
  }
}
