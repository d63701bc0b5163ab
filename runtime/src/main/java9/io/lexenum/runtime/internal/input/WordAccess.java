package io.lexenum.runtime.internal.input;

import io.lexenum.runtime.Words;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads and writes eight bytes of an array as one word, the first byte lowest.
 *
 * <p>A {@code VarHandle} does that in one load, but it takes milliseconds to start, and code that
 * uses it takes long to compile. So it is off until {@link Window} has seen enough input.
 *
 * <p>The switch is a call site that nobody calls. Unlike a flag, its target is a constant to the
 * JIT, which compiles one side of each test, and compiles again when the target changes.
 */
public final class WordAccess {
  private static final MethodHandle OFF = handleTo("yield");
  private static final MutableCallSite SWITCH = new MutableCallSite(OFF);

  private static final class Fast {
    static final VarHandle LONGS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }

  private WordAccess() {}

  /** Any two methods will do. A handle to a static one is the quickest to make. */
  private static MethodHandle handleTo(String name) {
    try {
      MethodType type = MethodType.methodType(void.class);
      return MethodHandles.publicLookup().findStatic(Thread.class, name, type);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether a word takes one load, so that loops over words beat loops over bytes. */
  public static boolean isFast() {
    return SWITCH.getTarget() != OFF;
  }

  /** Makes it so, or not. Results are the same either way, so any thread may call this any time. */
  public static void setFast(boolean fast) {
    if (fast != isFast()) {
      SWITCH.setTarget(fast ? handleTo("onSpinWait") : OFF);
      rehearse();
    }
  }

  /**
   * The JIT compiles the lexers again as soon as they go on, and for good. It inlines only methods
   * that have run 250 times by then, so each that a loop over words can call is run here.
   */
  private static void rehearse() {
    byte[] bytes = {1, 0, 0, 0, 0, 0, 0, 0, 0};
    for (int i = 0; i < 300; i++) {
      long word = Words.before(bytes, Words.afterRepeats(bytes, 0) - 1, 'a');
      word = Words.stops(word, Words.inAnyCase(word, 'a', 'z'), Words.codes(word, 0x81, 0x82));
      write(new byte[Long.BYTES], 0, Words.first(Words.stops(word, word)));
    }
  }

  public static long read(byte[] bytes, int at) {
    return isFast() ? (long) Fast.LONGS.get(bytes, at) : Window.readWord(bytes, at);
  }

  static void write(byte[] bytes, int at, long word) {
    if (isFast()) {
      Fast.LONGS.set(bytes, at, word);
    } else {
      Window.writeWord(bytes, at, word);
    }
  }
}
