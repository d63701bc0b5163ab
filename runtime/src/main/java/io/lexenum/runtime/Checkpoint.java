package io.lexenum.runtime;

import io.lexenum.runtime.internal.input.Pins;
import io.lexenum.runtime.internal.layout.Layout;
import io.lexenum.runtime.internal.position.LineCounter;
import io.lexenum.runtime.internal.tokens.KeptInput;
import io.lexenum.runtime.internal.tokens.ScannedToken;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that a reader can return to with {@link TokenReader#restore}, any number of times.
 *
 * <p>While it is open, a lexer on a stream keeps all input from this place on, so close it when the
 * parser has made up its mind. For input in memory it holds nothing back.
 */
public final class Checkpoint implements AutoCloseable {
  final ScannedToken token = new ScannedToken();

  /** Only an indenter's checkpoint has one. */
  final @Nullable Layout layout;

  private final Object reader;
  private final int generation;
  private final List<LineCounter> counters;
  private final @Nullable Pins pins;
  private boolean closed;

  Checkpoint(Object reader, KeptInput input, ScannedToken current, @Nullable Layout layout) {
    this.reader = reader;
    this.layout = layout;
    token.copyFrom(current);
    generation = input.generation;
    counters = input.places().countersUpTo(token.end);
    pins = input.pins();
    if (pins != null) {
      pins.add(token.start);
    }
  }

  /** Checks that it may be restored, and puts the numbering of lines back. */
  void reopenIn(Object restoringReader, KeptInput input) {
    if (closed || reader != restoringReader || generation != input.generation) {
      throw new IllegalArgumentException(
          "The checkpoint is closed, or belongs to another reader or an earlier input");
    }
    input.places().use(counters);
  }

  /** Gives up the right to return here. Closing twice does no harm. */
  @Override
  public void close() {
    if (!closed && pins != null) {
      pins.remove(token.start);
    }
    closed = true;
  }
}
