package io.lexenum.runtime.internal.automaton;

/**
 * Remembers how the automaton ends when it is in a given state at a given block of input, so that
 * no stretch is read twice in the same state (Reps, "Maximal-Munch" Tokenization in Linear Time).
 *
 * <p>An open-addressed table. One entry covers up to 64 blocks with the same state and ending.
 */
final class Memo {
  /** Blocks start at 16 units: a scan goes at most that far before it meets what is known. */
  static final int FINEST_BLOCK_BITS = 4;

  /** Entries allowed in any case. Past that, one for every 16 units that the memo spans. */
  private static final int FREE_ENTRIES = 1 << 16;

  // The fields of an entry.
  private static final int BLOCKS = 0;
  private static final int PAGE = 1;
  private static final int STATES = 2;
  private static final int END_OFFSET = 3;
  private static final int FIELDS = 4;

  private long[] entries = new long[16 * FIELDS];
  private int size;

  /** The entry that was added to last. A walk mostly goes on adding to it. */
  private int latest;

  /** The highest offset that has an entry. */
  long furthest;

  /** Grows, at a cost in time, when scans fail in so many ways that memory would run out. */
  int blockBits = FINEST_BLOCK_BITS;

  void clear() {
    if (furthest > 0) {
      entries = new long[16 * FIELDS];
      size = 0;
      latest = 0;
      furthest = 0;
      blockBits = FINEST_BLOCK_BITS;
    }
  }

  boolean startsBlock(long offset) {
    return (offset & ((1L << blockBits) - 1)) == 0;
  }

  /** The start of the next block. */
  long blockAfter(long offset) {
    return (offset | ((1L << blockBits) - 1)) + 1;
  }

  private long page(long offset) {
    return offset >>> (blockBits + 6);
  }

  /** The entry for a state at an offset, or -1. */
  int find(int state, long offset) {
    long page = page(offset);
    for (int at = home(page, state); entries[at + BLOCKS] != 0; at = after(at)) {
      if (entries[at + PAGE] == page
          && (int) entries[at + STATES] == state
          && (entries[at + BLOCKS] & bit(offset)) != 0) {
        return at;
      }
    }
    return -1;
  }

  int result(int entry) {
    return (int) (entries[entry + STATES] >> 32);
  }

  long endOffset(int entry) {
    return entries[entry + END_OFFSET];
  }

  /**
   * Records an ending. What lies before {@code floor} will not be asked for, and may be lost. If
   * the blocks must grow, everything is.
   */
  void put(int state, long offset, int result, long endOffset, long floor) {
    furthest = Math.max(furthest, offset);
    long states = (long) result << 32 | state;
    if (entries[latest + BLOCKS] != 0 && matches(latest, page(offset), states, endOffset)) {
      entries[latest + BLOCKS] |= bit(offset);
      return;
    }
    if (2 * size * FIELDS >= entries.length) {
      rebuild(page(floor));
      if (size > Math.max(FREE_ENTRIES, (furthest - floor) / 16)) {
        rebuild(Long.MAX_VALUE);
        blockBits += 2;
        return;
      }
    }
    add(bit(offset), page(offset), states, endOffset);
  }

  private boolean matches(int entry, long page, long states, long endOffset) {
    return entries[entry + PAGE] == page
        && entries[entry + STATES] == states
        && entries[entry + END_OFFSET] == endOffset;
  }

  private void add(long blocks, long page, long states, long endOffset) {
    int at = home(page, (int) states);
    while (entries[at + BLOCKS] != 0 && !matches(at, page, states, endOffset)) {
      at = after(at);
    }
    size += entries[at + BLOCKS] == 0 ? 1 : 0;
    entries[at + BLOCKS] |= blocks;
    entries[at + PAGE] = page;
    entries[at + STATES] = states;
    entries[at + END_OFFSET] = endOffset;
    latest = at;
  }

  private void rebuild(long firstPage) {
    long[] old = entries;
    int live = 0;
    for (int at = 0; at < old.length; at += FIELDS) {
      live += old[at + BLOCKS] != 0 && old[at + PAGE] >= firstPage ? 1 : 0;
    }
    entries = new long[Integer.highestOneBit(Math.max(16, 6 * live)) * FIELDS];
    size = 0;
    latest = 0;
    for (int at = 0; at < old.length; at += FIELDS) {
      if (old[at + BLOCKS] != 0 && old[at + PAGE] >= firstPage) {
        add(old[at + BLOCKS], old[at + PAGE], old[at + STATES], old[at + END_OFFSET]);
      }
    }
  }

  private long bit(long offset) {
    return 1L << (offset >>> blockBits);
  }

  private int home(long page, int state) {
    long hash = (page * 0x9e3779b97f4a7c15L + state) * 0xd1342543de82ef95L;
    return ((int) (hash >>> 36) * FIELDS) & (entries.length - 1);
  }

  private int after(int at) {
    return (at + FIELDS) & (entries.length - 1);
  }
}
