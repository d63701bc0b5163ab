package io.lexenum.migrate;

import java.time.Duration;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.misc.Interval;

/** A text that stops ANTLR's lexer if that stays in one place, or takes exponential time. */
final class WatchedStream implements CharStream {
  private static final int MAX_STEPS_IN_PLACE = 1000;
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  static final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final CharStream text;
  private final long deadline = System.nanoTime() + PATIENCE.toNanos();
  private int place;
  private int steps;

  WatchedStream(String text) {
    this.text = CharStreams.fromString(text);
  }

  /** Counts a match or a token. */
  void tick() {
    steps = index() == place ? steps + 1 : 0;
    place = index();
    if (steps > MAX_STEPS_IN_PLACE) {
      throw new GaveUp();
    }
  }

  /** The lexer calls it once for each match. */
  @Override
  public int mark() {
    tick();
    return text.mark();
  }

  @Override
  public void consume() {
    if (System.nanoTime() - deadline > 0) {
      throw new GaveUp();
    }
    text.consume();
  }

  @Override
  public String getText(Interval interval) {
    return text.getText(interval);
  }

  @Override
  public int LA(int distance) {
    return text.LA(distance);
  }

  @Override
  public void release(int marker) {
    text.release(marker);
  }

  @Override
  public int index() {
    return text.index();
  }

  @Override
  public void seek(int index) {
    text.seek(index);
  }

  @Override
  public int size() {
    return text.size();
  }

  @Override
  public String getSourceName() {
    return text.getSourceName();
  }
}
