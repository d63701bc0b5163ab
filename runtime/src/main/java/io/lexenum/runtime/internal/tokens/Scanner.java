package io.lexenum.runtime.internal.tokens;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.Words;
import io.lexenum.runtime.internal.automaton.Detour;
import io.lexenum.runtime.internal.automaton.OverlongToken;
import io.lexenum.runtime.internal.automaton.Table;
import io.lexenum.runtime.internal.automaton.TableScanner;
import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Window;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the longest match at the place where scanning stands. Generated code does that for ordinary
 * tokens. This class does the rest: it refills the window for generated code, or hands the token to
 * the table.
 */
public final class Scanner {
  // What settle() gives in place of an effect, besides NONE for no match. With the first three,
  // scanning has not moved on.
  static final int AGAIN = -2;
  static final int STARVED = -3;
  static final int TOO_FAR_AHEAD = -4;
  static final int END_OF_INPUT = -5;
  static final int TOO_LONG = -6;

  /** Generated code may look ahead this far, or fall back this far without telling. */
  public static final int MAX_DETOUR = 64;

  /** In place of an effect: generated code has left none. */
  public static final int UNSET = -2;

  // The match, as indices into the window's bytes. The next scan starts at its end.
  public byte[] bytes;
  public long base;
  public int start;
  public int end;

  /**
   * Generated code may run, and its result stands, only before this index. That one test covers the
   * end of the window and the limit on a token's length. Zero turns generated code off.
   */
  public int horizon;

  /** A bit for each of generated code's guarded loops in which it could repeat a failed scan. */
  public long failedLoops;

  final Input input;
  private final TokenSet tokenSet;
  private @Nullable Table table;
  private @Nullable TableScanner tableScanner;
  private @Nullable OverlongToken overlong;

  public Scanner(TokenSet tokenSet, Input input) {
    this.tokenSet = tokenSet;
    this.input = input;
    bytes = input.window.bytes;
  }

  /** Starts on a new input, at an offset. */
  void restartAt(long offset) {
    if (tableScanner != null) {
      tableScanner.reset();
    }
    Window window = input.window;
    if (offset == window.first && window.inMemory() && !window.ended) {
      window.fill(0);
    }
    moveTo(offset);
  }

  /** Goes to where a token ended. A stream must still hold that place. */
  void moveTo(long wanted) {
    Window window = input.window;
    long offset = Math.max(wanted, window.first);
    if (!window.holds(offset, offset)) {
      window.seek(offset);
    }
    overlong = null;
    place(offset, offset);
  }

  /** Takes over from generated code. */
  public void standAt(int matchStart, int matchEnd) {
    start = matchStart;
    end = matchEnd;
  }

  long startOffset() {
    return base + start;
  }

  long endOffset() {
    return base + end;
  }

  /**
   * Finishes what generated code began, or does its work if it could not run.
   *
   * @return the effect of the match, {@code NONE}, or one of the constants above
   */
  int settle(boolean scanned, int effect, int mode) {
    if (scanned && end < horizon && effect >= 0) {
      return effect;
    }
    return scanned ? scanAgain(effect == NONE, mode) : scanWithoutCode(mode);
  }

  private int scanAgain(boolean gaveUp, int mode) {
    boolean cutOff = end >= horizon;
    end = start;
    if (!cutOff) {
      return scanWithoutCode(mode);
    }
    if (horizon < input.window.limit) {
      // It was the limit on length, which counts from an earlier token.
      int before = horizon;
      updateHorizon();
      return horizon > before ? AGAIN : scanByTable(mode);
    }
    // A token that ends with the window may be complete, and then a stream must not be waited for.
    boolean needsInput = gaveUp || input.window.inMemory();
    return needsInput ? refill(mode) : scanWithoutCode(mode);
  }

  private int scanWithoutCode(int mode) {
    start = end;
    return start == input.window.limit ? refill(mode) : scanByTable(mode);
  }

  private int refill(int mode) {
    Window window = input.window;
    int pending = window.limit - start;
    if (window.ended && pending == 0 && !tokenSet.allowsEmpty) {
      return END_OF_INPUT;
    }
    if (window.ended || pending > input.maxLength()) {
      return scanByTable(mode);
    }
    if (input.isTooFarAhead(startOffset())) {
      return TOO_FAR_AHEAD;
    }
    if (!fill()) {
      return STARVED;
    }
    // Scanning the token again costs linear time only if there is twice as much to scan.
    return window.ended || window.limit - start >= 2L * pending ? AGAIN : scanByTable(mode);
  }

  private int scanByTable(int mode) {
    TableScanner tableScanner = tableScanner();
    Window window = input.window;
    int state = table().start(mode, window, start);
    long maxOffset = startOffset() + input.maxLength();
    int effect;
    while ((effect = tableScanner.scan(window, startOffset(), state, maxOffset))
        == TableScanner.NEEDS_INPUT) {
      if (input.isTooFarAhead(startOffset())) {
        return TOO_FAR_AHEAD;
      }
      if (!fill()) {
        return STARVED;
      }
    }
    if (effect == NONE && start == window.limit) {
      return END_OF_INPUT;
    }
    end = effect == NONE ? Words.after(bytes, start) : (int) (tableScanner.end - window.base);
    updateHorizon();
    return effect == TableScanner.TOO_LONG ? TOO_LONG : effect;
  }

  /**
   * Notes that generated code has read far past the end of its token, so that no scan does so again
   * and again. Gives false if the table has to scan the token instead.
   */
  public boolean noteDetour(int mode, int tokenStart, int tokenEnd, int reached) {
    int state = table().start(mode, input.window, tokenStart);
    return tableScanner()
        .note(Detour.ofCode(base + tokenStart, state, base + tokenEnd, base + reached));
  }

  // What the table knows after no match, or after one that is too long.

  long breakOffset() {
    return tableScanner().breakOffset;
  }

  int unfinished() {
    return tableScanner().unfinished;
  }

  int endState() {
    return tableScanner().endState;
  }

  /** Makes an empty match one code point long. Gives false at the end of input. */
  boolean takeOneCodePoint() {
    if (end == input.window.limit && input.window.inMemory() && !input.window.ended) {
      fill();
    }
    if (end == input.window.limit) {
      return false;
    }
    end = Words.after(bytes, end);
    updateHorizon();
    return true;
  }

  /** Notes that scanning stands within a token that was too long, in a state of the table. */
  void enterOverlongToken(int state) {
    overlong = new OverlongToken(table(), endOffset(), state, input.maxLength());
    horizon = 0;
  }

  boolean isInOverlongToken() {
    return overlong != null;
  }

  /**
   * Drops the rest of that token. Gives its effect if that is known, {@code NONE} or {@link
   * #STARVED}.
   */
  int leaveOverlongToken() {
    OverlongToken token = Objects.requireNonNull(overlong);
    while (!token.findEnd(input.window)) {
      place(token.end, token.end);
      if (!fill()) {
        return STARVED;
      }
    }
    moveTo(token.end);
    return token.effect;
  }

  /** Reads more, keeping all from the start of the match. Gives false if pushed input has none. */
  public boolean fill() {
    long known = input.window.limitOffset();
    long from = startOffset();
    long to = endOffset();
    boolean failed = true;
    try {
      input.fill(from);
      failed = input.window.limitOffset() == known && !input.window.ended;
      return !failed;
    } finally {
      place(Math.max(from, input.window.first), Math.max(to, input.window.first));
      // Unlike generated code, the table can go on where a failing stream stopped it.
      horizon = failed ? 0 : horizon;
    }
  }

  void place(long startOffset, long endOffset) {
    Window window = input.window;
    if (bytes != window.bytes) {
      bytes = window.bytes;
    }
    base = window.base;
    start = (int) (startOffset - window.base);
    end = (int) (endOffset - window.base);
    updateHorizon();
  }

  public void updateHorizon() {
    Window window = input.window;
    boolean mayRepeatFailure = tableScanner != null && endOffset() < tableScanner.rememberedUpTo;
    failedLoops = tableScanner != null && mayRepeatFailure ? tableScanner.failedLoops : 0;
    if (overlong != null || (mayRepeatFailure && !tokenSet.guardsLoops())) {
      horizon = 0;
    } else {
      long pastLimit = (long) end + input.maxLength() + 1;
      horizon = (int) Math.min(window.ended ? window.limit + 1 : window.limit, pastLimit);
    }
  }

  /** What lookbehind can tell about the code point before an index. */
  public int contextAt(int index) {
    return table().contextAt(input.window, index);
  }

  /** Tries for a token as {@link Table#plainMatch} does. */
  public long plainMatchAt(int index, int mode, int stop) {
    int state = table().start(mode, input.window, index);
    return state == NONE ? NONE : table().plainMatch(state, bytes, index, stop);
  }

  /** Runs a lookahead state from an index, as {@link Table#verdictWithin} does. */
  public int verdictAt(int index, int state, int stop) {
    return table().verdictWithin(state, input.window, index, Math.min(stop, index + MAX_DETOUR));
  }

  private TableScanner tableScanner() {
    if (tableScanner == null) {
      tableScanner = new TableScanner(table());
    }
    return tableScanner;
  }

  private Table table() {
    if (table == null) {
      table = tokenSet.table();
    }
    return table;
  }
}
