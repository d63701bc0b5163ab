package io.lexenum.runtime;

import java.nio.ByteBuffer;

/**
 * Reads eight bytes as one word. From Java 9 on, the jar's other version does it a little faster.
 * This one serves there too if a fat jar has lost its {@code Multi-Release} attribute.
 */
final class LittleEndian {
  /** Java 8 and Android would read the buffer byte by byte, and might allocate it every time. */
  private static final boolean BUFFERS_ARE_FAST =
      System.getProperty("java.specification.version", ".").indexOf('.') < 0;

  private LittleEndian() {}

  static long read(byte[] bytes, int at) {
    return BUFFERS_ARE_FAST
        ? Long.reverseBytes(ByteBuffer.wrap(bytes).getLong(at))
        : half(bytes, at) | half(bytes, at + 4) << 32;
  }

  private static long half(byte[] bytes, int at) {
    return (bytes[at] & 0xffL)
        | (bytes[at + 1] & 0xffL) << 8
        | (bytes[at + 2] & 0xffL) << 16
        | (bytes[at + 3] & 0xffL) << 24;
  }
}
