package io.lexenum.runtime.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The part of the input that is being scanned, as one byte for each unit of input.
 *
 * <p>The bytes are {@link Codes}, which are the same for text and UTF-8, so one scanner serves
 * both. The byte at {@link #limit} stops every loop without a test of the position. The limit never
 * splits a code point.
 *
 * <p>An <i>offset</i> counts units from the start of the input, and an <i>index</i> from the start
 * of the window. The methods that take offsets read the input itself: anywhere if it is in memory,
 * and within the window if it is a stream.
 */
public abstract class Window {
  /** In place of a code point: there is none. A lower value is END less so many malformed bytes. */
  public static final int END = -1;

  /** The most units read at a time. The window stays within the first-level cache. */
  public static final int CHUNK = 8192;

  /** The units that are read first, since many inputs are short. */
  private static final int FIRST_CHUNK = 512;

  /** A window that a long token has made larger than this is let go with its input. */
  private static final int MAX_REUSED_CAPACITY = 16 * CHUNK;

  /** Room for the byte at the limit, and for the words and masks that are read across it. */
  private static final int PADDING = Masks.BYTES + 16;

  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 64;
  private static final int BYTE_ORDER_MARK = 0xfeff;
  private static final int STREAM = -1;

  /**
   * The units that all lexers of a JVM read before {@link WordAccess} is made fast. The JIT then
   * compiles them again, and a program has to be about this long for that to pay.
   */
  private static final long WARM_UP = 128_000_000;

  /** How many of those were read. Threads may lose an update, which does no harm. */
  private static long unitsRead;

  public byte[] bytes = new byte[PADDING];

  /** The offset of {@code bytes[0]}. */
  public long base;

  public int limit;

  /** Whether the input ends at the limit. */
  public boolean ended;

  /** The offset of the first token, after any byte-order mark. */
  public long first;

  /** Asked only when the input has something that is not ASCII. */
  final Supplier<CodeTable> codeTable;

  /** The offset at which an input in memory ends. */
  private long inputEnd;

  /** The index after what a stream has given. It is past the limit in a split code point. */
  private int received;

  private int chunk;
  private boolean expectsMark;

  Window(Supplier<CodeTable> codeTable) {
    this.codeTable = codeTable;
  }

  final void openStream() {
    open(0, STREAM);
  }

  final void open(long from, long to) {
    if (capacity() > MAX_REUSED_CAPACITY) {
      bytes = new byte[PADDING];
      shiftBuffer(0, 0);
    }
    first = from;
    inputEnd = to;
    expectsMark = false;
    emptyAt(from);
    chunk = inMemory() ? CHUNK : Math.max(FIRST_CHUNK, Math.min(capacity(), CHUNK));
  }

  private void emptyAt(long offset) {
    base = offset;
    limit = 0;
    received = 0;
    ended = offset == inputEnd;
    bytes[0] = Codes.STOP;
  }

  /** Passes over a byte-order mark at the start: now, or for a stream when it is first read. */
  public final void skipByteOrderMark() {
    expectsMark = !inMemory() && limit == 0;
    if (codePointAt(first) == BYTE_ORDER_MARK) {
      first += width(BYTE_ORDER_MARK);
    }
  }

  public final boolean inMemory() {
    return inputEnd != STREAM;
  }

  public final long limitOffset() {
    return base + limit;
  }

  /** The lowest offset whose input can still be had. */
  public final long knownStart() {
    return inMemory() ? first : Math.max(first, base);
  }

  /** The offset after all that can be had without reading from a stream. */
  public final long knownEnd() {
    return inMemory() ? inputEnd : limitOffset();
  }

  /** Whether the window has the units between two offsets, and the one before for lookbehind. */
  public final boolean holds(long from, long to) {
    return (from > base || from == first) && from >= base && to <= limitOffset();
  }

  /** Moves the window to an offset of an input in memory, so that it {@link #holds} that. */
  public final void seek(long offset) {
    emptyAt(offset > first ? startOfCodePoint(offset - 1) : first);
    chunk = FIRST_CHUNK;
    fill(FIRST_CHUNK + (int) (offset - base));
  }

  /** Whether dropping the input before an offset frees enough to make the copying linear. */
  public final boolean isWorthDroppingBefore(long offset) {
    return offset > base && offset - base >= limitOffset() - offset;
  }

  public final void dropBefore(long offset) {
    int count = (int) (offset - base);
    int kept = Math.max(limit, received) - count;
    // Once a long token is gone, so is the room that was made for it.
    boolean shrinks = capacity() > MAX_REUSED_CAPACITY && kept < capacity() / 16;
    byte[] target = shrinks ? new byte[2 * (kept + CHUNK) + PADDING] : bytes;
    System.arraycopy(bytes, count, target, 0, limit + 1 - count);
    bytes = target;
    received = inMemory() ? 0 : kept;
    shiftBuffer(inMemory() ? 0 : count, received);
    base = offset;
    limit -= count;
  }

  /**
   * Reads at least one more code point, unless the input has ended or is pushed and has none.
   *
   * @param atLeast how many units to take if they are in memory
   */
  public final void fill(int atLeast) {
    if (inMemory()) {
      long wanted = limitOffset() + Math.max(chunk, atLeast);
      long end = wanted >= inputEnd ? inputEnd : startOfCodePoint(wanted);
      reserve(end - base, inputEnd - base);
      ended = end == inputEnd;
      extendTo((int) (end - base));
      chunk = Math.min(4 * chunk, CHUNK);
      return;
    }
    int before = limit;
    boolean mayGetMore = true;
    while (limit == before && !ended && mayGetMore) {
      mayGetMore = readOnce() != 0 || !isPushed();
    }
    if (expectsMark) {
      skipByteOrderMark();
    }
  }

  /** Whether a read gives nothing where a stream would wait. */
  boolean isPushed() {
    return false;
  }

  private int readOnce() {
    // Mostly what is left after a drop is short, and the rest of the buffer is room enough.
    if (capacity() - received < chunk / 2) {
      reserve((long) received + chunk, MAX_CAPACITY);
    }
    int asked = Math.min(chunk, capacity() - received);
    int count;
    try {
      count = read(received, asked);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    received += Math.max(count, 0);
    chunk = count == asked ? Math.min(4 * chunk, CHUNK) : chunk;
    ended = count < 0 || (count < asked && readsShortOnlyAtEnd());
    int complete = ended ? received : received - incompleteUnits(received);
    if (complete > limit) {
      extendTo(complete);
    }
    return count;
  }

  private void extendTo(int newLimit) {
    if (unitsRead < WARM_UP && (unitsRead += newLimit - limit) >= WARM_UP) {
      WordAccess.setFast(true);
    }
    bytes[newLimit] = Codes.STOP;
    translate(limit, newLimit);
    limit = newLimit;
  }

  final int capacity() {
    return bytes.length - PADDING;
  }

  /** Grows by doubling, which costs linear time, but never past what can be of use. */
  private void reserve(long needed, long useful) {
    if (needed > MAX_CAPACITY) {
      throw new OutOfMemoryError("The lexer must keep more input than an array can hold");
    }
    if (needed > capacity()) {
      // The first full chunk gets room for what stays of it when the second is read.
      long roomy = Math.max(needed < CHUNK / 2 ? needed : needed + CHUNK / 2, 2L * capacity());
      bytes = Arrays.copyOf(bytes, (int) Math.min(roomy, Math.min(useful, MAX_CAPACITY)) + PADDING);
    }
  }

  /** The code point at an offset, {@link #END} past what is known, or less if it is malformed. */
  public final int codePointAt(long offset) {
    long index = offset - base;
    if (index >= 0 && index < limit && bytes[(int) index] >= 0) {
      return bytes[(int) index];
    }
    return offset < knownEnd() ? decodeAt(offset) : END;
  }

  /** The code point before an offset that was scanned, as {@link #visible}, or {@link #END}. */
  public final int codePointBefore(long offset) {
    if (offset <= first) {
      return END;
    }
    long at = inMemory() ? startOfCodePoint(offset - 1) : offset - 1;
    while (!inMemory() && bytes[(int) (at - base)] == Codes.TRAIL) {
      at--;
    }
    return visible(codePointAt(at));
  }

  /** The units of a result of {@link #codePointAt}. */
  public final int width(int codePoint) {
    return isUtf8() ? Utf8.width(codePoint) : codePoint == END ? 0 : Character.charCount(codePoint);
  }

  /** What lookaround and {@link #text} see of a result of {@link #codePointAt}. */
  public static int visible(int codePoint) {
    return codePoint < END ? 0xfffd : codePoint;
  }

  // The slow way of WordAccess, for both of its versions.

  static long readWord(byte[] bytes, int at) {
    int high = bytes[at + 7] << 24 | (bytes[at + 6] & 0xff) << 16;
    int low = bytes[at + 3] << 24 | (bytes[at + 2] & 0xff) << 16;
    high |= (bytes[at + 5] & 0xff) << 8 | (bytes[at + 4] & 0xff);
    low |= (bytes[at + 1] & 0xff) << 8 | (bytes[at] & 0xff);
    return (long) high << 32 | (low & 0xffffffffL);
  }

  static void writeWord(byte[] bytes, int at, long word) {
    for (int i = 0; i < Long.BYTES; i++) {
      bytes[at + i] = (byte) (word >>> (8 * i));
    }
  }

  /** Whether the units are bytes of UTF-8, and not chars. */
  public abstract boolean isUtf8();

  /** The char or the byte at an offset. */
  public abstract int unitAt(long offset);

  public abstract String text(long from, long to);

  /** Copies the text between two offsets. Gives the number of chars. */
  public abstract int copyText(long from, long to, char[] target, int at);

  public abstract boolean textEquals(long from, long to, CharSequence other);

  /** A second window on the same input in memory. */
  public abstract Window duplicate();

  /** Lets go of the input, for a window that is put aside. */
  public abstract void close();

  abstract int decodeAt(long offset);

  /** Where the code point starts that a unit of an input in memory is part of. */
  abstract long startOfCodePoint(long offset);

  /** Fills the bytes between two indices with the codes of the input. */
  abstract void translate(int from, int to);

  /** Reads from the stream into the buffer. Gives the number of units, or -1 at the end. */
  abstract int read(int at, int count) throws IOException;

  /**
   * Whether the stream is one of the JDK's on memory. Knowing its end a read earlier spares the
   * last token a second scan, which counts on short inputs.
   */
  abstract boolean readsShortOnlyAtEnd();

  /** How many units of the buffer before {@code end} begin a code point that may go on. */
  abstract int incompleteUnits(int end);

  /** Moves so many units of the stream's buffer to its start, and cuts it to the capacity. */
  abstract void shiftBuffer(int from, int count);
}
