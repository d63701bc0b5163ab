package io.lexenum.runtime;

/**
 * Reads the numbers that the processor packs into string constants.
 *
 * <p>A number is written five bits to a character, highest first. Its last character is from {@code
 * '0'} to {@code 'O'}, and the ones before it from {@code '_'} to {@code '~'}. No number is split
 * between two strings.
 */
final class Packed {
  private final String[] chunks;
  private char[] chunk = {};
  private int nextChunk;
  private int at;

  Packed(String[] chunks) {
    this.chunks = chunks;
  }

  int next() {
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
  int[] nextArray(int bias) {
    int[] values = new int[next()];
    for (int i = 0; i < values.length; i++) {
      values[i] = next() + bias;
    }
    return values;
  }

  /** Reads a rising array, each number stored as its distance from the one before. */
  int[] nextRisingArray() {
    int[] values = nextArray(0);
    for (int i = 1; i < values.length; i++) {
      values[i] += values[i - 1];
    }
    return values;
  }
}
