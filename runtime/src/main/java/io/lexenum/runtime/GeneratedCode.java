package io.lexenum.runtime;

import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.CallbackRun;
import io.lexenum.runtime.internal.tokens.Input;
import io.lexenum.runtime.internal.tokens.Modes;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.Scanner;
import io.lexenum.runtime.internal.tokens.Token;
import io.lexenum.runtime.internal.tokens.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Lexer} that deals with generated code: the methods that such code calls, and
 * the loop that calls it. Every released lexer relies on the protected members here.
 *
 * <p>Generated classes have private methods whose names start with {@code scan}, {@code skip},
 * {@code mark}, {@code packed}, {@code keywordOr} or {@code callbackFrom}, so no further method may
 * be called like that.
 */
@SuppressWarnings("EnumOrdinal") // The tables were generated from this very enum.
abstract class GeneratedCode<K extends Enum<K>> {
  final Automaton<K> automaton;
  final Input input;
  final Scanner scanner;
  final Tokenizer tokenizer;
  final Modes modes;
  private @Nullable Cursor<K> cursor;

  // Copies of the scanner's fields, for generated code to work on. They are right whenever the
  // scanner is not at work. Reaching through it would cost a fifth of the speed on short tokens.
  private byte[] window;
  private long base;
  private int matchStart;
  private int matchEnd;
  private int horizon;
  private long failedLoops;

  // The current token: its bounds from the same base, and its tag. A Token object holds the rest.
  private int currentStart;
  private int currentEnd;
  private int currentTag;
  private final Token current = new Token();

  private int matched = Scanner.UNSET;
  private boolean skipping = true;

  GeneratedCode(Automaton<K> automaton, Window opened) {
    window = opened.bytes;
    this.automaton = automaton;
    input = new Input(opened);
    scanner = new Scanner(automaton.tokenSet, input);
    tokenizer = new Tokenizer(automaton.tokenSet, scanner);
    modes = tokenizer.modes;
  }

  /** Tells the scanner where generated code has got to. */
  final void handOver() {
    scanner.standAt(matchStart, matchEnd);
  }

  /** Learns where the scanner has got to. */
  final void takeBack() {
    // Storing a reference costs more than comparing it.
    if (window != scanner.bytes) {
      window = scanner.bytes;
    }
    currentStart += (int) (base - scanner.base);
    currentEnd += (int) (base - scanner.base);
    base = scanner.base;
    matchStart = scanner.start;
    matchEnd = scanner.end;
    horizon = scanner.horizon;
    failedLoops = scanner.failedLoops;
    // A skipped match after a beginning ends that token, so the tokenizer must see it.
    skipping = !tokenizer.includeSkipped && !tokenizer.continuing;
  }

  final void setIncludeSkipped(boolean include) {
    skipping = !include && !tokenizer.continuing;
    tokenizer.includeSkipped = include;
  }

  /** Makes {@link #canScan} false, while peeked tokens wait. */
  final void pauseScanning() {
    horizon = 0;
  }

  /** The fast paths of {@code next()} and {@code peek()} know nothing of a token that has begun. */
  final void pauseIfContinuing() {
    if (tokenizer.continuing) {
      pauseScanning();
    }
  }

  final void resumeScanning() {
    horizon = scanner.horizon;
  }

  final long currentStart() {
    return base + currentStart;
  }

  final long currentEnd() {
    return base + currentEnd;
  }

  /** The current token as an object. A change to its bounds counts only after {@link #adopt}. */
  final Token current() {
    current.set(currentStart(), currentEnd(), currentTag);
    return current;
  }

  final int currentTag() {
    return currentTag;
  }

  /** Makes a token current. */
  final Token adopt(Token token) {
    if (token != current) {
      current.copyFrom(token);
    }
    currentStart = (int) (token.start - base);
    currentEnd = (int) (token.end - base);
    currentTag = token.tag;
    return current;
  }

  /** Makes the ordinary match that was found last current. */
  final void adoptMatch(int ordinal) {
    currentStart = matchStart;
    currentEnd = matchEnd;
    currentTag = ordinal;
  }

  final boolean canScan() {
    return matchEnd < horizon;
  }

  /**
   * Runs generated code. Gives the constant of an ordinary token, or null if more is to be done.
   */
  final @Nullable K scanOrdinary() {
    K kind = scan(window, matchEnd);
    return kind != null && matchEnd < horizon ? kind : null;
  }

  /** Makes a token of the ordinary match that was found last. */
  final void describe(Token token, int ordinal) {
    token.set(base + matchStart, base + matchEnd, ordinal);
  }

  /** Whether {@link #describe} would give the same token, given its ordinal. */
  final boolean isLastMatch(Token token) {
    return token.isOrdinary() && token.start == base + matchStart && token.end == scannedTo();
  }

  final long scannedTo() {
    return base + matchEnd;
  }

  /**
   * Runs generated code and the tokenizer in turn, until there is a token. If the stream fails, the
   * token is left empty, at the place to go on from.
   *
   * <p>Keep this one method. At over 325 bytes HotSpot never inlines it, and so {@code next()} and
   * {@code peek()} stay small enough to be inlined into the parser. A test watches the size.
   *
   * @param alreadyScanned whether generated code has just run, and left something undone
   * @param peeked the object to fill in, or null for a token that is to be current
   * @return the token, or null if pushed input does not decide it yet
   */
  final @Nullable Token findToken(boolean alreadyScanned, @Nullable Token peeked) {
    Token token = peeked == null ? current : peeked;
    int outcome = Tokenizer.AGAIN;
    try {
      for (boolean scanned = alreadyScanned; outcome == Tokenizer.AGAIN; scanned = false) {
        K kind = null;
        if (!scanned && canScan()) {
          kind = scanOrdinary();
          if (kind != null && !tokenizer.continuing) {
            describe(token, kind.ordinal());
            outcome = Tokenizer.DONE;
            return token;
          }
          scanned = true;
        }
        int effect = matched;
        matched = Scanner.UNSET;
        if (effect >= 0 && matchEnd < horizon && skipping && automaton.tokenSet.onlySkips[effect]) {
          continue;
        }
        handOver();
        outcome =
            kind == null
                ? tokenizer.resolve(scanned, effect, token)
                : tokenizer.resolveOrdinary(kind.ordinal(), token);
        if (outcome == Tokenizer.RUN_CALLBACK) {
          CallbackRun run = tokenizer.callbackRun();
          if (cursor == null) {
            cursor = new Cursor<>(automaton, run);
          }
          try {
            callback(run.callback, cursor);
            outcome = run.finish(token);
          } catch (RuntimeException e) {
            outcome = run.abort(e, token);
          } finally {
            run.rollBackIfUnfinished();
          }
        }
        takeBack();
      }
      if (outcome == Tokenizer.TOO_FAR_AHEAD && input.pushed == null) {
        throw LexException.at(input, scannedTo(), Reasons.tooFarAhead());
      }
      return outcome == Tokenizer.DONE ? token : null;
    } finally {
      if (outcome != Tokenizer.DONE && peeked == null) {
        tokenizer.undoBeginning();
      }
      if (outcome != Tokenizer.DONE) {
        takeBack();
        token.clearAt(scannedTo());
      }
      if (peeked == null) {
        adopt(token);
      }
      pauseIfContinuing();
    }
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
   * Whether skipped tokens may be passed over unseen.
   *
   * @return false if they are to be returned
   */
  protected final boolean skipping() {
    return skipping;
  }

  /**
   * Begins a token.
   *
   * @param pos its first index
   */
  protected final void startAt(int pos) {
    matchStart = pos;
  }

  /**
   * Ends a token that needs nothing more.
   *
   * @param pos the index after it
   * @param kind its constant
   * @return the constant
   */
  protected final K token(int pos, K kind) {
    matchEnd = pos;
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
    if (!isWholeToken(pos)) {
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
    return isWholeToken(pos) && modes.tryPush(mode) ? token(pos, kind) : match(pos, effect);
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
    return isWholeToken(pos) && modes.tryPop() ? token(pos, kind) : match(pos, effect);
  }

  /**
   * Whether a match will not be scanned again, and is neither empty nor the end of a longer token.
   */
  private boolean isWholeToken(int end) {
    return end < horizon && end > matchStart && !tokenizer.continuing;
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
   * @param end the index after the token
   * @return false if more input might have made a longer token, or if the table must take over
   */
  protected final boolean canFallBack(int pos, int end) {
    return pos < horizon && (pos - end <= Scanner.MAX_DETOUR || noteDetour(pos, end));
  }

  private boolean noteDetour(int pos, int end) {
    boolean noted = scanner.noteDetour(modes.current(), matchStart, end, pos);
    failedLoops = noted ? -1 : failedLoops;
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
    return scanner.verdictAt(pos, state, horizon);
  }

  /**
   * Ends a token that is skipped, changes the mode or has a callback.
   *
   * @param pos the index after it
   * @param effect what to do with it
   * @return null
   */
  protected final @Nullable K match(int pos, int effect) {
    matchEnd = pos;
    matched = effect;
    return null;
  }

  /**
   * Leaves the token to the runtime, which scans it again by the table.
   *
   * @param pos the index of a unit that is needed to decide the token
   * @return the token's constant, or null if the runtime has more to do
   */
  protected final @Nullable K giveUp(int pos) {
    boolean worthATry = pos < horizon && failedLoops == 0 && window[pos] != Codes.STOP;
    return worthATry ? tryTable(pos) : match(pos, TokenSet.NONE);
  }

  /**
   * Most tokens need only the table's tight loop, which spares them the way through the scanner.
   */
  private @Nullable K tryTable(int pos) {
    long found = scanner.plainMatchAt(matchStart, modes.current(), horizon);
    if (found < 0) {
      return match(pos, TokenSet.NONE);
    }
    int end = (int) (found >> 32);
    int effect = (int) found;
    TokenSet tokenSet = automaton.tokenSet;
    return tokenSet.onlyNamesConstant[effect]
        ? token(end, automaton.constants[tokenSet.ordinals[effect]])
        : match(end, effect);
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
    return keywords.find(hash, kinds, ignoreCase, bytes, matchStart, pos, otherwise);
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
    byte[] bytes = window;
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
    while (window[at] < 0 && set.contains(codePointAt(at))) {
      at = Words.after(window, at);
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
    return scanner.contextAt(pos);
  }
}
