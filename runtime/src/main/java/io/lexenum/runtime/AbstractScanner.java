package io.lexenum.runtime;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.Detour;
import io.lexenum.runtime.internal.automaton.Table;
import io.lexenum.runtime.internal.automaton.TableScanner;
import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.input.WordAccess;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.Modes;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Lexer} that owns the place in the input, and that generated code calls.
 * Every released lexer relies on the protected members here.
 *
 * <p>Generated classes have private methods whose names start with {@code scan}, {@code skip},
 * {@code mark}, {@code packed}, {@code keywordOr}, {@code callbackFrom} or {@code guardFrom}, so no
 * further protected method may be called like that.
 */
abstract class AbstractScanner<K extends Enum<K>> {
  /** Generated code may look ahead this far, or fall back this far without telling. */
  private static final int MAX_DETOUR = 64;

  final Automaton<K> automaton;
  final KeptInput input;

  // The last match, as indices into the window. The next scan starts at its end.
  int start;
  int end;

  /** If generated code gave no constant: the effect of its match, or {@code NONE} if it gave up. */
  int effect;

  /**
   * A match that reaches this index may have been cut short, by the end of the window or by the
   * limit on a token's length.
   */
  int horizon;

  // The window's own, a load nearer. Only placeAt sets them.
  byte[] bytes;
  long base;

  /** A bit for each of generated code's guarded loops in which it could repeat a failed scan. */
  private long failedLoops;

  boolean includeSkipped;

  /** Whether a token has begun, so that the next match is not one by itself. */
  boolean joining;

  /** The ordinal of the last token that was not skipped, as of {@link #notePrevious}. */
  int previous = NONE;

  // Many lexers never need these.
  @Nullable Modes modes;
  @Nullable TableScanner tableScanner;
  private @Nullable Table table;

  AbstractScanner(Automaton<K> automaton, Window opened) {
    this.automaton = automaton;
    input = new KeptInput(opened);
    bytes = opened.bytes;
    modes = automaton.modes.length == 0 ? null : new Modes(automaton.tokenSet, input);
  }

  final long startOffset() {
    return base + start;
  }

  final long endOffset() {
    return base + end;
  }

  /** Goes to where a token ended. A stream must still hold that place. */
  final void moveTo(long offset) {
    Window window = input.window;
    long at = Math.max(offset, window.first);
    if (!window.holds(at, at)) {
      window.seek(at);
    }
    placeAt(at, at);
  }

  /** Sets the bounds of the match. It must follow every change of the window. */
  final void placeAt(long from, long to) {
    Window window = input.window;
    // Storing a reference costs more than comparing it.
    if (bytes != window.bytes) {
      bytes = window.bytes;
    }
    base = window.base;
    start = (int) (from - base);
    end = (int) (to - base);
    long pastLimit = (long) end + input.maxLength() + 1;
    horizon = (int) Math.min(window.ended ? window.limit + 1 : window.limit, pastLimit);
    failedLoops = tableScanner == null ? 0 : tableScanner.failedLoopsAt(to);
  }

  /** Reads more, keeping all from the start of the match. Gives false if pushed input has none. */
  final boolean fill() {
    Window window = input.window;
    long known = window.limitOffset();
    try {
      input.fill(startOffset());
    } finally {
      // A stream shows its byte-order mark only when it is first read.
      placeAt(Math.max(startOffset(), window.first), Math.max(endOffset(), window.first));
    }
    if (tableScanner != null) {
      tableScanner.forgetBefore(startOffset());
    }
    return window.limitOffset() > known || window.ended;
  }

  /** Whether the fields agree with the window, as they must whenever generated code runs. */
  final boolean isInWindow() {
    Window window = input.window;
    return bytes == window.bytes
        && base == window.base
        && end >= 0
        && end <= window.limit
        && horizon <= window.limit + (window.ended ? 1 : 0)
        && bytes[window.limit] == Codes.STOP;
  }

  /** Ordinary tokens only leave their tag, so that must be noted before any other kind follows. */
  final void notePrevious(int tag) {
    previous = ScannedToken.previousAfter(tag, previous);
  }

  final Modes modes() {
    if (modes == null) {
      modes = new Modes(automaton.tokenSet, input);
    }
    return modes;
  }

  final int currentMode() {
    return modes == null ? 0 : modes.current();
  }

  final Table table() {
    if (table == null) {
      table = automaton.tokenSet.table();
    }
    return table;
  }

  final TableScanner tableScanner() {
    if (tableScanner == null) {
      tableScanner = new TableScanner(table(), judge());
    }
    return tableScanner;
  }

  /** Null if the token set has no guards. */
  abstract TableScanner.@Nullable Judge judge();

  /** The table's state for the token that starts where the match does. */
  final int startState() {
    return table().start(currentMode(), input.window, start);
  }

  /**
   * Scans one token, ending with {@link #token}, {@link #match} or {@link #giveUp}.
   *
   * @param bytes the input, with a negative byte for each unit that is not ASCII and at its end
   * @param pos where to start
   * @return the token's constant, or null if the runtime has more to do
   */
  protected abstract @Nullable K scan(byte[] bytes, int pos);

  /**
   * Runs a callback.
   *
   * @param index which one
   * @param cursor its argument
   */
  protected void callback(int index, Cursor<K> cursor) {
    throw new IllegalStateException("This lexer has no callbacks");
  }

  /**
   * Asks a guard.
   *
   * @param index which one
   * @param cursor its argument
   * @return its answer
   */
  protected boolean guard(int index, Cursor<K> cursor) {
    throw new IllegalStateException("This lexer has no guards");
  }

  /**
   * Makes a table for a set of the window's bytes.
   *
   * @param ranges the first and the last byte of each range
   * @return for each of the 256 bytes, whether it is in the set
   */
  protected static boolean[] byteSet(String ranges) {
    boolean[] members = new boolean[256];
    for (int i = 0; i < ranges.length(); i += 2) {
      Arrays.fill(members, ranges.charAt(i), ranges.charAt(i + 1) + 1, true);
    }
    return members;
  }

  /**
   * Makes one table for up to 32 sets.
   *
   * @param sets each as for {@link #byteSet}
   * @return for each of the 256 bytes, a bit for each set that it is in
   */
  protected static int[] byteSets(String... sets) {
    int[] bits = new int[256];
    for (int set = 0; set < sets.length; set++) {
      for (int i = 0; i < sets[set].length(); i += 2) {
        for (int c = sets[set].charAt(i), last = sets[set].charAt(i + 1); c <= last; c++) {
          bits[c] |= 1 << set;
        }
      }
    }
    return bits;
  }

  /**
   * Tells which of its two loops a run is to take. The JIT compiles only that one.
   *
   * @return true to test eight bytes a step, and false to test one
   */
  protected static boolean byWords() {
    return WordAccess.isFast();
  }

  /**
   * Whether skipped tokens may be passed over unseen.
   *
   * @return false if they are to be returned
   */
  protected final boolean skipping() {
    // A skipped match ends a token that has begun, so the tokenizer must see it.
    return !includeSkipped && !joining;
  }

  /**
   * Begins a token.
   *
   * @param pos its first index
   */
  protected final void startAt(int pos) {
    start = pos;
  }

  /**
   * Ends a token that needs nothing more.
   *
   * @param pos the index after it
   * @param kind its constant
   * @return the constant
   */
  protected final K token(int pos, K kind) {
    end = pos;
    return kind;
  }

  /**
   * Ends a token that only switches to another mode, which need not be closed.
   *
   * @param pos the index after it
   * @param kind its constant
   * @param mode the number of the mode
   * @param effect all that, for when the runtime has to do it
   * @return the constant, or null if the runtime has more to do
   */
  protected final @Nullable K tokenThenSwitch(int pos, K kind, int mode, int effect) {
    if (modes == null || !isWholeToken(pos)) {
      return match(pos, effect);
    }
    modes.switchTo(mode);
    return token(pos, kind);
  }

  /**
   * Ends a token that only pushes a mode, which need not be closed.
   *
   * @param pos the index after it
   * @param kind its constant
   * @param mode the number of the mode
   * @param effect all that, for when the runtime has to do it
   * @return the constant, or null if the runtime has more to do
   */
  protected final @Nullable K tokenThenPush(int pos, K kind, int mode, int effect) {
    return modes != null && isWholeToken(pos) && modes.tryPush(mode)
        ? token(pos, kind)
        : match(pos, effect);
  }

  /**
   * Ends a token that only pops a mode.
   *
   * @param pos the index after it
   * @param kind its constant
   * @param effect all that, for when the runtime has to do it
   * @return the constant, or null if the runtime has more to do
   */
  protected final @Nullable K tokenThenPop(int pos, K kind, int effect) {
    return modes != null && isWholeToken(pos) && modes.tryPop()
        ? token(pos, kind)
        : match(pos, effect);
  }

  /**
   * Whether a match will not be scanned again, and is neither empty nor the end of a longer token.
   */
  private boolean isWholeToken(int pos) {
    return pos < horizon && pos > start && !joining;
  }

  /**
   * Ends a token before the place that the scan reached.
   *
   * @param pos the index reached
   * @param back how many units to give back
   * @param kind its constant
   * @return the constant, or null if more input might have made a longer token
   */
  protected final @Nullable K fallBack(int pos, int back, K kind) {
    return pos < horizon ? token(pos - back, kind) : giveUp(pos);
  }

  /**
   * Tests whether a token may end before the place that the scan reached.
   *
   * @param pos the index reached
   * @param tokenEnd the index after the token
   * @return false if more input might have made a longer token, or if the table must take over
   */
  protected final boolean canFallBack(int pos, int tokenEnd) {
    return pos < horizon && (pos - tokenEnd <= MAX_DETOUR || noteDetour(pos, tokenEnd));
  }

  /** Notes that a scan has read far past its token, so that none does so again and again. */
  private boolean noteDetour(int reached, int tokenEnd) {
    Detour detour = Detour.ofCode(startOffset(), startState(), base + tokenEnd, base + reached);
    boolean noted = tableScanner().note(detour);
    failedLoops = tableScanner().failedLoopsAt(base + tokenEnd);
    return noted;
  }

  /**
   * Tests whether a scan could repeat a long failure, which would make lexing quadratic.
   *
   * @param loop the number of the loop that it is about to enter
   * @return true if the token must be left to the table
   */
  protected final boolean hasFailedIn(int loop) {
    return (failedLoops & 1L << loop) != 0;
  }

  /**
   * Runs a lookahead of ordinary length.
   *
   * @param pos the index after the token
   * @param state the table's state for the lookahead
   * @return the effect of the token, -1 if the lookahead refuses it, or less if it cannot tell
   */
  protected final int lookAhead(int pos, int state) {
    return table().verdictWithin(state, input.window, pos, Math.min(horizon, pos + MAX_DETOUR));
  }

  /**
   * Ends a token that is skipped, changes the mode or has a callback.
   *
   * @param pos the index after it
   * @param effect what to do with it
   * @return null
   */
  protected final @Nullable K match(int pos, int effect) {
    end = pos;
    this.effect = effect;
    return null;
  }

  /**
   * Leaves the token to the runtime, which scans it again by the table.
   *
   * @param pos the index of a unit that is needed to decide the token
   * @return the token's constant, or null if the runtime has more to do
   */
  protected final @Nullable K giveUp(int pos) {
    boolean worthATry = pos < horizon && failedLoops == 0 && bytes[pos] != Codes.STOP;
    return worthATry ? tryTable(pos) : match(pos, NONE);
  }

  /** Most tokens need only the table's tight loop, which spares them the tokenizer. */
  private @Nullable K tryTable(int pos) {
    long found = table().plainMatch(startState(), bytes, start, horizon);
    if (found == NONE) {
      return match(pos, NONE);
    }
    int tokenEnd = (int) (found >> 32);
    int tokenEffect = (int) found;
    TokenSet tokenSet = automaton.tokenSet;
    return tokenSet.onlyNamesConstant(tokenEffect)
        ? token(tokenEnd, automaton.constants[tokenSet.ordinals[tokenEffect]])
        : match(tokenEnd, tokenEffect);
  }

  /**
   * Looks the token up among keywords.
   *
   * @param keywords the table
   * @param hash its {@link Keywords#hash()}
   * @param kinds its {@link Keywords#kinds()}
   * @param ignoreCase whether its words match in any case
   * @param bytes the input
   * @param pos the index after the token
   * @param otherwise the constant for any other word
   * @return the constant
   */
  protected final K keyword(
      Keywords<K> keywords,
      long[] hash,
      K[] kinds,
      boolean ignoreCase,
      byte[] bytes,
      int pos,
      K otherwise) {
    return keywords.find(hash, kinds, ignoreCase, bytes, start, pos, otherwise);
  }

  /**
   * Decodes a code point. This and the next three serve the lexers of format 1.
   *
   * @param pos its first index
   * @return the code point, or a negative number if there is none
   */
  protected final int codePointAt(int pos) {
    return pos < input.window.limit ? input.window.codePointAt(base + pos) : Window.END;
  }

  /**
   * Measures a code point that is not ASCII.
   *
   * @param codePoint the code point
   * @return its units in this input
   */
  protected final int widthOf(int codePoint) {
    return input.window.width(codePoint);
  }

  /**
   * Passes over code points that are not ASCII.
   *
   * @param pos where to start
   * @return the index after them
   */
  protected final int skipWide(int pos) {
    int at = pos;
    while (bytes[at] < Codes.STOP) {
      at++;
    }
    return at;
  }

  /**
   * Passes over code points of a set.
   *
   * @param pos where to start
   * @param set code points, none of them ASCII
   * @return the index after them
   */
  protected final int skipWide(int pos, CharSet set) {
    int at = pos;
    while (bytes[at] < 0 && set.contains(codePointAt(at))) {
      at = Words.after(bytes, at);
    }
    return at;
  }

  /**
   * Looks behind.
   *
   * @param pos where a token starts
   * @return the number of the class that the code point before it is in
   */
  protected final int context(int pos) {
    return table().contextAt(input.window, pos);
  }
}
