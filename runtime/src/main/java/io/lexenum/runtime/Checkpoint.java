package io.lexenum.runtime;

/**
 * A place that a lexer can return to with {@link Lexer#restore}, any number of times.
 *
 * <p>While it is open, a lexer on a stream keeps all input from this place on, so close it when the
 * parser has made up its mind. For input in memory it holds nothing back.
 */
public final class Checkpoint implements AutoCloseable {
  final Bookmark place;
  final Position position;
  private final Pins pins;
  private boolean closed;

  Checkpoint(Bookmark place, Position position, Pins pins) {
    this.place = place;
    this.position = position;
    this.pins = pins;
    pins.add(place.start);
  }

  boolean isOpenIn(Pins current) {
    return !closed && pins == current;
  }

  /** Gives up the right to return here. Closing twice does no harm. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      pins.remove(place.start);
    }
  }
}
