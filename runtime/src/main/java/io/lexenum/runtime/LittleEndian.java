package io.lexenum.runtime;

/** Reads eight bytes as one word. From Java 9 on, the jar's other version does it in one load. */
final class LittleEndian {
  private LittleEndian() {}

  static long read(byte[] bytes, int at) {
    return half(bytes, at) | half(bytes, at + 4) << 32;
  }

  private static long half(byte[] bytes, int at) {
    return (bytes[at] & 0xffL)
        | (bytes[at + 1] & 0xffL) << 8
        | (bytes[at + 2] & 0xffL) << 16
        | (bytes[at + 3] & 0xffL) << 24;
  }
}
