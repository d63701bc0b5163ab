package io.lexenum.runtime.internal.input;

/**
 * Reads and writes eight bytes of an array as one word, the first byte lowest.
 *
 * <p>This version is for Java 8, which has no quick way to do that. A {@code ByteBuffer} would be
 * allocated for every read wherever HotSpot does not inline all of it.
 */
public final class WordAccess {
  private WordAccess() {}

  /** Whether a word takes one load, so that loops over words beat loops over bytes. */
  public static boolean isFast() {
    return false;
  }

  /** Makes it so, or not, where that is possible. */
  public static void setFast(boolean fast) {}

  public static long read(byte[] bytes, int at) {
    return Window.readWord(bytes, at);
  }

  static void write(byte[] bytes, int at, long word) {
    Window.writeWord(bytes, at, word);
  }
}
