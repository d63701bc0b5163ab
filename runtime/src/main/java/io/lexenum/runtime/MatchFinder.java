package io.lexenum.runtime;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.OverlongToken;
import io.lexenum.runtime.internal.automaton.TableScanner;
import io.lexenum.runtime.internal.automaton.TableScanner.Stop;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.Reasons;
import org.jspecify.annotations.Nullable;

/**
 * Finds the longest match where the scanner stands. It runs generated code and refills the window
 * for it, or hands the token to the table.
 */
@SuppressWarnings("EnumOrdinal") // The tables were generated from this very enum.
final class MatchFinder<K extends Enum<K>> {
  /** What a search comes to. */
  enum Found {
    /** A match that only names its constant, which is {@link #ordinal}. */
    ORDINARY,
    /** A match with the scanner's effect. */
    MATCH,
    /** Nothing. The scanner's match is the one code point. */
    NO_MATCH,
    /** The scanner's match is all that was read of a token that has passed the limit. */
    TOO_LONG,
    END_OF_INPUT,
    /** Pushed input does not decide it. The scanner has not moved on. */
    STARVED
  }

  int ordinal;

  private final AbstractScanner<K> scanner;
  private final KeptInput input;

  /** Whether generated code has run already. What it gave is then in the scanner. */
  private boolean scanned;

  /** Whether input failed to come. Unlike generated code, the table can go on where it stopped. */
  private boolean interrupted;

  /** The token whose rest has to be passed over before the next is looked for. */
  @Nullable OverlongToken overlong;

  MatchFinder(AbstractScanner<K> scanner) {
    this.scanner = scanner;
    input = scanner.input;
  }

  /** Takes the result of a scan that has just run, for the next {@link #find} to finish. */
  void takeOver(@Nullable K kind) {
    scanned = true;
    ordinal = kind == null ? NONE : kind.ordinal();
  }

  /** Whether generated code may scan the next token. That of format 1 would repeat a failure. */
  boolean isIdle() {
    return !interrupted
        && overlong == null
        && (scanner.automaton.tokenSet.hasGuardedLoops
            || scanner.tableScanner == null
            || scanner.endOffset() >= scanner.tableScanner.rememberedUpTo);
  }

  void forget() {
    interrupted = false;
    overlong = null;
  }

  /** Runs generated code if it may. Gives false if that leaves something for {@link #find}. */
  boolean findsOrdinary() {
    if (!scanned && isIdle()) {
      assert scanner.isInWindow();
      takeOver(scanner.scan(scanner.bytes, scanner.end));
    }
    boolean found = scanned && ordinal != NONE && scanner.end < scanner.horizon;
    scanned &= !found;
    return found;
  }

  Found find() {
    while (!findsOrdinary()) {
      Found found = scanned ? finishScan() : findWithoutCode();
      if (found != null) {
        return found;
      }
    }
    return Found.ORDINARY;
  }

  // These give null if generated code is to try again.

  private @Nullable Found finishScan() {
    scanned = false;
    boolean gaveUp = ordinal == NONE && scanner.effect == NONE;
    boolean cutOff = scanner.end >= scanner.horizon;
    if (!cutOff && !gaveUp && guardsAgree()) {
      return Found.MATCH;
    }
    int oldHorizon = scanner.horizon;
    scanner.placeAt(scanner.startOffset(), scanner.startOffset());
    if (cutOff && oldHorizon < input.window.limit) {
      // It was the limit on length, which counted from an earlier token.
      return scanner.horizon > oldHorizon ? null : findByTable();
    }
    // A token that ends with the window may be complete, and then a stream must not be waited for.
    return cutOff && (gaveUp || input.window.inMemory()) ? refill() : findWithoutCode();
  }

  /** Generated code knows nothing of guards. If all say no, the table looks for a shorter match. */
  private boolean guardsAgree() {
    TableScanner.Judge judge = scanner.judge();
    if (judge != null) {
      scanner.effect = judge.choose(scanner.effect, scanner.endOffset());
    }
    return scanner.effect != NONE;
  }

  private @Nullable Found findWithoutCode() {
    interrupted = false;
    scanner.start = scanner.end;
    return scanner.start == input.window.limit ? refill() : findByTable();
  }

  private @Nullable Found refill() {
    Window window = input.window;
    int pending = window.limit - scanner.start;
    if (window.ended && pending == 0 && !scanner.automaton.tokenSet.allowsEmpty) {
      return Found.END_OF_INPUT;
    }
    if (window.ended || pending > input.maxLength()) {
      return findByTable();
    }
    if (!fill()) {
      return Found.STARVED;
    }
    // Scanning the token again costs linear time only if there is twice as much to scan.
    return window.ended || window.limit - scanner.start >= 2L * pending ? null : findByTable();
  }

  private Found findByTable() {
    TableScanner table = scanner.tableScanner();
    Window window = input.window;
    long from = scanner.startOffset();
    int state = scanner.startState();
    Stop stop;
    while ((stop = table.scan(window, from, state, from + input.maxLength())) == Stop.NEEDS_INPUT) {
      if (!fill()) {
        return Found.STARVED;
      }
    }
    if (stop == Stop.TOO_LONG || table.effect != NONE) {
      scanner.effect = table.effect;
      scanner.placeAt(from, table.end);
      return stop == Stop.TOO_LONG ? Found.TOO_LONG : Found.MATCH;
    }
    return takeOneCodePoint() ? Found.NO_MATCH : Found.END_OF_INPUT;
  }

  private boolean fill() {
    interrupted = true;
    if (input.isTooFarAhead(scanner.startOffset())) {
      if (input.pushed != null) {
        return false;
      }
      throw LexException.at(input, scanner.startOffset(), Reasons.tooFarAhead());
    }
    interrupted = !scanner.fill();
    return !interrupted;
  }

  /** Makes an empty match one code point long. Gives false at the end of input. */
  boolean takeOneCodePoint() {
    Window window = input.window;
    if (scanner.end == window.limit && window.inMemory() && !window.ended) {
      scanner.fill();
    }
    if (scanner.end == window.limit) {
      return false;
    }
    scanner.placeAt(scanner.startOffset(), scanner.base + Words.after(scanner.bytes, scanner.end));
    return true;
  }

  /** Notes that scanning stands within a token that was too long, in a state of the table. */
  void enterOverlongToken(int state) {
    overlong = new OverlongToken(scanner.table(), scanner.endOffset(), state, input.maxLength());
  }

  /** Drops the rest of that token. Gives false if pushed input runs out first. */
  boolean leave(OverlongToken token) {
    while (!token.findEnd(input.window)) {
      scanner.placeAt(token.end, token.end);
      if (!scanner.fill()) {
        return false;
      }
    }
    scanner.moveTo(token.end);
    overlong = null;
    return true;
  }
}
