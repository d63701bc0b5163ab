package io.lexenum.runtime;

/**
 * Reads eight bytes as one word. From Java 9 on, the jar's other version does it in one load.
 *
 * <p>A {@code ByteBuffer} could too, but only where HotSpot inlines all of it. Elsewhere it is
 * allocated for every read, which is twice as slow as this.
 */
final class LittleEndian {
  private LittleEndian() {}

  static long read(byte[] bytes, int at) {
    return (long) half(bytes, at + 4) << 32 | (half(bytes, at) & 0xffffffffL);
  }

  private static int half(byte[] bytes, int at) {
    return bytes[at + 3] << 24
        | (bytes[at + 2] & 0xff) << 16
        | (bytes[at + 1] & 0xff) << 8
        | (bytes[at] & 0xff);
  }
}
