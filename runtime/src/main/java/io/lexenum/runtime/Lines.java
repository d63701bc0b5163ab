package io.lexenum.runtime;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds lines and columns, counting each unit of input about once. Input in memory is not counted
 * until someone asks; a stream is counted before it is dropped.
 */
final class Lines {
  private final Window window;
  private final Position counted = new Position();
  private boolean asked;

  /** The counted line goes on at least to this offset, so most tokens need no counting. */
  private long lineEnd;

  /** Positions past the current token. Many errors may name one, and must not each count to it. */
  private @Nullable TreeMap<Long, Position> ahead;

  Lines(Window window) {
    this.window = window;
  }

  void restart() {
    counted.restart(window.first);
    asked = false;
    lineEnd = -1;
    ahead = null;
  }

  void returnTo(Position position) {
    if (position.offset <= window.first) {
      restart();
    } else {
      counted.set(position);
      lineEnd = -1;
    }
  }

  void beforeDropping(long newBase) {
    if ((asked || !window.inMemory())
        && counted.needs() >= window.base
        && counted.needs() < newBase) {
      counted.advance(window, newBase);
    }
  }

  /** The position of an offset, valid until the next call. Offsets must not go backwards. */
  Position at(long offset) {
    catchUp();
    counted.advance(window, settled(offset));
    return counted;
  }

  /** The line of an offset, without the cost of its column. */
  int lineAt(long offset) {
    if (offset > lineEnd) {
      catchUp();
      counted.offset = Math.max(counted.offset, lineEnd);
      counted.advanceLine(window, settled(offset));
      lineEnd = findLineEnd(settled(offset));
    }
    return counted.line();
  }

  /** Stops short of a carriage return at the end of what was read: a line feed may yet follow. */
  private long settled(long offset) {
    boolean open = offset == window.limitOffset() && !window.ended && window.limit > 0;
    return open && window.bytes[window.limit - 1] == '\r' ? offset - 1 : offset;
  }

  private long findLineEnd(long from) {
    for (int at = (int) (from - window.base); at < window.limit; at += Long.BYTES) {
      long word = Words.at(window.bytes, at);
      long ends = Words.exactly(word, '\n') | Words.exactly(word, '\r');
      if (ends != 0) {
        return window.base + Math.min(at + Words.first(ends), window.limit);
      }
    }
    return window.limitOffset();
  }

  private void catchUp() {
    asked = true;
    if (counted.needs() < window.base) {
      countDropped();
    }
  }

  /** Counts input that was dropped before anyone asked, by reading it again. */
  private void countDropped() {
    Window replay = window.duplicate();
    replay.seek(counted.offset);
    while (counted.offset < window.base) {
      replay.fill(counted.offset, Window.CHUNK);
      // Short of the limit, where a carriage return could not see the line feed after it.
      counted.advance(replay, Math.min(window.base, replay.limitOffset() - 1));
    }
  }

  /** The position of an offset at or after the current token, which stays countable. */
  Position ahead(long tokenStart, long offset) {
    Position token = at(tokenStart);
    if (offset <= tokenStart) {
      return token.copy();
    }
    if (ahead == null) {
      ahead = new TreeMap<>();
    }
    ahead.headMap(tokenStart).clear();
    Map.Entry<Long, Position> nearest = ahead.floorEntry(offset);
    Position position = (nearest == null ? token : nearest.getValue()).copy();
    position.advance(window, settled(offset));
    ahead.put(position.offset, position);
    return position;
  }
}
