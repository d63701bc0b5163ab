package io.lexenum.runtime;

import static io.lexenum.runtime.internal.automaton.TokenSet.NONE;

import io.lexenum.runtime.internal.groups.GroupFinder;
import io.lexenum.runtime.internal.groups.NamedGroups;
import io.lexenum.runtime.internal.input.Window;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.Reasons;
import io.lexenum.runtime.internal.tokens.ScannedToken;

/** Tells a {@link GroupFinder} which match a lexer or a cursor means, and gives it their input. */
abstract class GroupReader implements GroupFinder.Source {
  private final NamedGroups groups;
  private final KeptInput input;
  private final GroupFinder finder;
  private long matchStart;

  GroupReader(Automaton<?> automaton, KeptInput input) {
    this.input = input;
    groups = automaton.namedGroups();
    finder = new GroupFinder(groups, input.window, this);
  }

  /** It is made here, since verifying a lexer that made it would load three classes. */
  static GroupReader of(PeekingScanner<?> lexer) {
    return new GroupReader(lexer.automaton, lexer.input) {
      @Override
      void readOn() {
        lexer.readPastCurrent();
      }
    };
  }

  /** Reads more of the stream, and keeps the match. */
  abstract void readOn();

  final GroupFinder of(ScannedToken token) {
    boolean noted = token.hasNotedMatch();
    if (noted && token.effect != NONE) {
      return of(token.effect, token.matchStart, token.matchEnd);
    }
    int pattern = token.isFaulty() ? NONE : groups.patternOfConstant(token.ordinal());
    return noted
        ? in(pattern, token.matchStart, token.matchEnd)
        : in(pattern, token.start, token.end);
  }

  final GroupFinder of(int effect, long start, long end) {
    return in(groups.patternOfEffect(effect), start, end);
  }

  private GroupFinder in(int pattern, long start, long end) {
    matchStart = start;
    return finder.in(pattern, input.window, input.generation, start, end);
  }

  @Override
  public final int readAt(long offset) {
    Window window = input.window;
    while (offset >= window.knownEnd() && !window.ended && !window.inMemory()) {
      if (offset - matchStart > input.maxTokenLength) {
        throw LexException.at(input, matchStart, Reasons.tooLong(input));
      }
      readOn();
    }
    return window.codePointAt(offset);
  }
}
