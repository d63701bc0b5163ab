package io.lexenum.runtime;

import static io.lexenum.runtime.Automaton.NONE;

import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The machinery behind {@link Lexer}: it runs generated code over the window, and finishes what
 * that leaves undone. It is a superclass, not a field, to spare the hot path a load for each
 * access.
 */
@SuppressWarnings("EnumOrdinal") // The tables were generated from this very enum.
abstract class Engine<K extends Enum<K>> {
  /** Stands for a reason that {@link Errors} words, since {@code next()} must not allocate it. */
  static final String NOTHING_TO_POP = "<nothing to pop>";

  private static final int DEFAULT_MAX_TOKEN_LENGTH = 64 << 20;

  /** In place of an ordinal: there is no token yet, so scan again. */
  private static final int AGAIN = -2;

  /** In place of a rule: generated code has left nothing. */
  private static final int UNSET = -2;

  final Automaton<K> automaton;
  final ModeStack modes = new ModeStack();
  Window window;
  Map<Slot<?>, Object> slots = Collections.emptyMap();

  // The current token. Its bounds are indices into the window's bytes.
  byte[] bytes;
  int start;
  int end;
  int ordinal;
  long skippedStart;
  final Fault fault = new Fault();

  /**
   * Generated code may run, and its result stands, only before this index. That one test covers the
   * end of the window, a waiting peek and the memo.
   */
  int horizon;

  /** The rule that generated code left for the runtime, or {@code NONE} if it gave up. */
  int matched = UNSET;

  boolean includeSkipped;
  int maxTokenLength = DEFAULT_MAX_TOKEN_LENGTH;
  private @Nullable TableScanner tableScanner;
  private @Nullable Cursor<K> cursor;
  private @Nullable Peek peek;
  @Nullable Pins pins;

  Engine(Automaton<K> automaton, Window window) {
    this.automaton =
        Objects.requireNonNull(
            automaton,
            "The lexer is used while its enum is being initialized. Move that static field of the enum to another class.");
    this.window = window;
    this.bytes = window.bytes;
    begin();
  }

  abstract @Nullable K scan(byte[] bytes, int pos);

  abstract void callback(int index, Cursor<K> cursor);

  final long startOffset() {
    return window.base + start;
  }

  final long endOffset() {
    return window.base + end;
  }

  private void begin() {
    start = 0;
    end = 0;
    horizon = 0;
    ordinal = NONE;
    skippedStart = -1;
    fault.start = -1;
    if (!automaton.keepsByteOrderMark) {
      window.skipByteOrderMark();
    }
    if (window.inMemory()) {
      fill();
    }
  }

  final void restartOn(Window newWindow) {
    window = newWindow;
    dropPeek();
    if (tableScanner != null) {
      tableScanner.forget();
    }
    if (automaton.modes.length > 0) {
      modes.restore(ModeStack.INITIAL);
    }
    slots = Collections.emptyMap();
    pins = null;
    begin();
  }

  final @Nullable K advance() {
    boolean scanning = end < horizon;
    if (scanning) {
      K kind = scan(bytes, end);
      if (kind != null && end < horizon) {
        ordinal = kind.ordinal();
        return kind;
      }
    }
    return finish(scanning);
  }

  /** Does whatever generated code left undone, until there is a token. */
  private @Nullable K finish(boolean justScanned) {
    if (peek != null && peek.waiting) {
      peek.waiting = false;
      load(peek.next);
      return peek.result(automaton);
    }
    ordinal = NONE;
    boolean scanned = justScanned;
    while (true) {
      int rule = matched;
      matched = UNSET;
      int found =
          scanned && end < horizon && rule >= 0 ? apply(rule) : rescan(scanned, rule == NONE);
      if (found != AGAIN) {
        ordinal = found;
        return found == NONE ? null : automaton.constants[found];
      }
      scanned = end < horizon;
      K kind = scanned ? scan(bytes, end) : null;
      if (kind != null && end < horizon) {
        ordinal = kind.ordinal();
        return kind;
      }
    }
  }

  /** Reads more input for generated code, or else finds the token by the table. */
  private int rescan(boolean scanned, boolean gaveUp) {
    // A token that ends with the window may be complete, and then a stream must not be waited for.
    boolean starved = scanned && end >= horizon && (window.inMemory() || gaveUp);
    if (scanned) {
      end = start;
    } else {
      start = end;
    }
    if (starved || start == window.limit) {
      if (window.ended) {
        return automaton.endOfInput;
      }
      int pending = window.limit - start;
      fill();
      // Scanning the token again costs linear time only if there is twice as much to scan.
      if (window.ended || window.limit - start - pending >= pending) {
        return AGAIN;
      }
    }
    Table table = automaton.table();
    if (tableScanner == null) {
      tableScanner = new TableScanner(this, table);
    }
    int state =
        table.start(
            modes.current, table.looksBehind() ? table.contextAfter(window.previous(start)) : 0);
    int rule = tableScanner.scan(startOffset(), state);
    if (rule != NONE) {
      extendTo(tableScanner.end);
      updateHorizon();
      return apply(rule);
    }
    end = start + window.width(window.codePointAt(start));
    updateHorizon();
    int unfinished = tableScanner.stopOffset > startOffset() ? tableScanner.unfinished : NONE;
    fault.set(startOffset(), null, unfinished, tableScanner.stopOffset);
    return unmatched();
  }

  /** Carries out a rule on the current token. Gives its ordinal, or {@code AGAIN} to skip it. */
  private int apply(int rule) {
    int callback = automaton.callbacks[rule];
    if (callback != NONE) {
      return applyWithCallback(rule, callback);
    }
    if (automaton.modes.length > 0 && !changeMode(rule)) {
      return refuse(NOTHING_TO_POP, automaton.ordinals[rule]);
    }
    return deliver(automaton.ordinals[rule], automaton.skips[rule] != 0);
  }

  private int applyWithCallback(int rule, int callback) {
    // Only a stream can fail halfway, and then the token must be as if never begun.
    ModeStack.Frame modesBefore = window.inMemory() ? ModeStack.INITIAL : modes.snapshot();
    Map<Slot<?>, Object> slotsBefore = slots;
    if (!changeMode(rule)) {
      return refuse(NOTHING_TO_POP, automaton.ordinals[rule]);
    }
    if (cursor == null) {
      cursor = new Cursor<>(this);
    }
    try {
      cursor.run(callback, automaton.ordinals[rule], automaton.skips[rule] != 0);
    } catch (UncheckedIOException e) {
      if (!window.inMemory()) {
        end = start;
        modes.restore(modesBefore);
        slots = slotsBefore;
      }
      throw e;
    }
    return cursor.failure != null
        ? refuse(cursor.failure, cursor.ordinal)
        : deliver(cursor.ordinal, cursor.skip);
  }

  private boolean changeMode(int rule) {
    if (automaton.pops[rule] != 0) {
      if (!modes.canPop()) {
        return false;
      }
      modes.pop();
    } else if (automaton.pushes[rule] != NONE) {
      push(automaton.pushes[rule]);
    } else if (automaton.switches[rule] != NONE) {
      modes.switchTo(automaton.switches[rule]);
    }
    return true;
  }

  final void push(int mode) {
    if (!modes.canPush()) {
      throw Errors.at(this, "modes are nested more than " + ModeStack.MAX_DEPTH + " deep");
    }
    modes.push(mode);
  }

  private int deliver(int found, boolean skip) {
    if (skip) {
      if (!includeSkipped) {
        return AGAIN;
      }
      skippedStart = startOffset();
    }
    return found;
  }

  private int refuse(String reason, int unfinished) {
    fault.set(startOffset(), reason, unfinished, endOffset());
    return unmatched();
  }

  private int unmatched() {
    if (automaton.unmatched == NONE) {
      throw Errors.of(this, fault);
    }
    return automaton.unmatched;
  }

  /** The code point at an offset at or after the token's start, read if need be. */
  final int codePointAtOffset(long offset) {
    while (offset >= window.limitOffset() && !window.ended) {
      fill();
    }
    int index = (int) (offset - window.base);
    return bytes[index] >= 0 ? bytes[index] : window.codePointAt(index);
  }

  /** Brings input in memory into the window. A stream is never read for the sake of a message. */
  final void loadUpTo(long offset) {
    while (window.inMemory() && offset > window.limitOffset() && !window.ended) {
      fill();
    }
  }

  final void extendTo(long offset) {
    end = (int) (offset - window.base);
    if (end - start > maxTokenLength && !window.inMemory()) {
      throw tooLong();
    }
  }

  private LexException tooLong() {
    return Errors.at(
        this,
        "a token or its lookahead is longer than "
            + maxTokenLength
            + " units; raise the limit with maxTokenLength(int)");
  }

  private void fill() {
    long pending = window.limitOffset() - startOffset();
    // In memory, doubling keeps the rescans of a long token linear. A stream stops just past the
    // limit, so that a longer token cannot be found without coming back here.
    long wanted = Math.max(Window.CHUNK, pending);
    if (!window.inMemory()) {
      if (pending > maxTokenLength) {
        end = window.limit;
        throw tooLong();
      }
      if (peek != null
          && peek.running
          && startOffset() - peek.current.end
              > Math.max(maxTokenLength, DEFAULT_MAX_TOKEN_LENGTH)) {
        peek.abandoned = true;
        throw Errors.at(this, "peek() would have to keep too much skipped input; next() need not");
      }
      wanted = Math.min(Window.CHUNK, maxTokenLength + 1L - pending);
    }
    long from = startOffset();
    long to = endOffset();
    try {
      window.fill(Math.min(anchor(), pins == null ? Long.MAX_VALUE : pins.lowest()), (int) wanted);
    } finally {
      place(from, to);
    }
  }

  /** The start of the token that the user sees as current. */
  private long anchor() {
    return peek != null && peek.running
        ? Math.max(peek.current.start, window.first)
        : startOffset();
  }

  final Position positionOf(long offset) {
    return window.lines.ahead(anchor(), offset);
  }

  /** Sets the current token's bounds, which must be in the window. */
  private void place(long startOffset, long endOffset) {
    bytes = window.bytes;
    start = (int) (Math.max(startOffset, window.first) - window.base);
    end = (int) (Math.max(endOffset, window.first) - window.base);
    updateHorizon();
  }

  private void updateHorizon() {
    boolean detour =
        (peek != null && peek.waiting)
            || (tableScanner != null && endOffset() < tableScanner.rememberedUpTo);
    horizon = detour ? 0 : window.ended ? window.limit + 1 : window.limit;
  }

  /** As {@link #place}, reading input in memory again if the window has moved on. */
  final void moveTo(long startOffset, long endOffset) {
    if (window.inMemory()) {
      long from = Math.max(window.first, startOffset - Window.HISTORY);
      if (from < window.base || startOffset > window.limitOffset()) {
        window.seek(from);
      }
      while (window.limitOffset() <= endOffset && !window.ended) {
        window.fill(Math.max(window.base, startOffset), Window.CHUNK);
      }
    }
    place(startOffset, endOffset);
  }

  final void save(Bookmark mark) {
    mark.start = startOffset();
    mark.end = endOffset();
    mark.ordinal = ordinal;
    mark.skippedStart = skippedStart;
    mark.modes = modes.snapshot();
    mark.slots = slots;
    mark.fault.set(fault);
  }

  final void load(Bookmark mark) {
    place(mark.start, mark.end);
    ordinal = mark.ordinal;
    skippedStart = mark.skippedStart;
    modes.restore(mark.modes);
    slots = mark.slots;
    fault.set(mark.fault);
  }

  final @Nullable K lookAhead() {
    if (peek == null) {
      peek = new Peek();
    }
    Peek ahead = peek;
    if (!ahead.waiting) {
      save(ahead.current);
      ahead.running = true;
      ahead.error = null;
      ahead.abandoned = false;
      try {
        advance();
        ahead.waiting = true;
      } catch (LexException e) {
        ahead.error = e;
        ahead.waiting = !ahead.abandoned;
      } finally {
        ahead.running = false;
        save(ahead.next);
        load(ahead.current);
      }
    }
    return ahead.result(automaton);
  }

  final void dropPeek() {
    if (peek != null && peek.waiting) {
      peek.waiting = false;
      updateHorizon();
    }
  }
}
