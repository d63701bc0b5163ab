package io.lexenum.runtime.internal.input;

/**
 * What the bytes of a {@link Window} mean. An ASCII character is itself. Any other code point is
 * one negative byte that names its class, and then a {@link #TRAIL} for each further unit.
 *
 * <p>So UTF-8 "aé" is {@code 'a', LETTER, TRAIL}, and as chars it is {@code 'a', LETTER}. The
 * processor chooses the codes of the classes, from 0x81 to 0xfd. Generated code relies on all this.
 */
public final class Codes {
  /** A unit of a code point, or of a piece of malformed UTF-8, that is not its first. */
  public static final byte TRAIL = (byte) 0x80;

  /** A code point whose class has no code of its own. It has to be decoded. */
  public static final byte OTHER = (byte) 0xfe;

  /** The end of the window, or malformed UTF-8. No token holds it, so it ends every loop. */
  public static final byte STOP = (byte) 0xff;

  private Codes() {}
}
