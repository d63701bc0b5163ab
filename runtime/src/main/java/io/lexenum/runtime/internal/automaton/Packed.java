package io.lexenum.runtime.internal.automaton;

/**
 * Reads the numbers that the processor packs into string constants.
 *
 * <p>A number is written five bits to a character, highest first. Its last character is from {@code
 * '0'} to {@code 'O'}, and the ones before it from {@code '_'} to {@code '~'}. No number is split
 * between two strings.
 */
public final class Packed {
  private final String[] chunks;
  private char[] chunk = {};
  private int nextChunk;
  private int at;

  public Packed(String[] chunks) {
    this.chunks = chunks;
  }

  /** A second reader that stands at the same place. */
  Packed copy() {
    Packed copy = new Packed(chunks);
    copy.chunk = chunk;
    copy.nextChunk = nextChunk;
    copy.at = at;
    return copy;
  }

  public int next() {
    if (at == chunk.length) {
      chunk = chunks[nextChunk++].toCharArray();
      at = 0;
    }
    int value = 0;
    int c;
    while ((c = chunk[at++]) >= '_') {
      value = (value + c - '_') << 5;
    }
    return value + c - '0';
  }

  /** Reads a count, and then that many numbers, adding {@code bias} to each. */
  public int[] nextArray(int bias) {
    int[] values = new int[next()];
    for (int i = 0; i < values.length; i++) {
      values[i] = next() + bias;
    }
    return values;
  }

  /** Reads a rising array, each number stored as its distance from the one before. */
  public int[] nextRisingArray() {
    int[] values = nextArray(0);
    for (int i = 1; i < values.length; i++) {
      values[i] += values[i - 1];
    }
    return values;
  }
}
