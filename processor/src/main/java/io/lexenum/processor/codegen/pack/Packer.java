package io.lexenum.processor.codegen.pack;

import java.util.ArrayList;
import java.util.List;

/**
 * Packs numbers into string constants, which cost no bytecode. The runtime's {@code Packed} reads
 * them and describes the format.
 */
final class Packer {
  /** Well within the 65,535 bytes of a constant, and any compiler's patience with a long sum. */
  private static final int CHUNK = 9000;

  private final List<String> chunks = new ArrayList<>();
  private final StringBuilder chunk = new StringBuilder();

  Packer add(int value) {
    for (int shift = (31 - Integer.numberOfLeadingZeros(value)) / 5 * 5; shift > 0; shift -= 5) {
      chunk.append((char) ('_' + ((value >>> shift) & 31)));
    }
    chunk.append((char) ('0' + (value & 31)));
    return endChunkIfFull();
  }

  Packer addText(String text) {
    chunk.append(text);
    return endChunkIfFull();
  }

  private Packer endChunkIfFull() {
    if (chunk.length() >= CHUNK) {
      chunks.add(chunk.toString());
      chunk.setLength(0);
    }
    return this;
  }

  /** Adds a count, and that many numbers less a bias that makes them all natural. */
  Packer addArray(int[] values, int count, int bias) {
    add(count);
    for (int i = 0; i < count; i++) {
      add(values[i] - bias);
    }
    return this;
  }

  Packer addArray(int[] values, int bias) {
    return addArray(values, values.length, bias);
  }

  Packer addRisingArray(int[] values) {
    add(values.length);
    for (int i = 0; i < values.length; i++) {
      add(values[i] - (i == 0 ? 0 : values[i - 1]));
    }
    return this;
  }

  List<String> chunks() {
    if (!chunk.isEmpty()) {
      chunks.add(chunk.toString());
      chunk.setLength(0);
    }
    return chunks;
  }
}
