package io.lexenum.runtime;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.automaton.TableScanner;
import io.lexenum.runtime.internal.automaton.TokenSet;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.ModeStack;
import io.lexenum.runtime.internal.tokens.Modes;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import io.lexenum.runtime.internal.tokens.TokenQueue;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Lexer} that keeps the current token, and the peeked ones after it.
 *
 * <p>The current token is simply the scanner's last match, until a peek scans on. Then it is
 * <i>held</i> in fields of its own. One ordinary token that was peeked at waits in the scanner,
 * which costs next to nothing. Any other goes into a queue, with the modes and slots after it.
 *
 * <p>This and {@link AbstractScanner} are superclasses, not fields, so that the JIT knows which
 * lexer's {@code scan} it calls.
 */
@SuppressWarnings("EnumOrdinal") // The tables were generated from this very enum.
abstract class PeekingScanner<K extends Enum<K>> extends AbstractScanner<K> {
  // The phase is two bits.
  /** Scanning has gone past the current token. */
  private static final int AHEAD = 1;

  /** The next token cannot come straight from generated code. */
  private static final int SLOW = 2;

  private static final int DIRECT = 0;
  private static final int WAITING = AHEAD;
  private static final int QUEUED = AHEAD | SLOW;

  private int phase;

  /** The {@link ScannedToken#tag} of the scanner's last match. */
  private int tag;

  // The current token, while scanning is ahead of it, and a snapshot of the modes after it.
  private long heldStart;
  private long heldEnd;
  private int heldTag;
  private long heldModes;

  /** The slow path. Ordinary tokens and skipped ones from input in memory never need it. */
  private @Nullable Tokenizer<K> tokenizer;

  PeekingScanner(Automaton<K> automaton, Window window) {
    super(automaton, window);
  }

  final Tokenizer<K> tokenizer() {
    return tokenizer != null ? tokenizer : newTokenizer();
  }

  private Tokenizer<K> newTokenizer() {
    tokenizer = new Tokenizer<>(this);
    return tokenizer;
  }

  @Override
  final TableScanner.@Nullable Judge judge() {
    return automaton.tokenSet.guards.length == 0 ? null : tokenizer().guards;
  }

  final long currentStart() {
    return (phase & AHEAD) == 0 ? base + start : heldStart;
  }

  final long currentEnd() {
    return (phase & AHEAD) == 0 ? base + end : heldEnd;
  }

  final int currentTag() {
    return (phase & AHEAD) == 0 ? tag : heldTag;
  }

  /** The current token as an object. A change to its bounds counts only after {@link #adopt}. */
  final ScannedToken current() {
    ScannedToken token = tokenizer().current;
    token.set(currentStart(), currentEnd(), currentTag());
    return token;
  }

  /** The current token, with the modes and slots after it. */
  final ScannedToken currentWithState() {
    ScannedToken token = current();
    if (phase != QUEUED) {
      ModeStack stack = phase == WAITING ? modes().stackOf(heldModes) : modes().stack();
      tokenizer().saveStateIn(token, stack);
    }
    return token;
  }

  final int modeAfterCurrent() {
    if ((phase & AHEAD) == 0) {
      return currentMode();
    }
    return phase == QUEUED ? current().modes.mode : Modes.currentIn(heldModes);
  }

  final @Nullable K takeNext() {
    if (phase != DIRECT) {
      return takePeeked();
    }
    K kind = scan(bytes, end);
    if (kind == null || end >= horizon) {
      require(finishScan(kind, false));
      return kindOrThrow();
    }
    tag = kind.ordinal();
    return kind;
  }

  final @Nullable K takePeeked() {
    if (phase == WAITING) {
      phase = DIRECT;
      return automaton.constantOf(tag);
    }
    takeToken();
    return kindOrThrow();
  }

  final @Nullable K peekNext() {
    if (phase == DIRECT) {
      hold();
      K kind = scan(bytes, end);
      if (kind != null && end < horizon) {
        tag = kind.ordinal();
        phase = WAITING;
        return kind;
      }
      require(finishScan(kind, true));
    }
    return phase == WAITING ? automaton.constantOf(tag) : kindOrThrow(peekAt(0));
  }

  private void hold() {
    heldStart = base + start;
    heldEnd = base + end;
    heldTag = tag;
    heldModes = modes == null ? Modes.INITIAL_SNAPSHOT : modes.snapshot();
  }

  /**
   * Goes on where generated code has given no ordinary token. Skipping, moving the window over
   * input in memory, and a plain end of input are done here. The tokenizer does all else.
   *
   * <p>Keep this one method. At over 325 bytes HotSpot never inlines it, and so {@code next()} and
   * {@code peek()} stay small enough to be inlined into the parser. A test watches the size.
   *
   * @return false if pushed input does not decide the token yet
   */
  private boolean finishScan(@Nullable K firstKind, boolean peeking) {
    TokenSet tokenSet = automaton.tokenSet;
    Window window = input.window;
    for (K kind = firstKind; ; kind = scan(bytes, end)) {
      assert phase == DIRECT && !joining && isInWindow();
      boolean whole = end < horizon;
      boolean ended = kind == null && start == window.limit && window.ended;
      if ((whole && kind != null) || (ended && tokenSet.endsPlainly)) {
        tag = kind != null ? kind.ordinal() : (char) tokenSet.endOfInput | ScannedToken.END;
        phase = peeking ? WAITING : DIRECT;
        return true;
      }
      if (!whole && window.inMemory()) {
        end = start;
        input.keepForPeek(peeking ? heldStart : startOffset(), startOffset());
        fill();
        input.endPeek();
        continue;
      }
      boolean skips = whole && effect != NONE && tokenSet.skips[effect] != 0;
      if (skips && !includeSkipped) {
        if (!tokenSet.steers[effect] || (end > start && modes().tryChange(effect))) {
          continue;
        }
      }
      notePrevious(tag);
      if (skips && !tokenSet.steers[effect] && tokenSet.packedGroups.length == 0) {
        tag = tokenSet.ordinals[effect] | ScannedToken.SKIPPED;
        phase = peeking ? WAITING : DIRECT;
        return true;
      }
      tokenizer().finder.takeOver(kind);
      if (!peeking) {
        return tokenize();
      }
      phase = QUEUED;
      tokenizer().saveStateIn(current(), modes().stackOf(heldModes));
      return tryEnqueue();
    }
  }

  /** Makes the next token current, without throwing its error. */
  final ScannedToken takeToken() {
    if (phase == DIRECT) {
      K kind = scan(bytes, end);
      if (kind == null || end >= horizon) {
        require(finishScan(kind, false));
      } else {
        tag = kind.ordinal();
      }
      return current();
    }
    Tokenizer<K> slowPath = tokenizer();
    // The queue is empty if a peek failed, or a token has begun and waits for more input.
    if (slowPath.queue.size() == 0) {
      require(tokenize());
      return slowPath.current;
    }
    ScannedToken token = slowPath.queue.removeFirst();
    boolean caughtUp = slowPath.queue.size() == 0 && endOffset() == token.end;
    return adopt(token, !caughtUp || !slowPath.hasStateOf(token));
  }

  /** Has the tokenizer make the current token. If it cannot, that is left empty. */
  private boolean tokenize() {
    Tokenizer<K> slowPath = tokenizer();
    phase = SLOW;
    boolean found = false;
    try {
      found = slowPath.find(slowPath.current);
      return found;
    } finally {
      adopt(slowPath.current, !found && slowPath.standBeforeUnfinished(slowPath.current));
    }
  }

  /** Makes a token current. If scanning is ahead of it, it must hold the state after it. */
  private ScannedToken adopt(ScannedToken token, boolean ahead) {
    ScannedToken current = tokenizer().current;
    if (token != current) {
      current.copyFrom(token);
    }
    if (ahead) {
      heldStart = token.start;
      heldEnd = token.end;
      heldTag = token.tag;
      phase = QUEUED;
    } else {
      assert endOffset() == Math.max(token.end, input.window.first) && isInWindow();
      start = (int) (Math.max(token.start, input.window.first) - base);
      tag = token.tag;
      phase = tokenizer().isIdle() ? DIRECT : SLOW;
    }
    return current;
  }

  /** Whether the input so far decides the next token, which is then peeked at. */
  final boolean tryPeek() {
    if (phase == DIRECT) {
      hold();
      if (finishScan(scan(bytes, end), true)) {
        return true;
      }
    } else if (phase == WAITING || queue().size() > 0 || tryEnqueue()) {
      return true;
    }
    if (!input.isTooFarAhead(currentEnd(), endOffset())) {
      return false;
    }
    // So much was skipped that the current token has to be let go, as next() would.
    ScannedToken none = current();
    none.clearAt(endOffset());
    adopt(none, false);
    return tryPeek();
  }

  /** Scans one more token into the queue, unless the input so far does not decide it. */
  final boolean tryPeekFurther() {
    TokenQueue queue = queue();
    long lastEnd = queue.size() == 0 ? heldEnd : queue.last().end;
    if (tryEnqueue()) {
      return true;
    }
    if (input.isTooFarAhead(lastEnd, endOffset())) {
      throw LexException.toThrow(input, endOffset(), Reasons.tooFarAhead());
    }
    return false;
  }

  /** Throws unless pushed input has decided a token. */
  static void require(boolean decided) {
    if (!decided) {
      throw new IllegalStateException(
          "The input so far does not decide this token. Call feed() or endInput(), and try again");
    }
  }

  /** The token past so many others, or else the end or the error that comes before it. */
  final ScannedToken peekAt(int distance) {
    TokenQueue queue = queue();
    require(tryPeekAt(distance));
    return queue.get(Math.min(distance, queue.size() - 1));
  }

  final boolean tryPeekAt(int distance) {
    TokenQueue queue = queue();
    while (queue.size() <= distance && !queue.isClosed()) {
      if (!tryPeekFurther()) {
        return false;
      }
    }
    return true;
  }

  private boolean tryEnqueue() {
    TokenQueue queue = queue();
    ScannedToken token = spareToken();
    input.keepForPeek(heldStart, queue.size() == 0 ? heldEnd : queue.last().end);
    phase = SLOW; // Generated code asks for the mode, and must get the one where it scans.
    Tokenizer<K> slowPath = tokenizer();
    try {
      if (!slowPath.find(token)) {
        return false;
      }
    } finally {
      phase = QUEUED;
      input.endPeek();
    }
    slowPath.saveStateIn(token, slowPath.modes.stack());
    queue.add();
    return true;
  }

  /** The object that {@link TokenQueue#add} will put last in the queue. */
  final ScannedToken spareToken() {
    if (queue().isFull()) {
      throw LexException.toThrow(input, queue().last().end, Reasons.tooManyPeeked());
    }
    return queue().spare();
  }

  /** The queue, with all that was peeked at in it. */
  final TokenQueue queue() {
    TokenQueue queue = tokenizer().queue;
    if (phase != QUEUED) {
      ScannedToken current = currentWithState();
      if (phase == WAITING) {
        notePrevious(heldTag);
        queue.spare().set(startOffset(), endOffset(), tag);
        tokenizer().saveStateIn(queue.spare(), modes().stack());
        queue.add();
      }
      notePrevious(tag);
      adopt(current, true);
    }
    return queue;
  }

  /** Takes scanning back to the end of the current token, for a parser that is about to steer. */
  final void forgetPeeked() {
    if ((phase & AHEAD) != 0) {
      returnTo(currentWithState());
    }
  }

  /** Makes a token current whose state was saved, and goes on after it. */
  final void returnTo(ScannedToken token) {
    tokenizer().continueAfter(token);
    adopt(token, false);
  }

  /** Takes a saved state where the lexer stands. */
  final void enter(LexerState state) {
    forgetPeeked();
    tokenizer().setState(state.modes, state.slots);
    if (automaton.tokenSet.guards.length > 0) {
      previous = state.previous;
      tag |= tag == ScannedToken.THROWN ? 0 : ScannedToken.NOT_PREVIOUS;
    }
  }

  /** Starts afresh on a window that was just opened, or that is still on the same text. */
  final void restartOn(Window window, long offset, boolean sameText) {
    input.restartOn(window, automaton.tokenSet.keepsByteOrderMark, sameText);
    if (tokenizer != null) {
      tokenizer.restart();
    } else if (modes != null) {
      modes.reset();
    }
    if (tableScanner != null) {
      tableScanner.reset();
    }
    if (offset <= window.first && !sameText && window.inMemory() && !window.ended) {
      window.fill(0);
    }
    moveTo(offset);
    tag = ScannedToken.NO_CONSTANT;
    previous = NONE;
    phase = DIRECT;
  }

  /** Reads more of a stream, and keeps the current token. */
  final void readPastCurrent() {
    input.keepForPeek(currentStart(), currentEnd());
    try {
      require(fill());
    } finally {
      input.endPeek();
    }
  }

  private @Nullable K kindOrThrow() {
    int current = currentTag();
    return current == ScannedToken.THROWN ? kindOrThrow(current()) : automaton.constantOf(current);
  }

  final @Nullable K kindOrThrow(ScannedToken token) {
    if (token.isThrown()) {
      throw LexException.toThrow(token, automaton, input);
    }
    return automaton.constantOf(token.tag);
  }
}
