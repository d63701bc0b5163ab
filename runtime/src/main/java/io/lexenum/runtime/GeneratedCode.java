package io.lexenum.runtime;

import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Codes;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.CallbackRun;
import io.lexenum.runtime.internal.tokens.Input;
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
  private @Nullable Cursor<K> cursor;

  GeneratedCode(Automaton<K> automaton, Window window) {
    this.automaton = automaton;
    input = new Input(window);
    scanner = new Scanner(automaton.tokenSet, input);
    tokenizer = new Tokenizer(automaton.tokenSet, scanner);
  }

  /**
   * Runs generated code and the tokenizer in turn, until there is a token.
   *
   * @param alreadyScanned whether generated code has just run, and left something undone
   */
  final void findToken(boolean alreadyScanned, Token token) {
    for (boolean scanned = alreadyScanned; ; scanned = false) {
      if (!scanned && scanner.end < scanner.horizon) {
        K kind = scan(scanner.bytes, scanner.end);
        if (kind != null && scanner.end < scanner.horizon) {
          scanner.describe(token, kind.ordinal());
          return;
        }
        scanned = true;
      }
      int outcome = tokenizer.resolve(scanned, token);
      if (outcome == Tokenizer.RUN_CALLBACK) {
        outcome = runCallback(token);
      }
      if (outcome == Tokenizer.DONE) {
        return;
      }
      if (outcome == Tokenizer.TOO_FAR_AHEAD) {
        throw LexException.at(input, scanner.endOffset(), Reasons.tooFarAhead());
      }
    }
  }

  private int runCallback(Token token) {
    CallbackRun run = tokenizer.callbackRun();
    if (cursor == null) {
      cursor = new Cursor<>(automaton, run);
    }
    try {
      callback(run.callback, cursor);
      return run.finish(token);
    } catch (RuntimeException e) {
      return run.abort(e, token);
    } finally {
      run.rollBackIfUnfinished();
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
    return !tokenizer.includeSkipped;
  }

  /**
   * Begins a token.
   *
   * @param pos its first index
   */
  protected final void startAt(int pos) {
    scanner.start = pos;
  }

  /**
   * Ends a token that needs nothing more.
   *
   * @param pos the index after it
   * @param kind its constant
   * @return the constant
   */
  protected final K token(int pos, K kind) {
    scanner.end = pos;
    return kind;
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
    return pos < scanner.horizon ? token(pos - back, kind) : giveUp(pos);
  }

  /**
   * Tests whether a token may end before the place that the scan reached.
   *
   * @param pos the index reached
   * @param end the index after the token
   * @return false if more input might have made a longer token, or if the way back is so long that
   *     the table must remember it
   */
  protected final boolean canFallBack(int pos, int end) {
    return pos < scanner.horizon && pos - end <= Scanner.MAX_DETOUR;
  }

  /**
   * Tests whether a scan could repeat a long failure, which would make lexing quadratic.
   *
   * @param loop the number of the loop that it is about to enter
   * @return true if the token must be left to the table
   */
  protected final boolean hasFailedIn(int loop) {
    return (scanner.failedLoops & 1L << loop) != 0;
  }

  /**
   * Runs a lookahead of ordinary length.
   *
   * @param pos the index after the token
   * @param state the table's state for the lookahead
   * @return the effect of the token, -1 if the lookahead refuses it, or less if it cannot tell
   */
  protected final int lookAhead(int pos, int state) {
    return scanner.verdictAt(pos, state);
  }

  /**
   * Ends a token that is skipped, changes the mode or has a callback.
   *
   * @param pos the index after it
   * @param effect what to do with it
   * @return null
   */
  protected final @Nullable K match(int pos, int effect) {
    scanner.end = pos;
    scanner.matched = effect;
    return null;
  }

  /**
   * Leaves the token to the runtime, which scans it again by the table.
   *
   * @param pos the index of a unit that is needed to decide the token
   * @return null
   */
  protected final @Nullable K giveUp(int pos) {
    return match(pos, TokenSet.NONE);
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
    return keywords.find(hash, kinds, ignoreCase, bytes, scanner.start, pos, otherwise);
  }

  /**
   * Decodes a code point. This and the next three serve the lexers of format 1.
   *
   * @param pos its first index
   * @return the code point, or a negative number if there is none
   */
  protected final int codePointAt(int pos) {
    Window window = input.window;
    return pos < window.limit ? window.codePointAt(window.base + pos) : Window.END;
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
    byte[] bytes = scanner.bytes;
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
    while (scanner.bytes[at] < 0 && set.contains(codePointAt(at))) {
      at = Words.after(scanner.bytes, at);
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
